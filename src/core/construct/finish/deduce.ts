// Deduces the adjoints of the seeds (seeds.ts), one at a time. For each seed u there is a subspace on which
// multiplication by u is known, and it grows:
//  - by the lemma in splitting.ts, at each axis whose Miyamoto maps fix u;
//  - by the stabiliser of u, since u · v^h = (u · v)^h;
//  - by commutativity, since u · w^t = (w · u^(t⁻¹))^t for another seed or an axis w.
// Each step holds in every algebra of the shape. The orbits with complete adjoints span a submodule V.

import { OrbitTable } from '../../algebra/compact/orbitTable';
import { PointBasis } from '../../algebra/compact/pointBasis';
import type { ModularLaw } from '../../expansion/context';
import { orbits } from '../../group/orbits';
import { inverse } from '../../group/permutation';
import { columnRange, range, rowRange, selectRows, stackRows, transpose, type Matrix } from '../../linear/matrix';
import { addProduct, multiply, subtractProduct } from '../../linear/multiply';
import { firstIndependentRows, invertMatrix, project, span, type Subspace } from '../../linear/subspace';
import type { AxisAction } from '../../shape/problem';
import { FinishGaveUp } from './obstacle';
import { PartialMap } from './partialMap';
import type { Seeds } from './seeds';
import { partRules, Splitting, type PartRule } from './splitting';
import { tableWith, type PartialTable } from './partialTable';

/** The parts v_S outside V at one axis, for some of the points v that are a basis of V. */
interface OutsideParts {
  readonly rule: PartRule;
  readonly points: readonly number[];
  readonly vectors: Matrix;
}

interface KnownSubmodule {
  readonly points: readonly number[];
  readonly space: Subspace;
  /** For each splitting. */
  parts?: OutsideParts[][];
}

/** Every vector here is in the basis of points. */
export class AdjointDeduction {
  /** For the representative of each orbit of axes. */
  readonly splittings: readonly Splitting[];
  /** Until an adjoint is complete, its matrix is right on the subspace where it is known. */
  private readonly table: OrbitTable;
  private readonly maps: PartialMap[] = [];
  private known?: KnownSubmodule;
  /** For each orbit, the V with which the lemma was last applied to it. */
  private readonly triedWith: (KnownSubmodule | undefined)[] = [];

  constructor(
    private readonly action: AxisAction,
    private readonly law: ModularLaw,
    splittings: readonly Splitting[],
    { points, basis }: Seeds,
  ) {
    const { p } = law;
    const frame = new PointBasis(points.vectors.rows, points.generators, action.degree, basis);
    const rows = selectRows(points.vectors, basis);
    const toFrame = invertMatrix(rows, p)!;
    this.table = new OrbitTable(frame, multiply(points.vectors, toFrame, p), (orbit) => this.maps[orbit].matrix, p);
    this.splittings = splittings.map((splitting) => splitting.inBasis(rows, toFrame));
    for (const point of frame.representatives) {
      let adjoint: Matrix | undefined;
      if (point < action.degree) {
        const { orbit, there, back } = this.transportTo(point);
        adjoint = multiply(multiply(back, this.splittings[orbit].adjoint, p), there, p);
      }
      this.maps.push(new PartialMap(basis.length, p, adjoint));
    }
  }

  /** Goes on until nothing more follows. */
  run(): PartialTable {
    const { maps } = this;
    const rank = (): number => maps.reduce((total, map) => total + map.rank, 0);
    for (let before = -1; rank() > before;) {
      before = rank();
      for (const orbit of maps.keys()) this.grow(orbit);
    }
    return this.partialTable();
  }

  /** The products with V, and zero on the square of a complement that the group keeps. */
  private partialTable(): PartialTable {
    const { table, maps } = this;
    const { frame, vectors, prime: p } = table;
    const { points, space } = this.knownSubmodule();
    const basis = selectRows(vectors, points);
    let toKnown: Matrix | undefined;
    const rows = frame.representatives.map((x, orbit) => {
      const factors = frame.factorsOf(orbit);
      const y = selectRows(vectors, factors);
      if (maps[orbit].isComplete) return multiply(y, table.adjoint(orbit), p);
      // With x′ and y′ for the parts in V, the product is x · y′ + y · x′ − x′ · y′.
      toKnown ??= this.projectionOnto(basis, space);
      const ownPart = multiply(multiply(selectRows(vectors, [x]), toKnown, p), basis, p);
      const coefficients = multiply(y, toKnown, p);
      const sum = addProduct(
        table.timesPoints(ownPart, factors),
        multiply(coefficients, basis, p),
        table.adjoint(orbit),
        p,
      );
      return subtractProduct(sum, coefficients, table.timesPoints(ownPart, points), p);
    });
    return tableWith(table, rows, space, (orbit) => maps[orbit].isComplete);
  }

