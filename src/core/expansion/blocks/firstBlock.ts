// The products of two axes. The 2-generated algebras give many short relations among them, so everything here is sparse.

import {
  columnRange,
  joinColumns,
  range,
  rowOf,
  selectRows,
  stackRows,
  transpose,
  unitVectors,
  zeroMatrix,
  type Matrix,
} from '../../linear/matrix';
import { charge } from '../../linear/meter';
import { invertMod, multiplyMod } from '../../field/modulus';
import { addMultiple } from '../../linear/multiply';
import { multiplySparse, SparseBuilder, transposeSparse, type SparseMatrix } from '../../linear/sparse';
import { release } from '../../linear/storage';
import { leftKernel } from '../../linear/subspace';
import { rowProductsIn } from '../partial/denseAlgebra';
import type { DenseAlgebra } from '../partial/glued';
import type { BlockDefinition, FreshAction } from './definition';
import { factorsOf, sum, type Layout } from '../partial/layout';
import type { PartialAlgebra } from '../partial/partialAlgebra';
import type { RoundContext } from '../context';
import { Substitutions, type Substitution } from './substitutions';
import { isOdd, withSign, type Symmetry } from '../partial/symmetry';

/** The linear relations among the axes of an algebra and their products, as lists of terms c · x · y or c · x. */
function relationsOf(algebra: DenseAlgebra, p: number): { x: number; y?: number; c: number }[][] {
  const axes = [...range(0, algebra.axes.rows)];
  const pairs = axes.flatMap((y) => axes.slice(0, y + 1).map((x) => ({ x, y })));
  const [left, right] = [pairs.map(({ x }) => x), pairs.map(({ y }) => y)].map((list) =>
    selectRows(algebra.axes, list),
  );
  const kernel = leftKernel(stackRows([rowProductsIn(algebra, left, right, p), algebra.axes]), p);
  const monomials = [...pairs, ...axes.map((x) => ({ x, y: undefined }))];
  return Array.from({ length: kernel.rows }, (_, i) => {
    const row = rowOf(kernel, i);
    return monomials.flatMap(({ x, y }, k) => (row[k] === 0 ? [] : { x, y, c: row[k] }));
  });
}

/** The images of a set of axes under G, one for each orbit of E. */
function imagesUpToE(points: readonly number[], { abelian, generators, closing }: Symmetry): (readonly number[])[] {
  const seen = new Set<string>();
  const copies: (readonly number[])[] = [];
  const keyOf = (copy: readonly number[]): string => String.fromCharCode(...copy.toSorted((x, y) => x - y));
  const queue = [points];
  for (const copy of queue) {
    if (seen.has(keyOf(copy))) continue;
    copies.push(copy);
    for (const e of abelian) {
      const image = copy.map((x) => e[x]);
      if (seen.size === seen.add(keyOf(image)).size) continue;
      for (const g of closing) queue.push(image.map((x) => generators[g][x]));
    }
  }
  return copies;
}

/**
 * The orbits of E on pairs of axes. The graded parts of x · y, for the first pair of each orbit, span
 * the formal products; another pair's parts are the same up to sign.
 */
class PairOrbits {
  readonly firsts: (readonly [number, number])[] = [];
  /** For each orbit, the grades in which its products have no part, as a bit mask. */
  readonly absent: number[] = [];
  private readonly orbitOf: Int32Array;
  private readonly elementOf: Uint8Array;

  constructor(
    private readonly symmetry: Symmetry,
    private readonly p: number,
  ) {
    const { degree, abelian } = symmetry;
    this.orbitOf = new Int32Array(degree ** 2).fill(-1);
    this.elementOf = new Uint8Array(degree ** 2);
    for (let y = 0; y < degree; y++) {
      for (let x = 0; x <= y; x++) {
        if (this.orbitOf[x * degree + y] >= 0) continue;
        let absent = 0;
        abelian.forEach((e, element) => {
          for (const at of [e[x] * degree + e[y], e[y] * degree + e[x]])
            [this.orbitOf[at], this.elementOf[at]] = [this.firsts.length, element];
          if (e[x] + e[y] !== x + y || (e[x] !== x && e[x] !== y)) return;
          for (let grade = 0; grade < abelian.length; grade++) if (isOdd(grade, element)) absent |= 1 << grade;
        });
        this.firsts.push([x, y]);
        this.absent.push(absent);
      }
    }
  }

  /** Calls `add` with the orbit and coefficient of one graded part of c · x · y, unless that part is zero. */
  part(x: number, y: number, grade: number, c: number, add: (orbit: number, coefficient: number) => void): void {
    const at = x * this.symmetry.degree + y;
    const orbit = this.orbitOf[at];
    if (!((this.absent[orbit] >> grade) & 1)) add(orbit, withSign(c, grade, this.elementOf[at], this.p));
  }
}

function eliminateRelations(
  { law, symmetry, pairAlgebras }: RoundContext,
  algebra: PartialAlgebra,
  layout: Layout,
  orbits: PairOrbits,
): Substitutions[] {
  const { p } = law;
  const systems = layout.positions.map(({ length }) => new Substitutions(length, length + orbits.firsts.length, p));
  // An axis has at most one orbit sum of each grade.
  const axes = layout
    .split(algebra.axes)
    .map((part) => [...range(0, part.rows)].map((x) => [...rowOf(part, x).entries()].find(([, c]) => c !== 0)));
  for (const { algebra: pairAlgebra, points } of pairAlgebras) {
    const relations = relationsOf(pairAlgebra, p);
    for (const copy of imagesUpToE(points, symmetry)) {
      systems.forEach((system, grade) => {
        for (const relation of relations) {
          const terms: Substitution = [];
          for (const { x, y, c } of relation) {
            const axis = axes[grade][copy[x]];
            if (y !== undefined)
              orbits.part(copy[x], copy[y], grade, c, (orbit, value) => terms.push(system.kept + orbit, value));
            else if (axis) terms.push(axis[0], multiplyMod(c, axis[1], p));
          }
          system.relate(terms);
        }
      });
      charge(0, ENTRIES_PER_RELATION * systems.length * relations.length);
    }
  }
  return systems;
}

