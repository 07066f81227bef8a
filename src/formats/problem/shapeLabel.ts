import { labelOf } from '../../core/shape/resolve';
import { Shapes } from '../../core/shape/shapes';
import { shapeOfFile } from './groupShapes';
import type { ProblemFile } from './problemFile';
import { resolveAction } from './resolveProblem';
import type { AxisAction } from '../../core/shape/problem';
import { orbitSizes } from '../../core/group/orbits';

/** Such as "3A2B". The problem must have its τ-map and its whole shape. */
export function shapeLabelOf(problem: ProblemFile): string {
  const { action, setting } = resolveAction(problem);
  const { graph } = new Shapes(action!, setting.algebras);
  return labelOf(graph, shapeOfFile(graph, problem.shape ?? []));
}

/** Such as "S4 on 6+3 axes". */
export function nameOfAction(
  { degree, generators }: Pick<AxisAction, 'degree' | 'generators'>,
  groupName: string | undefined,
  order: bigint,
): string {
  const axes = `${orbitSizes(degree, generators).join('+')} ${degree > 1 ? 'axes' : 'axis'}`;
  return `${groupName ?? `A group of order ${order}`} on ${axes}`;
}
