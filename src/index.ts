// The library: everything exported here is public for good. It is described in docs/library.md.

import { describeGroup, type GroupDescription } from './catalog/describeGroup';
import { construct } from './core/construct/construct';
import { InputError } from './core/errors';
import type { AlgebraFile } from './formats/algebra/algebraFile';
import { describeAction, type ActionDescription } from './formats/problem/groupShapes';
import { problemFileOf, resolveProblem, type ProblemFile } from './formats/problem/resolveProblem';
import { openAlgebra } from './formats/algebra/readAlgebra';
import { algebraFileOf } from './formats/algebra/writeAlgebra';

export { InputError };
export type { ActionDescription, AlgebraFile, GroupDescription, ProblemFile };

export interface BuildOptions {
  /** In seconds. */
  readonly timeLimit?: number;
  /** In megabytes. */
  readonly memoryLimit?: number;
  /** Turns the stabiliser rule off. */
  readonly universal?: boolean;
}

/** Only a complete file holds an algebra, so with any other `status` nothing was checked. */
export type Verification =
  { readonly ok: true; readonly status: AlgebraFile['status'] } | { readonly ok: false; readonly failure: string };

/** The actions of a group on its involutions, with their τ-maps and shapes. The group is a name or generators. */
export function shapes(group: string): GroupDescription;
/** The τ-maps and shapes of an action. */
export function shapes(action: ProblemFile): ActionDescription;
export function shapes(given: string | ProblemFile): GroupDescription | ActionDescription {
  return typeof given === 'string' ? describeGroup(given) : describeAction(given);
}

function limitOf(options: BuildOptions, key: 'timeLimit' | 'memoryLimit'): number | undefined {
  const limit = options[key];
  if (limit === undefined || (typeof limit === 'number' && limit > 0)) return limit;
  throw new InputError(`${key} is ${limit}, but must be a number above 0.`);
}

/** Constructs the algebra of a problem. The work is done on the calling thread. */
export async function build(problem: ProblemFile, options: BuildOptions = {}): Promise<AlgebraFile> {
  const limits = { seconds: limitOf(options, 'timeLimit'), megabytes: limitOf(options, 'memoryLimit') };
  const resolved = resolveProblem(problemFileOf(problem));
  const construction = await construct(resolved.problem, { stabiliserRule: !options.universal, limits });
  return algebraFileOf({ problem: resolved.file, construction });
}

/** Checks the axioms and the stated properties exactly. Takes an algebra file as an object, as text or as bytes. */
export function verify(algebra: AlgebraFile | string | Uint8Array): Verification {
  const opened = openAlgebra(algebra);
  return opened.ok ? { ok: true, status: opened.construction.status } : { ok: false, failure: opened.failure };
}
