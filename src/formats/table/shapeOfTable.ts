// A table whose axes close up: the problem of their shape, and the table as an algebra of that shape.

import type { OnProgress } from '../../core/algebra/analysis/analysis';
import { check } from '../../core/algebra/check';
import { InputError, orCaught } from '../../core/errors';
import { identity } from '../../core/group/permutation';
import type { FusionLaw } from '../../core/law/fusionLaw';
import { groupOf } from '../../core/shape/axes';
import { groupName } from '../../core/study/symmetry/group/groupName';
import type { Saved } from '../algebra/algebraFile';
import { savedAsGiven } from '../algebra/derived';
import type { ResolvedProblem } from '../problem/resolveProblem';
import { analysed } from './analysed';
import { withAxes } from './axesOfTable';
import type { BareTable } from './bareTable';
import { hasOnlyOneAndZero, nearestKnownLaw, writtenLaw } from './knownLaw';
import { problemOfAxes } from './problemOfAxes';
import { whyNotClosed, whyNotGenerated } from './witnesses';
import { asAlgebra } from '../../core/algebra/generation/generate';
import { memoised } from '../../core/memo';
import { nameOfAction } from '../problem/shapeLabel';

/** Whether the two laws give the same Miyamoto maps, or none but the identity. */
function areGradedAlike(least: FusionLaw<unknown>, { field, eigenvalues, grading }: FusionLaw<unknown>): boolean {
  const { characters } = least.grading;
  if (hasOnlyOneAndZero(least)) return characters.length === 0;
  const valueAt = (x: unknown) => grading.characters[0][eigenvalues.findIndex((y) => field.equals(x, y))];
  return characters.length === 1 && least.eigenvalues.every((x, i) => field.equals(characters[0][i], valueAt(x)));
}

/** For the Miyamoto group, and a named law where that has the same Miyamoto maps. A sentence says why there is none. */
export const problemOfTable = memoised((table: BareTable): ResolvedProblem | string => {
  const { law: least, closure } = analysed(table);
  if (!least || !closure?.closes) return whyNotClosed(table)!;
  const known = nearestKnownLaw(table.field, least);
  const named = known?.isObeyed && areGradedAlike(least, known.law) ? known : undefined;
  const { degree, tau } = closure.action;
  const action =
    named && tau[0].length === 0 ? { ...closure.action, tau: tau.map(() => [identity(degree)]) } : closure.action;
  const { structure } = withAxes(table, closure.axes.vectors());
  const group = groupOf(action);
  const posed = { name: nameOfAction(action, groupName(group), group.order), field: table.field, named: named?.file };
  const found = orCaught(InputError, () =>
    problemOfAxes(structure, action, posed, () => writtenLaw(named?.law ?? least)),
  );
  return found instanceof InputError
    ? `The axes close up, but their shape makes no problem file. ${found.message}`
    : found;
});

export function whyNotAxial(table: BareTable): string | undefined {
  const posed = whyNotClosed(table) ?? whyNotGenerated(table) ?? problemOfTable(table);
  return typeof posed === 'string' ? posed : undefined;
}

/** In a basis of products of axes, and checked like any other algebra. An InputError says why there is none. */
export function savedOfTable(table: BareTable, onProgress?: OnProgress): Saved {
  const algebra = analysed(table, onProgress);
  const reason = whyNotAxial(table);
  if (reason) throw new InputError(`This needs axes that close up and generate the algebra. ${reason}`);
  const posed = problemOfTable(table) as ResolvedProblem;
  const { axes } = algebra.table;
  const inWords = asAlgebra(algebra.table, axes, posed.problem.action.generators, algebra.generators());
  return savedAsGiven(posed.file, check(posed.problem, inWords, { onProgress }));
}
