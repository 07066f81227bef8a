import { CheckFailure } from '../../errors';
import { firstNonZero, identityOfSize, type ExactMatrix } from '../../exact/exactMatrix';
import { fromSparse, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { Field } from '../../field/field';
import type { Permutation } from '../../group/permutation';
import { PermutationGroup } from '../../group/permutationGroup';
import { associatorsOf, type Condition } from '../analysis/formConditions';
import type { Algebra } from '../algebra';
import { defectBounds } from '../verify/defectBounds';
import { moduleGenerators } from '../verify/moduleGenerators';
import { checkPermutesAxes, type HeldTable } from './heldTable';
import { ProductTable } from './productTable';
import { rowCount, pairIndex } from '../../law/structure';

/** An algebra with every product of two basis vectors written down. */
export class WholeTable<T> implements HeldTable<T> {
  readonly table: ProductTable<T>;
  readonly action: readonly ExplicitMatrix<T>[];
  readonly frameTable: ProductTable<T>;
  readonly toFrame: ExactMatrix<T>;
  readonly fromFrame: ExactMatrix<T>;

  constructor(
    field: Field<T>,
    private readonly generators: readonly Permutation[],
    private readonly algebra: Algebra<T>,
  ) {
    if (rowCount(algebra.products) !== pairIndex(0, algebra.dimension))
      throw new CheckFailure(`The tables do not have the dimension ${algebra.dimension}.`);
    this.table = this.frameTable = ProductTable.of(field, algebra);
    this.action = algebra.action.map((matrix) => fromSparse(field, algebra.scalars, matrix, algebra.dimension));
    this.toFrame = this.fromFrame = identityOfSize(field, algebra.dimension);
  }

  /** It takes each word to the same word in the images of its axes. */
  matrixOf(g: Permutation): ExactMatrix<T> {
    return this.table.wordValues(this.algebra.words, this.table.axes.pickRows(g));
  }

  matrixInFrame = this.matrixOf;

  /** A homomorphism that permutes a generating set is onto, and so an automorphism. */
  checkGenerators(onProgress: (fraction: number) => void): void {
    const { table, action, algebra, generators } = this;
    const bounds = defectBounds(table.field, algebra);
    generators.forEach((g, k) => {
      checkPermutesAxes(table.axes, action[k], g, k);
      const failure = (fault: string) => new CheckFailure(`Generator ${k + 1} is not an automorphism: it ${fault}.`);
      if (PermutationGroup.generatedBy(g.length, generators.slice(0, k)).contains(g)) {
        // The earlier generators give an automorphism with this action on the axes, so only one matrix can be right.
        const wrong = firstNonZero(this.matrixOf(g).minus(action[k]));
        if (wrong) throw failure(`has the wrong image for basis vector ${wrong.row + 1}`);
        return;
      }
      const report = (share: number) => onProgress((k + share) / action.length);
      const pair = table.findUnpreserved(action[k], table, report, bounds?.(algebra.action[k]));
      if (pair) throw failure(`does not preserve the product of basis vectors ${pair[0] + 1} and ${pair[1] + 1}`);
    });
  }

  /** For an invariant form, (xy, z) = (x, yz) holds for every y once it holds for generators of the module. */
  associators(): Condition<T>[] {
    const [middles] = moduleGenerators(() => this.action, [this.toFrame], 'vectors');
    return associatorsOf(this.table, middles);
  }
}
