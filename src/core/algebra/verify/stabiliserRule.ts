import type { Problem } from '../../shape/problem';
import type { AnyAlgebra } from '../algebra';
import { studyOf } from '../study';

/** An axis whose stabiliser does not fix its 1-eigenspace, in an algebra that has passed `verifyAlgebra`. */
export function axisAgainstStabiliserRule<T>(problem: Problem<T>, algebra: AnyAlgebra<T>): number | undefined {
  const study = studyOf(problem, algebra);
  return study.representatives.find((axis) => {
    const [{ dimension, basis }] = study.eigenspaces(axis)!;
    const generators = dimension === 1 ? [] : study.group.stabiliser(axis).fewGenerators();
    return generators.some((g) => !basis.times(study.matrixOf(g)).minus(basis).isZero());
  });
}
