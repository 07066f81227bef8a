import { orbitSizes } from '../core/group/orbits';
import { PermutationGroup } from '../core/group/permutationGroup';
import { groupName } from '../core/study/symmetry/group/groupName';
import type { AxisAction } from '../core/shape/problem';
import { resolveAction, type ProblemFile } from '../formats/problem/resolveProblem';
import { shapeLabelOf, nameOfAction } from '../formats/problem/shapeLabel';
import { countedFromZero } from '../formats/text/numbering';

/** How a list names a problem. */
export interface Heading {
  readonly name: string;
  /** The lengths of the orbits, such as "6+3". */
  readonly axes: string;
  readonly label: string;
}

/** Naming a larger group may take longer than building its algebra. */
const MOST_NAMED_ORDER = 50_000n;

type Action = Pick<AxisAction, 'degree' | 'generators'>;

/** Such as "A5 on 15 axes". */
export function actionName(action: Action, given?: string): string {
  const group = PermutationGroup.generatedBy(action.degree, action.generators);
  const name = given ?? (group.order <= MOST_NAMED_ORDER ? groupName(group) : undefined);
  return nameOfAction(action, name, group.order);
}

/** The name of a problem that has none. */
export function nameOfAxes({ generators }: Pick<ProblemFile, 'generators'>): string {
  return actionName({ degree: generators[0].length, generators: generators.map(countedFromZero) });
}

export function actionHeading({ name }: ProblemFile, action: Action): Omit<Heading, 'label'> {
  return {
    name: name?.trim() ? name : actionName(action),
    axes: orbitSizes(action.degree, action.generators).join('+'),
  };
}

export function headingOf(problem: ProblemFile): Heading {
  return { ...actionHeading(problem, resolveAction(problem).action!), label: shapeLabelOf(problem) };
}
