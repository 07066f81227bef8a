import { labelOf } from '../../core/shape/resolve';
import { Shapes } from '../../core/shape/shapes';
import { shapeOfFile } from './groupShapes';
import type { ProblemFile } from './problemFile';
import { resolveAction } from './resolveProblem';
import type { AxisAction } from '../../core/shape/problem';
import { orbitSizes } from '../../core/group/orbits';
import { PermutationGroup } from '../../core/group/permutationGroup';
import { groupName } from '../../core/study/symmetry/group/groupName';

/** Such as "3A2B". The problem must have its τ-map and its whole shape. */
export function shapeLabelOf(problem: ProblemFile): string {
  const { action, setting } = resolveAction(problem);
  const { graph } = new Shapes(action!, setting.algebras);
  return labelOf(graph, shapeOfFile(graph, problem.shape ?? []));
}

export type Action = Pick<AxisAction, 'degree' | 'generators'>;

/** Such as "S4 on 6+3 axes". */
export function nameOfAction({ degree, generators }: Action, groupName: string | undefined, order: bigint): string {
  const axes = `${orbitSizes(degree, generators).join('+')} ${degree > 1 ? 'axes' : 'axis'}`;
  return `${groupName ?? `A group of order ${order}`} on ${axes}`;
}

/** Naming a larger group may take longer than building its algebra. */
const MOST_NAMED_ORDER = 50_000n;

/** The same, with the name of the group found if none is given. */
export function actionName(action: Action, given?: string): string {
  const group = PermutationGroup.generatedBy(action.degree, action.generators);
  const name = given ?? (group.order <= MOST_NAMED_ORDER ? groupName(group) : undefined);
  return nameOfAction(action, name, group.order);
}
