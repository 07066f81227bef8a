import type { CheckedAlgebra } from '../../core/algebra/checkedAlgebra';
import type { Certificate } from '../../core/construct/types';
import { InputError } from '../../core/errors';
import type { Problem } from '../../core/shape/problem';
import type { Saved } from './algebraFile';
import { descriptionOf } from '../grounds/parent';
import { resolveProblem, tauEntries } from '../problem/resolveProblem';
import { PROBLEM_FORMAT, type ProblemFile } from '../problem/problemFile';
import { listed } from '../text/phrases';
import { countedFromOne } from '../text/numbering';

export type DerivedAs = NonNullable<Saved['construction']['certificate']['derivedAs']>;

/** The algebra of a complete result. Eigenspaces and the like are cached by this object, so keep it between uses. */
export function checkedAlgebraOf({ problem, construction }: Saved): CheckedAlgebra<unknown> {
  if (construction.status === 'infinite')
    throw new InputError('The shape is infinite. Take a member of its family, at some value of t.');
  if (construction.status !== 'complete') {
    throw new InputError(
      `There is no algebra here: ${construction.status === 'collapsed' ? 'the shape collapses' : 'the run is incomplete'}.`,
    );
  }
  return { problem: resolveProblem(problem).problem, algebra: construction.algebra, analysis: construction.analysis };
}

type Found = Pick<CheckedAlgebra<unknown>, 'algebra' | 'analysis'>;

/** An algebra that no run made. So nothing is claimed but what its check has shown. */
export function savedAsGiven(problem: ProblemFile, { algebra, analysis }: Found, taken?: Partial<Certificate>): Saved {
  const certificate = {
    stabiliserRule: true,
    primes: [],
    droppedPrimes: [],
    glued: [],
    usedKnownAlgebras: false,
    ...taken,
  };
  return { problem, construction: { status: 'complete', certificate, algebra, analysis } };
}

/** A result for an algebra that was taken from `source`. It inherits neither the primes nor the proof of that. */
export function savedDerived(
  source: Saved,
  problem: ProblemFile,
  found: Found,
  derivedAs: DerivedAs,
  madeBy?: string,
): Saved {
  const { stabiliserRule, excluded } = source.construction.certificate;
  const parent = { description: descriptionOf(source), ...(madeBy && { madeBy }) };
  return savedAsGiven(problem, found, { stabiliserRule, derivedAs, parent, ...(excluded && { excluded }) });
}

export function savedQuotient(source: Saved, quotient: CheckedAlgebra<unknown>): Saved {
  return savedDerived(source, source.problem, quotient, 'quotient', 'the radical');
}

const DERIVED_NAMES: Record<DerivedAs, string> = {
  quotient: 'Quotient of',
  subalgebra: 'Subalgebra of',
  enlargement: 'Symmetries of',
  member: 'Member of',
  bound: 'Lower bound for',
  specialisation: 'Specialisation of',
  reduction: 'Reduction of',
};

/** The file of the problem of a derived algebra that has axes of its own. */
export function derivedProblem(
  { problem: { name, field, law } }: Saved,
  { action, shape }: Problem<unknown>,
  derivedAs: DerivedAs,
): ProblemFile {
  return resolveProblem({
    format: PROBLEM_FORMAT,
    ...(name && { name: `${DERIVED_NAMES[derivedAs]} ${name}` }),
    ...(field && { field }),
    ...(law && { law }),
    generators: action.generators.map(countedFromOne),
    tau: tauEntries(action),
    shape: shape.map(({ algebra, points }) => ({ pair: [points[0] + 1, points[1] + 1], type: algebra.type })),
  }).file;
}

export function savedOnOwnAxes(
  source: Saved,
  checked: CheckedAlgebra<unknown>,
  derivedAs: DerivedAs,
  madeBy?: string,
): Saved {
  return savedDerived(source, derivedProblem(source, checked.problem, derivedAs), checked, derivedAs, madeBy);
}

export function savedSubalgebra(source: Saved, subalgebra: CheckedAlgebra<unknown>, axes: readonly number[]): Saved {
  return savedOnOwnAxes(source, subalgebra, 'subalgebra', listed(axes.map((x) => `a${x + 1}`)));
}
