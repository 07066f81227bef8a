import { InputError } from '../core/errors';
import { centraliser } from '../core/group/backtrack';
import { PermutationGroup } from '../core/group/permutationGroup';
import { memoisedBy } from '../core/memo';
import { groupOf } from '../core/shape/axes';
import { canonicalAction } from '../core/shape/canonical';
import type { AxisAction, Problem } from '../core/shape/problem';
import { shapeOf } from '../core/shape/resolve';
import { Shapes } from '../core/shape/shapes';
import { unionAction } from '../core/shape/unions';
import { actionFile, shapeEntries, shapeOfFile } from '../formats/problem/groupShapes';
import { parseGroup, parseSubgroup } from '../formats/group/groupText';
import type { ProblemFile } from '../formats/problem/problemFile';
import { resolveSetting } from '../formats/law/resolveSetting';
import { ACTIONS, numberOfAxes, type CatalogueAction } from './actions';
import { OTHER_ROWS, PAPER_ROWS, type PublishedRow } from './paper';

export interface CatalogueRow extends Omit<PublishedRow, 'shape'> {
  readonly group: string;
  readonly axes: string;
  /** Ours: the free components only. */
  readonly label: string;
  readonly problem: ProblemFile;
}

function actionWithId(id: string): CatalogueAction {
  const entry = ACTIONS.find((one) => one.id === id);
  if (!entry) throw new InputError(`The catalogue has no action "${id}".`);
  return entry;
}

export const catalogueAction = memoisedBy(String, (id: string): AxisAction => {
  const entry = actionWithId(id);
  const { degree, generators } = parseGroup(entry.generators.join(', '));
  const group = PermutationGroup.generatedBy(degree, generators);
  const classes = parseSubgroup(entry.involutions.join(', '), degree).map((representative) => ({
    representative,
    size: group.order / centraliser(group, [representative]).order,
  }));
  return unionAction(group, classes, [...classes.keys()], resolveSetting({})).action;
});

/** A problem file with no shape. */
export function catalogueFile(id: string): ProblemFile {
  const { group, axes } = actionWithId(id);
  return actionFile(catalogueAction(id), `${group} on ${axes} axes`);
}

/** The shapes of an action for which there is a figure, in the order of their source. */
export const catalogueRows = memoisedBy(String, (id: string): readonly CatalogueRow[] => {
  const { group, axes } = actionWithId(id);
  const file = catalogueFile(id);
  const shapes = new Shapes(catalogueAction(id), resolveSetting({}).algebras);
  return [...PAPER_ROWS, ...OTHER_ROWS]
    .filter(({ actionId }) => actionId === id)
    .map(({ shape: entries, ...row }) => {
      const shape = shapes.representative(shapeOfFile(shapes.graph, entries));
      const problem = { ...file, shape: shapeEntries(shapes.graph, shape) };
      return { ...row, group, axes, label: shapes.label(shape), problem };
    });
});

/** The 109 rows of the paper's table. */
export function paperTable(): CatalogueRow[] {
  return [...new Set(PAPER_ROWS.map(({ actionId }) => actionId))].flatMap((id) => catalogueRows(id));
}

const keyOfId = memoisedBy(String, (id: string) => canonicalAction(catalogueAction(id)).key);

/** The row that a problem for the Monster law is isomorphic to, whatever its numbering and its generators. */
export function matchRow({ action, shape }: Pick<Problem<unknown>, 'action' | 'shape'>): CatalogueRow | undefined {
  const alike = ACTIONS.filter(
    (entry) => numberOfAxes(entry) === action.degree && BigInt(entry.order) === groupOf(action).order,
  );
  const { algebras } = resolveSetting({});
  const isMonsterType = ({ algebra }: (typeof shape)[number]) => algebras.some(({ type }) => type === algebra.type);
  if (alike.length === 0 || !shape.every(isMonsterType)) return undefined;
  const { key } = canonicalAction(action);
  const entry = alike.find(({ id }) => keyOfId(id) === key);
  if (!entry) return undefined;
  const shapes = new Shapes(action, algebras);
  const entries = shape.map(({ algebra, points: [a, b] }) => ({ pair: [a, b] as const, type: algebra.type }));
  const label = shapes.label(shapeOf(shapes.graph, entries));
  return catalogueRows(entry.id).find((row) => row.label === label);
}
