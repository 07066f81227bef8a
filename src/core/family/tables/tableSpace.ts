import { rowProductsIn } from '../../expansion/partial/denseAlgebra';
import { pairIndex } from '../../law/structure';
import {
  columnRange,
  isZeroMatrix,
  matrixOf,
  range,
  reshaped,
  rowOf,
  rowRange,
  selectColumns,
  selectRows,
  stackRows,
  transpose,
  unitVectors,
  zeroMatrix,
  type Matrix,
} from '../../linear/matrix';
import { addMultiple, multiply } from '../../linear/multiply';
import type { Random } from '../../linear/random';
import { extend, firstIndependentRows, project, projectionMatrix, span, zeroSubspace } from '../../linear/subspace';
import type { EquivariantTables } from './equivariantTables';
import type { ClosableModule } from './closableModule';
import { groupedBy } from '../../memo';

/** A structure constant in the module's basis: coordinate k of the product of basis vectors i and j. */
export type Pin = readonly [i: number, j: number, k: number];

// So many products are worked out in every table at once.
const PAIRS_AT_ONCE = 4;
// Each two of so many vectors give an equation for a form.
const VECTORS_AT_ONCE = 16;
// After so many pairs in a row that pin nothing, it pays to find out afresh which pairs can.
const IDLE_PAIRS = 6;

/** An affine space of tables on a closable module. */
export class TableSpace {
  constructor(
    readonly closable: ClosableModule,
    private readonly tables: EquivariantTables,
    /** What is added to the module's table at one point, then the directions, as columns of coefficients. */
    private changes: Matrix,
    private readonly random: Random,
  ) {}

  get parameters(): number {
    return this.changes.columns - 1;
  }

  /** Whether the module's own table is one of them. */
  get holdsOwnTable(): boolean {
    return isZeroMatrix(columnRange(this.changes, 0, 1));
  }

  /** Keeps the tables in which the product of each row of u and v is that of w. Returns whether any is left. */
  require(u: Matrix, v: Matrix, w: Matrix): boolean {
    const { p } = this.closable;
    const wanted = addMultiple(rowProductsIn(this.closable, u, v, p), w, p - 1, p);
    for (let rows = range(0, u.rows); ;) {
      const general = stackRows([matrixOf([[1]], 1), this.random.matrix(this.parameters, 1, p)]);
      const values = this.tables.evaluator(multiply(this.changes, general, p))(
        selectRows(u, rows),
        selectRows(v, rows),
      );
      const defects = addMultiple(values, selectRows(wanted, rows), 1, p);
      rows = rows.filter((_, k) => rowOf(defects, k).some((x) => x !== 0));
      if (rows.length === 0) return true;

      const batch = rows.subarray(0, PAIRS_AT_ONCE);
      const size = this.changes.columns;
      const products = this.tables.evaluator(this.changes)(selectRows(u, batch), selectRows(v, batch));
      const conditions = Array.from(batch, (row, k) => {
        const own = rowRange(products, k * size, (k + 1) * size);
        addMultiple(rowRange(own, 0, 1), rowRange(wanted, row, row + 1), 1, p);
        return transpose(own);
      });
      if (!this.restrict(stackRows(conditions))) return false;
    }
  }

  /** Keeps the tables in which (uv, w) = (u, vw). Returns whether any is left. */
  requireForm(gram: Matrix): boolean {
    const { closable, tables, random } = this;
    const { p } = closable;
    const size = VECTORS_AT_ONCE;
    const swapped = range(0, size * size).map((k) => (k % size) * size + Math.floor(k / size));
    for (let before = Infinity; this.parameters < before;) {
      before = this.parameters;
      const u = random.matrix(size, gram.rows, p);
      const v = selectRows(random.matrix(1, gram.rows, p), new Int32Array(size));
      const functionals = multiply(gram, transpose(u), p);
      // Row j · size + i is (u_i v, u_j).
      const values = multiply(tables.equations(u, v, functionals), this.changes, p);
      const own = transpose(multiply(rowProductsIn(closable, u, v, p), functionals, p));
      addMultiple(values, columnRange(reshaped(own, size * size), 0, values.columns), 1, p);
      if (!this.restrict(addMultiple(values, selectRows(values, swapped), p - 1, p))) return false;
    }
    return true;
  }

  /** Each row is an equation: its constant term, then its slope in each direction. */
  private restrict(rows: Matrix): boolean {
    const { p } = this.closable;
    const equations = span(rows, p);
    if (equations.free[0] !== 0) return false;
    this.changes = multiply(this.changes, projectionMatrix(equations, p), p);
    return true;
  }

  /** A row for each constant: its value at the point, then its slope in each direction. */
  valuesOf(pins: readonly Pin[]): Matrix {
    const byPair = groupedBy(pins, ([i, j]) => pairIndex(i, j));
    const { p, products } = this.closable;
    const parts = [...byPair].map(([pair, own]) => {
      const coordinates = own.map(([, , k]) => k);
      const functionals = transpose(unitVectors(coordinates, products.columns));
      const values = multiply(this.tables.equationsAt(own[0][0], own[0][1], functionals), this.changes, p);
      selectColumns(rowRange(products, pair, pair + 1), coordinates).data.forEach((x, row) => {
        rowOf(values, row)[0] = (rowOf(values, row)[0] + x) % p;
      });
      return values;
    });
    return stackRows(parts, this.changes.columns);
  }

  /**
   * The first constants that are coordinates on the space. They are taken in order and in the module's graded basis,
   * since then the point where they vanish has short constants. Undefined if the tables were dependent.
   */
  firstPins(): Pin[] | undefined {
    const { closable, tables, parameters, random } = this;
    const { p, layout } = closable;
    const grades = layout.gradeOfEach();
    const directions = columnRange(this.changes, 1, parameters + 1);
    const pins: Pin[] = [];
    let pinned = zeroSubspace(parameters);
    // A pair can pin something only if a random change that keeps the pins so far moves its product.
    let moving: Matrix | undefined;
    const start = tables.firstOpen;
    for (let j = start, idle = 0; j < layout.dimension; j++) {
      for (let i = start; i <= j && pinned.free.length > 0; i++) {
        if (!moving || idle === IDLE_PAIRS) {
          const change = multiply(projectionMatrix(pinned, p), random.matrix(pinned.free.length, 1, p), p);
          [moving, idle] = [tables.gram(multiply(directions, change, p), random.matrix(layout.dimension, 1, p)), 0];
        }
        if (rowOf(moving, j - start)[i - start] === 0) continue;
        const candidates = Array.from(layout.positions[grades[i] ^ grades[j]], (k): Pin => [i, j, k]);
        const slopes = columnRange(this.valuesOf(candidates), 1, parameters + 1);
        const rows = firstIndependentRows(project(pinned, slopes, p), p);
        pinned = extend(pinned, selectRows(slopes, rows), p);
        pins.push(...Array.from(rows, (row) => candidates[row]));
        idle = rows.length > 0 ? 0 : idle + 1;
      }
    }
    return pinned.free.length === 0 ? pins : undefined;
  }

  /** The change with these coefficients for the point and the directions, on the pairs of words. */
  changeAt(coefficients: Matrix): Matrix {
    const { p, basis, products } = this.closable;
    const combination = multiply(this.changes, coefficients, p);
    if (isZeroMatrix(combination)) return zeroMatrix(products.rows, products.columns);
    return this.tables.table(combination, basis.vectors);
  }
}
