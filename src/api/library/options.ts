// What a script passes in. It need not be written in TypeScript, so nothing about it is taken on trust.

import { poseAction, poseShape, type NamedAction } from '../../catalog/pose';
import { CheckFailure, InputError, listed, quote } from '../../core/errors';
import type { AlgebraFile } from '../../formats/algebra/algebraFile';
import { problemFileOf, type ProblemFile } from '../../formats/problem/resolveProblem';
import { parseProblem } from '../../formats/problem/parseProblem';
import { MOST_JOBS } from '../threads/pool';

/** A problem file as an object, as text or as bytes; or a group with its axes. */
export type ActionInput = ProblemFile | NamedAction | string | Uint8Array;

/** An action with its shape, which may be a label such as "3A2B". */
export type ProblemInput = ActionInput | ((Omit<ProblemFile, 'shape'> | NamedAction) & { readonly shape: string });

/** Whatever the commands read as an algebra, as an object, as text or as bytes. */
export type AlgebraInput = AlgebraFile | object | string | Uint8Array;

export interface LimitOptions {
  /** In seconds. */
  readonly timeLimit?: number;
  /** In megabytes. */
  readonly memoryLimit?: number;
  /** Rejects the promise with its reason, also in the middle of a run. */
  readonly signal?: AbortSignal;
}

export interface ScriptRunOptions extends LimitOptions {
  /** Turns the stabiliser rule off. */
  readonly universal?: boolean;
  /** Assumes the Majorana conditions. */
  readonly majorana?: boolean;
  /** Adds a proof over Q that the algebra is the largest, or that the shape collapses. See `certificate.maximality`. */
  readonly prove?: boolean;
  /** Gives an algebra up to symmetry, as an `axial-compact/1` file. */
  readonly compact?: boolean;
  /** How many threads to use. */
  readonly jobs?: number;
}

export function limitsOf(options: LimitOptions) {
  if (typeof options !== 'object' || options === null) throw new InputError('The options must be an object.');
  const [seconds, megabytes] = (['timeLimit', 'memoryLimit'] as const).map((key) => {
    const limit = options[key];
    if (limit === undefined || (typeof limit === 'number' && limit > 0)) return limit;
    throw new InputError(`${key} is ${limit}, but must be a number above 0.`);
  });
  if (options.signal !== undefined && typeof options.signal?.addEventListener !== 'function')
    throw new InputError('signal must be an AbortSignal, such as the `signal` of an AbortController.');
  return { seconds, megabytes };
}

export function checkedSettings(options: ScriptRunOptions) {
  const limits = limitsOf(options);
  const { universal, prove, jobs = 1 } = options;
  if (!(Number.isInteger(jobs) && jobs >= 1 && jobs <= MOST_JOBS))
    throw new InputError(`jobs is ${jobs}, but must be a whole number from 1 to ${MOST_JOBS}.`);
  return { stabiliserRule: !universal, limits, prove };
}

export function checkCallbacks<Options>(options: Options, ...keys: (keyof Options & string)[]): void {
  const wrong = keys.find((key) => options[key] !== undefined && typeof options[key] !== 'function');
  if (wrong) throw new InputError(`${wrong} must be a function.`);
}

/** In any letter case. */
export function choiceOf<Choice extends string>(given: unknown, choices: readonly Choice[], noun: string): Choice {
  const chosen = choices.find((choice) => choice === String(given).trim().toLowerCase());
  if (chosen) return chosen;
  throw new InputError(`The ${noun} is ${quote(String(given))}, but must be ${listed(choices, 'or')}.`);
}

/** To a script, a file that fails its check is bad input like any other. */
export function refusingFailures<T>(task: () => T): T {
  try {
    return task();
  } catch (error) {
    throw error instanceof CheckFailure ? new InputError(`The file fails the check. ${error.message}`) : error;
  }
}

export const isNamed = (given: unknown): given is NamedAction =>
  'group' in Object(given) && !('generators' in Object(given));

export function actionFromInput(given: ActionInput, { majorana }: ScriptRunOptions = {}): ProblemFile {
  const isText = typeof given === 'string' || given instanceof Uint8Array;
  const file = isText ? parseProblem(given) : isNamed(given) ? poseAction(given).action : problemFileOf(given);
  return majorana ? { ...file, majorana: true } : file;
}

export function problemFromInput(given: ProblemInput, options: ScriptRunOptions): ProblemFile {
  const { shape, ...rest } = (given instanceof Uint8Array || typeof given === 'string' ? {} : { ...given }) as {
    shape?: unknown;
  };
  if (typeof shape === 'string') return poseShape(actionFromInput(rest as ActionInput, options), shape);
  const action = actionFromInput(given as ActionInput, options);
  if (!isNamed(given)) return action;
  return shape === undefined ? poseShape(action) : problemFileOf({ ...action, shape });
}
