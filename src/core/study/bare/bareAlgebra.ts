import type { OnProgress } from '../../algebra/analysis/analysis';
import { axisLengths, scaleOnAxes } from '../../algebra/analysis/formConditions';
import { ProductTable } from '../../algebra/table/productTable';
import { rowSpace, type Echelon } from '../../exact/echelon';
import { combination, stacked } from '../../exact/exactMatrix';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { FusionLaw } from '../../law/fusionLaw';
import { closureOf, type Closure } from './closure';
import { frobeniusForms } from './forms';
import { generatorsOf, type Generators } from './generators';
import { axisClasses, leastLaw, type AxisClass } from './leastLaw';
import { miyamotoGroupOf, type MiyamotoGroup } from './miyamotoGroup';
import { closedSpan } from '../../algebra/generation/closedSpan';

/** The symmetric forms that associate with the product. */
export interface Forms<T> {
  readonly basis: readonly ExplicitMatrix<T>[];
  /** One that is 1 on every axis; or else non-zero on every axis; or else the only one up to a scalar. */
  readonly chosen?: ExplicitMatrix<T>;
  /** Whether a form is known from its values (a, a) on the axes. */
  readonly areFixedByAxes: boolean;
}

function once<R>(compute: (onProgress?: OnProgress) => R): (onProgress?: OnProgress) => R {
  let known: { value: R } | undefined;
  return (onProgress) => (known ??= { value: compute(onProgress) }).value;
}

/** A commutative algebra with some idempotents as axes, and what follows from its products. All of it is exact. */
export class BareAlgebra<T> {
  /** Of the given axes. */
  readonly classes: readonly AxisClass<T>[];
  /** The least one that the axes obey, finely graded. */
  readonly law?: FusionLaw<T>;
  /** Absent where there is no law. */
  readonly closure?: Closure<T>;
  /** With all the images of the given axes, if they close up. */
  readonly table: ProductTable<T>;

  constructor(
    readonly given: ProductTable<T>,
    onProgress?: OnProgress,
  ) {
    this.classes = axisClasses(given, onProgress);
    this.law = leastLaw(given.field, this.classes);
    this.closure = this.law && closureOf(this.law, given, () => onProgress?.('the images of the axes', 0));
    this.table = this.closure?.closes ? new ProductTable(this.closure.axes, given.height, given.at) : given;
  }

  /** The subalgebra that the axes generate. */
  readonly generated = once((): Echelon<T> => {
    const { table } = this;
    return table.axes.rows > 0 ? closedSpan(table, table.axes, 'subalgebra') : rowSpace(table.axes);
  });

  readonly generators = once((): Generators<T> => generatorsOf(this.table, this.generated()));

  /** Undefined unless the axes close up and the group is small enough. */
  readonly group = once((): MiyamotoGroup<T> | undefined =>
    this.closure?.closes ? miyamotoGroupOf(this.table, this.closure, this.generators()) : undefined,
  );

  /** Undefined if they would take too long. */
  readonly forms = once((onProgress): Forms<T> | undefined => {
    const { given } = this;
    const basis = frobeniusForms(this.table, this.generators(), (share) => onProgress?.('the forms', share));
    if (!basis?.length) return basis && { basis, areFixedByAxes: true };
    const hasAxes = given.axes.rows > 0;
    const onAxes = hasAxes ? scaleOnAxes(given, basis, () => onProgress?.('the forms', 1)) : undefined;
    const [first] = basis;
    const leading = first.scalars[first.indices.find((s) => s > 0)!];
    const only = basis.length === 1 ? writeOut(combination([given.field.invert(leading)], basis)) : undefined;
    const rank = hasAxes ? rowSpace(stacked(basis.map((gram) => axisLengths(given, gram)))).rank : 0;
    return { basis, chosen: onAxes ?? only, areFixedByAxes: rank === basis.length };
  });
}
