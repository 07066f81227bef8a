// Random tensors u_T ⊗ v_S of the lemma in splitting.ts, at random axes, with their products.

import type { OrbitTable } from '../../algebra/compact/orbitTable';
import type { RoundContext } from '../../expansion/context';
import { randomCombinations, randomVectors } from '../../expansion/sampling';
import { addMod, multiplyMod } from '../../field/modulus';
import { isZeroMatrix, stackRows, zeroMatrix, type Matrix } from '../../linear/matrix';
import { multiply, subtractProduct } from '../../linear/multiply';
import { basisOf, project, type Subspace } from '../../linear/subspace';
import { FinishGaveUp } from './obstacle';
import type { QuotientModule } from './quotientModule';
import { partRules, type PartRule, type Splitting } from './splitting';
import type { CoordinateForm } from './systems';

/** A rule at the representative of an orbit of axes, some of whose v_S lie outside V. */
interface RuleAtAxis {
  readonly splitting: Splitting;
  readonly rule: PartRule;
}

/** Tensors u ⊗ v with the same v, since each v costs two adjoints. Vectors are given by their values at the points. */
interface TensorBatch {
  readonly left: Matrix;
  readonly right: Matrix;
  /** By how much each true product exceeds that of the table. */
  errors(): Matrix;
}

/** Row i holds the tensor left[i] ⊗ right[i], and by how much each sought form exceeds the table's value on it. */
export interface TensorEquations {
  readonly left: Matrix;
  readonly right: Matrix;
  readonly errors: Matrix;
}

const TENSORS_PER_BATCH = 48;

const useOf = (sought: readonly CoordinateForm[]) => (sought.length > 0 ? 'solving' : 'proving');

export class KnownTensors {
  /** Q′: the submodule of the quotient that the parts v_S generate. */
  readonly reached: Subspace;
  private readonly sources: readonly RuleAtAxis[];
  private readonly batches: TensorBatch[] = [];
  /** The number of batches for each source. Only solving takes their products, which are costly. */
  private readonly batchCounts = { solving: 1, proving: 8 };

  constructor(
    private readonly context: RoundContext,
    private readonly table: OrbitTable,
    private readonly whole: QuotientModule,
    /** W/V, where the table is right for products with V. */
    readonly quotient: QuotientModule,
    splittings: readonly Splitting[],
  ) {
    const { law } = context;
    const [basis, rules] = [basisOf(quotient.kernel), partRules(law)];
    const parts: Matrix[] = [];
    const leadsOutside = ({ splitting, rule }: RuleAtAxis): boolean => {
      const own = multiply(basis, project(quotient.kernel, splitting.onto(rule.right), law.p), law.p);
      if (isZeroMatrix(own)) return false;
      parts.push(own);
      return true;
    };
    this.sources = splittings.flatMap((splitting) => rules.map((rule) => ({ splitting, rule }))).filter(leadsOutside);
    if (parts.length === 0) throw new FinishGaveUp({ reason: 'open' });
    this.reached = quotient.submodule(stackRows(parts));
  }

  /** Any tensors of Q · Q′, whose products need not be known. */
  arbitrary(count: number): Omit<TensorEquations, 'errors'> {
    const { context, quotient, reached } = this;
    const { prime: p } = this.table;
    const u = context.random.matrix(count, quotient.dimension, p);
    const v = randomVectors(context, reached, count);
    return { left: multiply(u, quotient.values, p), right: multiply(v, quotient.values, p) };
  }

  /** From now on, systems of this kind draw their tensors from more batches. */
  useMoreBatches(sought: readonly CoordinateForm[]): void {
    const use = useOf(sought);
    this.batchCounts[use] = Math.ceil(1.5 * this.batchCounts[use]);
  }

  /** So many tensors with known products, each moved by a random element of the group. */
  draw(count: number, sought: readonly CoordinateForm[]): TensorEquations {
    const { sources } = this;
    const { random } = this.context;
    const { frame, prime: p } = this.table;
    const [left, right, errors] = [frame.size, frame.size, sought.length].map((width) => zeroMatrix(count, width));
    for (let i = 0; i < count; i++) {
      const place = i % (this.batchCounts[useOf(sought)] * sources.length);
      const batch = (this.batches[place] ??= this.batchOf(sources[place % sources.length]));
      const [from, g] = [frame.size * random.below(TENSORS_PER_BATCH), frame.group.randomElement(random)];
      for (let y = 0, at = i * frame.size; y < frame.size; y++) {
        left.data[at + y] = batch.left.data[from + g[y]];
        right.data[at + y] = batch.right.data[g[y]];
      }
      sought.forEach(({ terms }, k) => {
        const values = terms.map(([z, weight]) => multiplyMod(batch.errors().data[from + g[z]], weight, p));
        errors.data[i * sought.length + k] = values.reduce((x, y) => addMod(x, y, p));
      });
    }
    return { left, right, errors };
  }

  private batchOf({ splitting, rule }: RuleAtAxis): TensorBatch {
    const { context, table, quotient } = this;
    const { prime: p } = table;
    const known = quotient.kernel;
    const v = randomVectors(context, known, 1);
    const u = randomCombinations(context, splitting.onto(rule.left), TENSORS_PER_BATCH);
    const part = multiply(v, splitting.onto(rule.right), p);
    const [left, right] = [u, part].map((rows) => multiply(project(known, rows, p), quotient.values, p));
    let errors: Matrix | undefined;
    const findErrors = (): Matrix => {
      const [byV, byPart] = [v, part].map((w) => table.timesPoints(w, [...table.frame.basis]));
      const products = splitting.partProducts(rule, u, u.rows, (rows) => multiply(rows, byV, p));
      return multiply(subtractProduct(products, u, byPart, p), this.whole.values, p);
    };
    return { left, right, errors: () => (errors ??= findErrors()) };
  }
}
