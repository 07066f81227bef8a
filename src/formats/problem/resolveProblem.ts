import { InputError, within } from '../../core/errors';
import type { Permutation } from '../../core/group/permutation';
import { orbits } from '../../core/group/orbits';
import type { Setting } from '../../core/law/setting';
import { majoranaIdentities } from '../../core/shape/majorana';
import type { AxisAction, Problem } from '../../core/shape/problem';
import { resolveShape } from '../../core/shape/resolve';
import { expandTau } from '../../core/shape/tauMap';
import { resolveAssumed, withQuotientsAssumed } from './assumed';
import { problemFileOf } from './parseProblem';
import type { ProblemFile, TauEntry } from './problemFile';
import { resolveSetting } from '../law/resolveSetting';
import { countedFromOne, countedFromZero, pairFromOne, pairFromZero } from '../text/numbering';

export { parseProblem, problemFileOf } from './parseProblem';
export type { ProblemFile, TauEntry } from './problemFile';

export interface ResolvedAction {
  readonly setting: Setting<unknown>;
  readonly degree: number;
  readonly generators: readonly Permutation[];
  /** Absent if the file leaves τ open. */
  readonly action?: AxisAction;
}

export interface ResolvedProblem {
  readonly problem: Problem<unknown>;
  /** With a type for every component of the shape graph, and the parameter named if there is one. */
  readonly file: ProblemFile;
}

const imagesOf = (entry: TauEntry) => ('images' in entry ? entry.images : [entry.image]);

function checkMajoranaApplies({ law = 'monster' }: ProblemFile, setting: Setting<unknown>): void {
  if (law !== 'monster') throw new InputError('The Majorana conditions can be assumed for the Monster law only.');
  if (setting.law.field.characteristic === 5)
    throw new InputError('The Majorana conditions cannot be assumed in characteristic 5, where u_ρ has no meaning.');
}

function actionOf(file: ProblemFile): ResolvedAction {
  const setting = resolveSetting(file);
  if (file.majorana) checkMajoranaApplies(file, setting);
  const generators = file.generators.map(countedFromZero);
  const given = file.tau?.map((entry) => ({ axis: entry.axis - 1, images: imagesOf(entry).map(countedFromZero) }));
  const degree = (generators[0] ?? given![0].images[0]).length;
  if (!given && setting.law.grading.orders.length > 0) return { setting, degree, generators };
  try {
    return { setting, degree, generators, action: expandTau(degree, generators, given ?? [], setting) };
  } catch (error) {
    // A τ-map often fails because the list or the grading is not what its author expected.
    if (!(error instanceof InputError) || setting.notes.length === 0) throw error;
    throw new InputError([error.message, ...setting.notes].join(' '), { cause: error });
  }
}

/** Checks the field, the law, the group and any τ-map of a file, and ignores its shape. */
export function resolveAction(file: ProblemFile): ResolvedAction {
  return actionOf(problemFileOf({ ...file, shape: undefined, assumed: undefined }));
}

/** Checks all of a problem. It may come from a script or a link, so its form is checked as well. */
export function resolveProblem(given: ProblemFile): ResolvedProblem {
  const posed = problemFileOf(given);
  const { setting, action } = actionOf(posed);
  if (!action) throw new InputError('The problem has no "tau": give the Miyamoto map of one axis in each orbit.');
  const file = withQuotientsAssumed(posed, setting, action);
  const entries = (file.shape ?? []).map(({ pair, type }) => ({ pair: pairFromZero(pair), type }));
  const { placements, filled } = resolveShape(action, setting.algebras, entries);
  const problem: Problem<unknown> = {
    law: setting.law,
    action,
    shape: placements,
    listed: setting.algebras,
    assumed: [],
  };
  const assumed = (file.assumed ?? []).map((entry, k) =>
    within(`Assumed algebra ${k + 1}`, () => resolveAssumed(problem, entry)),
  );

  const { parameter } = setting.law.field;
  return {
    problem: { ...problem, assumed, ...(file.majorana && { majorana: majoranaIdentities(problem) }) },
    file: {
      ...file,
      ...(parameter && { field: { parameter } }),
      tau: file.tau ?? [],
      shape: filled.map(({ pair, type }) => ({ pair: pairFromOne(pair), type })),
    },
  };
}

/** τ of the first axis in each orbit, as a problem file has it. */
export function tauEntries({ degree, generators, tau }: AxisAction): TauEntry[] {
  return orbits(degree, generators).map(([x]) => {
    const images = tau[x].map(countedFromOne);
    return images.length === 1 ? { axis: x + 1, image: images[0] } : { axis: x + 1, images };
  });
}
