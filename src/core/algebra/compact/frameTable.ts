import { pairIndex } from '../../law/structure';
import { identityMatrix, rowRange, selectRows, transpose, zeroMatrix, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { release, using } from '../../linear/storage';
import type { Word } from '../algebra';
import { rewriteProducts } from '../table/rewriteProducts';
import * as inFrame from './orbitProducts';
import type { OrbitTable } from './orbitTable';
import { ModularTable } from '../table/modularTable';
import { multiplySkippingUnits, unitPlaces } from '../../linear/unitRows';
import { alongWords } from '../words';

/** An algebra that is held up to symmetry, in the basis of the frame. */
export class FrameTable extends ModularTable {
  constructor(readonly orbits: OrbitTable) {
    super(orbits.dimension, orbits.prime);
  }

  products(u: Matrix, v: Matrix): Matrix {
    return inFrame.products(this.orbits, u, v);
  }

  override adjointsOf(u: Matrix): Matrix {
    return this.squaresFor(u, (row, basis) => this.orbits.timesPoints(row, basis));
  }

  composedForms(functionals: Matrix): Matrix {
    const owners = new Int32Array(this.dimension);
    return this.squaresFor(transpose(functionals), (w, basis) => this.orbits.composed(basis, w, owners));
  }

  /** A square matrix for each row, one above the other. */
  private squaresFor(rows: Matrix, squareOf: (row: Matrix, basis: number[]) => Matrix): Matrix {
    const { dimension: d } = this;
    const [squares, basis] = [zeroMatrix(rows.rows * d, d), [...this.orbits.frame.basis]];
    for (let k = 0; k < rows.rows; k++)
      using(squareOf(rowRange(rows, k, k + 1), basis), ({ data }) => squares.data.set(data, k * d * d));
    return squares;
  }

  wordValues(words: readonly Word[], axes: Matrix): Matrix {
    return alongWords(words, axes, (known, factor, others) =>
      this.products(rowRange(known, factor, factor + 1), others),
    );
  }

  /** `vectors` are the words in this basis. */
  gramFromAxes(words: readonly Word[], onAxes: Matrix, vectors = identityMatrix(this.dimension)): Matrix {
    return alongWords(words, onAxes, (_, factor, others) =>
      inFrame.composedWith(this.orbits, rowRange(vectors, factor, factor + 1), others),
    );
  }
}

/** The same in its basis of words. */
export class RebasedTable extends ModularTable {
  constructor(
    readonly frame: FrameTable,
    readonly toFrame: Matrix,
    private readonly fromFrame: Matrix,
  ) {
    super(frame.dimension, frame.prime);
  }

  products(u: Matrix, v: Matrix): Matrix {
    const [left, right] = [u, v].map((rows) => this.times(rows, this.toFrame));
    const result = using(this.frame.products(left, right), (rows) => this.times(rows, this.fromFrame));
    [left, right].forEach(release);
    return result;
  }

  composedForms(functionals: Matrix): Matrix {
    const { dimension: d } = this;
    const forms = this.frame.composedForms(this.times(this.fromFrame, functionals));
    for (let from = 0; from < forms.rows; from += d)
      using(this.formOnWords(rowRange(forms, from, from + d)), ({ data }) => forms.data.set(data, from * d));
    return forms;
  }

  /** From the Gram matrix of a symmetric form in the basis of the frame. */
  formOnWords(gram: Matrix): Matrix {
    const half = using(this.times(this.toFrame, gram), transpose);
    return using(half, (rows) => this.times(this.toFrame, rows));
  }

  wordValues(words: readonly Word[], axes: Matrix): Matrix {
    return this.times(this.frame.wordValues(words, this.times(axes, this.toFrame)), this.fromFrame);
  }

  gramFromAxes(words: readonly Word[], onAxes: Matrix): Matrix {
    const rewritten = (functionals: Matrix, basis: Matrix) => transpose(this.times(basis, transpose(functionals)));
    return rewritten(this.frame.gramFromAxes(words, rewritten(onAxes, this.fromFrame), this.toFrame), this.toFrame);
  }

  /** All products of basis vectors, in order of pairIndex. */
  allProducts(): Matrix {
    const { toFrame, dimension: d, prime } = this;
    const { orbits } = this.frame;
    const { frame } = orbits;
    const points = this.times(orbits.vectors, this.fromFrame);
    const withPoints = frame.representatives.map((_, orbit) => this.times(orbits.vectors, orbits.adjoint(orbit)));
    const onBasis = zeroMatrix(pairIndex(0, d), d);
    frame.basis.forEach((x, j) => {
      const { orbit, forward, backward } = frame.transportTo(x);
      const factors = [selectRows(withPoints[orbit], backward.subarray(0, j + 1)), selectRows(points, forward)];
      const rows = multiply(factors[0], factors[1], prime);
      onBasis.data.set(rows.data, pairIndex(0, j) * d);
      [...factors, rows].forEach(release);
    });
    const result = zeroMatrix(onBasis.rows, d);
    const firstDense = unitPlaces(toFrame).indexOf(-1);
    rewriteProducts(result, onBasis, toFrame, firstDense < 0 ? d : firstDense, prime);
    return result;
  }

  private times(a: Matrix, b: Matrix): Matrix {
    return multiplySkippingUnits(a, b, this.prime);
  }
}
