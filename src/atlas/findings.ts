// From a result of the engine to what the atlas keeps of it.

import type { CheckedAlgebra } from '../core/algebra/checkedAlgebra';
import { exactAlgebraOf } from '../core/algebra/exactAlgebra';
import type { ProductTable } from '../core/algebra/table/productTable';
import type { FamilyOutline, Outline } from '../core/construct/outline';
import { firstImage } from '../core/exact/image';
import { rationals } from '../core/field/rationals';
import { orbitOf } from '../core/group/orbits';
import { identityOf } from '../core/study/properties/identity';
import { powerTraces } from '../core/study/symmetry/invariants';
import { Reduction } from '../core/study/symmetry/modular/reduction';
import { outcomeOf } from '../core/survey/outcome';
import type { AlgebraInvariants, Finding, RecordedFamily, TraceInvariant } from './record';

const TRACES_KEPT = 2;
/** The traces take d⁴ steps, and above this the dimension alone tells the records apart. */
const MOST_TRACED_DIMENSION = 300;

/** Residues of rational numbers that do not depend on the basis, so algebras with different ones are not isomorphic. */
export function traceInvariantOf(table: ProductTable<unknown>): TraceInvariant | undefined {
  if (table.dimension > MOST_TRACED_DIMENSION) return undefined;
  const reduction = new Reduction(table, firstImage(table.field, table.height));
  return reduction.metric && { prime: reduction.prime, traces: powerTraces(reduction).slice(0, TRACES_KEPT) };
}

export function invariantsOf(checked: CheckedAlgebra<unknown>): AlgebraInvariants {
  const { problem, analysis } = checked;
  const identity = identityOf(checked);
  return {
    primitive: analysis.primitive,
    eigenspaces: analysis.eigenspaces.map(({ axis, dimensions }) => ({
      orbit: orbitOf(problem.action.generators, axis).length,
      dimensions,
    })),
    signature: analysis.frobenius?.signature,
    identity: identity && (identity.length === undefined ? {} : { length: problem.law.field.format(identity.length) }),
    traceOperator: traceInvariantOf(exactAlgebraOf(checked).table),
  };
}

export function recordedFamily({ analysis: { form, primitive }, origin, definiteAt }: FamilyOutline): RecordedFamily {
  return {
    form,
    primitive,
    method: origin?.method,
    parameters: origin?.parameters,
    definiteAt: definiteAt && rationals.format(definiteAt),
  };
}

export function recordedOutcome(construction: Outline): Finding {
  const outcome = outcomeOf(construction);
  const { primes } = construction.certificate;
  switch (construction.status) {
    case 'complete':
      return { ...outcome, primes };
    case 'collapsed':
      return { ...outcome, primes, collapsesOn: construction.collapse.subset?.map((x) => x + 1).sort((x, y) => x - y) };
    case 'infinite':
      return { ...outcome, family: recordedFamily(construction.family) };
    case 'incomplete':
      return outcome;
  }
}

/** Whether two algebras over Q agree in dimension and in their traces. If not, they are not isomorphic. */
export function mayBeIsomorphic(
  ...pair: { dimension: number | null; invariants?: Partial<AlgebraInvariants> }[]
): boolean {
  const [x, y] = pair.map(({ invariants }) => invariants?.traceOperator);
  const tracesDiffer = x && y && x.prime === y.prime && x.traces.join() !== y.traces.join();
  return pair[0].dimension === pair[1].dimension && !tracesDiffer;
}