  /** The projection onto V, in its basis, along the invariant complement that Σ y ⊗ y over the points y gives. */
  private projectionOnto(basis: Matrix, space: Subspace): Matrix {
    const { vectors, prime: p } = this.table;
    const complement = multiply(transpose(project(space, vectors, p)), vectors, p);
    const coordinates = invertMatrix(stackRows([basis, complement]), p);
    if (!coordinates) throw new FinishGaveUp({ reason: 'characteristic' });
    return columnRange(coordinates, 0, basis.rows);
  }

  private grow(orbit: number): void {
    const { maps, table } = this;
    if (maps[orbit].isComplete) return;
    const known = this.knownSubmodule();
    if (this.triedWith[orbit] !== known) {
      this.commute(orbit, known.points);
      this.applyLemma(orbit, known);
    }
    this.triedWith[orbit] = known;
    const own = this.pointsOf(orbit);
    maps.forEach((map, other) => {
      if (maps[orbit].isComplete || map.isComplete || map.rank <= known.points.length) return;
      const isKnown = map.isKnownOn(selectRows(table.vectors, own));
      this.commute(
        orbit,
        this.pointsOf(other).filter((y) => isKnown[table.frame.pulledBack(own[0], y) - own[0]]),
      );
    });
    if (maps[orbit].isComplete) this.known = undefined;
  }

  private pointsOf(orbit: number): number[] {
    const { frame } = this.table;
    return [...range(0, frame.size)].filter((x) => frame.orbitOf[x] === orbit);
  }

  /** Learns u · y = y · u, for the orbit's first point u and each partner y. The adjoint of y must be known at u. */
  private commute(orbit: number, partners: readonly number[]): void {
    const { table } = this;
    const { frame, vectors } = table;
    if (this.maps[orbit].isComplete) return;
    this.maps[orbit].add(selectRows(vectors, partners), (rows) => {
      const chosen = Array.from(rows, (row) => partners[row]);
      const pulledBack = chosen.map((y) => frame.pulledBack(frame.representatives[orbit], y));
      return table.productsOfPulledBack(chosen, selectRows(vectors, pulledBack));
    });
  }

  private knownSubmodule(): KnownSubmodule {
    if (!this.known) {
      const { vectors, frame, prime: p } = this.table;
      const all = [...range(0, frame.size)].filter((x) => this.maps[frame.orbitOf[x]].isComplete);
      const points = Array.from(firstIndependentRows(selectRows(vectors, all), p), (row) => all[row]);
      this.known = { points, space: span(selectRows(vectors, points), p) };
    }
    return this.known;
  }

  private partsOutside({ points, space }: KnownSubmodule, splitting: Splitting): OutsideParts[] {
    const { vectors, prime: p } = this.table;
    const basis = selectRows(vectors, points);
    return partRules(this.law)
      .filter(({ left }) => left & 1)
      .flatMap((rule) => {
        const images = multiply(basis, splitting.onto(rule.right), p);
        const rows = firstIndependentRows(project(space, images, p), p);
        return rows.length > 0
          ? [{ rule, points: Array.from(rows, (row) => points[row]), vectors: selectRows(images, rows) }]
          : [];
      });
  }

  private applyLemma(orbit: number, known: KnownSubmodule): void {
    const { table, action } = this;
    const { frame, prime: p } = table;
    const [map, point] = [this.maps[orbit], frame.representatives[orbit]];
    const stabiliser = frame.group.stabiliser(point).fewGenerators();
    const matrices = stabiliser.map((g) => table.matrixOf(g));
    const fixers = orbits(action.degree, stabiliser)
      .filter(([x]) => action.tau[x].every((g) => frame.extended(g)[point] === point))
      .sort((x, y) => y.length - x.length);
    for (const [axis] of fixers) {
      if (map.isComplete) return;
      known.parts ??= this.splittings.map((splitting) => this.partsOutside(known, splitting));
      // The work is done at the representative of the axis's orbit, and moved from there.
      const { orbit: own, there, back } = this.transportTo(axis);
      const seed = multiply(rowRange(table.vectors, point, point + 1), back, p);
      for (const { rule, points, vectors } of known.parts[own]) {
        const productsOf = (rows: Int32Array): Matrix => {
          const chosen = Array.from(rows, (row) => points[row]);
          const times = (part: Matrix): Matrix => table.timesPoints(part, chosen);
          return multiply(this.splittings[own].partProducts(rule, seed, rows.length, times), there, p);
        };
        map.addWithImages(multiply(vectors, there, p), productsOf, matrices);
      }
    }
  }

  /** The splitting for an axis's orbit, and the matrices that lead from its representative to the axis and back. */
  private transportTo(axis: number): { orbit: number; there: Matrix; back: Matrix } {
    const { group, orbitOf } = this.table.frame;
    const orbit = this.splittings.findIndex((own) => orbitOf[own.axis] === orbitOf[axis]);
    const g = group.transporter(this.splittings[orbit].axis, axis)!;
    const [there, back] = [g, inverse(g)].map((element) => this.table.matrixOf(element));
    return { orbit, there, back };
  }
}