// Eliminating one sparse relation takes about as long as moving so many entries.
const ENTRIES_PER_RELATION = 2000;

/** One grade: the orbits that become basis vectors, and every orbit in terms of those and the axes. */
function solvedOrbits(
  system: Substitutions,
  orbits: PairOrbits,
  grade: number,
): { fresh: Int32Array; values: SparseMatrix } {
  const { kept } = system;
  const all = range(0, orbits.firsts.length);
  const isPresent = (orbit: number): boolean => !((orbits.absent[orbit] >> grade) & 1);
  const fresh = all.filter((orbit) => isPresent(orbit) && !system.valueOf(kept + orbit));
  const place = range(0, kept + all.length);
  fresh.forEach((orbit, k) => (place[kept + orbit] = kept + k));
  const builder = new SparseBuilder();
  for (const orbit of all) {
    const terms = isPresent(orbit) ? (system.valueOf(kept + orbit) ?? [kept + orbit, 1]) : [];
    for (let t = 0; t < terms.length; t += 2) builder.add(place[terms[t]], terms[t + 1]);
    builder.endRow();
  }
  return { fresh, values: builder.build(kept + fresh.length) };
}

/** The products of two orbit sums in terms of the orbits on pairs. */
function pairsByOrbits(
  { symmetry, law }: RoundContext,
  layout: Layout,
  orbits: PairOrbits,
  grade: number,
): SparseMatrix {
  const builder = new SparseBuilder();
  const [left, right] = factorsOf(layout.pairs([0, 0], grade));
  left.forEach((k, pair) => {
    const { axis, members } = symmetry.cells[symmetry.orbitSums[k].cell];
    const other = symmetry.orbitSums[right[pair]];
    const size = members.length % law.p;
    for (const { axis: y, element } of symmetry.cells[other.cell].members)
      orbits.part(axis, y, grade, withSign(size, other.grade, element, law.p), (orbit, c) => builder.add(orbit, c));
    builder.endRow();
  });
  return builder.build(orbits.firsts.length);
}

export function defineFirstBlock(
  context: RoundContext,
  algebra: PartialAlgebra,
  layout: Layout,
): [BlockDefinition[], FreshAction] {
  const { symmetry } = context;
  const { p } = context.law;
  const orbits = new PairOrbits(symmetry, p);
  const parts = eliminateRelations(context, algebra, layout, orbits).map((system, grade) =>
    solvedOrbits(system, orbits, grade),
  );
  const fromOrbits = parts.map(({ values }) => transposeSparse(values));
  /** Each column of `onOrbits` is a combination of orbits on pairs. Gives their values plus `known`, and releases `onOrbits`. */
  const valuesPlus = (grade: number, onOrbits: Matrix, known: Matrix): Matrix => {
    const columns = multiplySparse(fromOrbits[grade], onOrbits, p);
    const result = transpose(columns);
    [onOrbits, columns].forEach(release);
    return addMultiple(result, columnRange(known, 0, result.columns), 1, p);
  };
  const definitions = parts.map(({ fresh, values }, grade): BlockDefinition => {
    const pairs = pairsByOrbits(context, layout, orbits, grade);
    const fromPairs = transposeSparse(pairs);
    return {
      size: fresh.length,
      evaluate(coefficients, known) {
        const rows = coefficients(layout.pairs([0, 0], grade));
        const columns = transpose(rows);
        const onOrbits = multiplySparse(fromPairs, columns, p);
        [rows, columns].forEach(release);
        return valuesPlus(grade, onOrbits, known);
      },
      table: (images) => multiplySparse(pairs, multiplySparse(values, images, p), p),
    };
  });

  const share = invertMod(symmetry.abelian.length % p, p);
  const imagesOfFresh = symmetry.generators.map((g) =>
    layout.grades.map((target) => {
      const builder = new SparseBuilder();
      parts.forEach(({ fresh }, grade) => {
        for (const orbit of fresh) {
          const [x, y] = orbits.firsts[orbit];
          symmetry.abelian.forEach((e, element) => {
            orbits.part(g[e[x]], g[e[y]], target, withSign(share, grade, element, p), (image, c) =>
              builder.add(image, c),
            );
          });
          builder.endRow();
        }
      });
      return transposeSparse(builder.build(orbits.firsts.length));
    }),
  );
  const act: FreshAction['act'] = (generator, fresh, known, wanted) => {
    const { rows } = known[0];
    const columns = transpose(
      joinColumns(fresh.map((part) => stackRows([part, zeroMatrix(rows - part.rows, part.columns)]))),
    );
    return known.map((part, grade) =>
      wanted.includes(grade)
        ? valuesPlus(grade, multiplySparse(imagesOfFresh[generator][grade], columns, p), part)
        : zeroMatrix(0, parts[grade].values.columns),
    );
  };
  const actOnBasis: FreshAction['actOnBasis'] = (generator, indices) => {
    const units = unitVectors(indices, sum(parts.map(({ fresh }) => fresh.length)));
    let from = 0;
    const fresh = parts.map((part) => columnRange(units, from, (from += part.fresh.length)));
    return act(
      generator,
      fresh,
      layout.grades.map(() => zeroMatrix(indices.length, 0)),
      layout.grades,
    );
  };
  return [definitions, { act, actOnBasis }];
}
