import type { Problem } from '../../shape/problem';
import type { AnyAlgebra } from '../algebra';
import { exactAlgebraOf } from '../exactAlgebra';

/** An axis whose stabiliser does not fix its 1-eigenspace, in an algebra that has passed `checkAxioms`. */
export function axisAgainstStabiliserRule<T>(problem: Problem<T>, algebra: AnyAlgebra<T>): number | undefined {
  const exact = exactAlgebraOf({ problem, algebra });
  return exact.representatives.find((axis) => {
    const [{ dimension, basis }] = exact.eigenspaces(axis)!;
    const generators = dimension === 1 ? [] : exact.group.stabiliser(axis).fewGenerators();
    return generators.some((g) => !basis.times(exact.held.matrixInFrame(g)).minus(basis).isZero());
  });
}

export function obeysStabiliserRule<T>(problem: Problem<T>, algebra: AnyAlgebra<T>): boolean {
  return axisAgainstStabiliserRule(problem, algebra) === undefined;
}
