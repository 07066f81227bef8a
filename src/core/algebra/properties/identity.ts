import { range } from '../../linear/matrix';
import { spanOfParts } from '../exact/echelon';
import { basisVectors, combination, stacked } from '../exact/exact';
import { writeOut } from '../exact/written';
import { studyOf } from '../study';
import { gramOf, type Subject } from '../subject';
import type { Vector } from '../vector';

export interface Identity<T> {
  readonly vector: Vector<T>;
  /** (1, 1), if there is a form. */
  readonly length?: T;
}

/** Undefined proves that the algebra has no identity. */
export function identityOf<T>(subject: Subject<T>): Identity<T> | undefined {
  const { table } = studyOf(subject.problem, subject.algebra);
  const { field, dimension: d } = table;
  const basis = range(0, d);
  // The unknowns are a vector e and a scalar s, with e·v + s·v = 0 for every basis vector v.
  const equations = (j: number) => stacked([table.basisProducts(basis, [j]), basisVectors(field, [j], d)]).transposed();
  const { space } = spanOfParts(
    field,
    d + 1,
    Array.from(basis, (j) => () => equations(j)),
  );
  const solutions = writeOut(space.quotientMap().transposed());
  const row = range(0, solutions.rows).find((k) => !field.isZero(solutions.entry(k, d)));
  if (row === undefined) return undefined;
  const factor = field.negate(field.invert(solutions.entry(row, d)));
  const unit = writeOut(combination([factor], [solutions.pickRows([row]).pickColumns(basis)]));
  const gram = gramOf(subject);
  return {
    vector: unit.vector(0),
    ...(gram && { length: writeOut(unit.times(gram).times(unit.transposed())).entry(0, 0) }),
  };
}
