import { orbitSizes } from '../core/group/orbits';
import { resolveAction, type ProblemFile } from '../formats/problem/resolveProblem';
import { actionName, shapeLabelOf, type Action } from '../formats/problem/shapeLabel';
import { countedFromZero } from '../formats/text/numbering';

/** How a list names a problem. */
export interface Heading {
  readonly name: string;
  /** The lengths of the orbits, such as "6+3". */
  readonly axes: string;
  readonly label: string;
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
