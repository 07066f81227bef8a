// W, or a quotient of it, as a G-module: the matrix of any Miyamoto map, from those of a few generators.

import type { Symmetry } from '../../expansion/partial/symmetry';
import { applySigns } from '../../expansion/partial/transport';
import type { Permutation } from '../../group/permutation';
import { identityMatrix, selectRows, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { invertMatrix, project, type Subspace } from '../../linear/subspace';

/** The generators of the grading subgroup E, as indices into its elements. */
function basisOfE({ abelian }: Symmetry): number[] {
  return [...abelian.keys()].filter((element) => element > 0 && (element & (element - 1)) === 0);
}

export class Module {
  readonly dimension: number;
  private readonly toCell = new Map<number, Matrix>();
  private readonly miyamoto = new Map<number, Matrix[]>();

  constructor(
    readonly symmetry: Symmetry,
    /** One matrix for each of the symmetry's generators. */
    private readonly action: readonly Matrix[],
    private readonly grades: Uint8Array,
    readonly p: number,
  ) {
    this.dimension = grades.length;
  }

  /** Elements that generate G. */
  get generators(): Permutation[] {
    const { closing, generators, abelian } = this.symmetry;
    return [...closing.map((k) => generators[k]), ...basisOfE(this.symmetry).map((element) => abelian[element])];
  }

  /** The images under one of `generators`. */
  imagesOf(vectors: Matrix, k: number): Matrix {
    const { closing } = this.symmetry;
    if (k < closing.length) return multiply(vectors, this.action[closing[k]], this.p);
    return applySigns(vectors, basisOfE(this.symmetry)[k - closing.length], this.grades, this.p);
  }

  /** A submodule is graded, so the coordinates that it leaves free are still eigenvectors of E. */
  quotientBy(submodule: Subspace): Module {
    const { free } = submodule;
    const action = this.action.map((g) => project(submodule, selectRows(g, free), this.p));
    return new Module(
      this.symmetry,
      action,
      Uint8Array.from(free, (j) => this.grades[j]),
      this.p,
    );
  }

  /** The index of an axis's orbit, and the matrix of an element that takes the orbit's representative to it. */
  transportTo(axis: number): { orbit: number; matrix: Matrix } {
    const { cells, orbits } = this.symmetry;
    const cell = cells.findIndex(({ members }) => members.some((member) => member.axis === axis));
    const { element } = cells[cell].members.find((member) => member.axis === axis)!;
    const orbit = orbits.findLastIndex((own) => own.cell <= cell);
    return { orbit, matrix: applySigns(this.matrixToCell(orbit, cell), element, this.grades, this.p) };
  }

  /** The matrices of τ_x(χ) for the generators χ. */
  miyamotoMaps(axis: number): Matrix[] {
    if (!this.miyamoto.has(axis)) {
      const { p, grades } = this;
      const { orbit, matrix } = this.transportTo(axis);
      const back = invertMatrix(matrix, p)!;
      const maps = this.symmetry.orbits[orbit].tau.map((tau) =>
        'element' in tau ? applySigns(back, tau.element, grades, p) : multiply(back, this.action[tau.generator], p),
      );
      this.miyamoto.set(
        axis,
        maps.map((map) => multiply(map, matrix, p)),
      );
    }
    return this.miyamoto.get(axis)!;
  }

  private matrixToCell(orbit: number, cell: number): Matrix {
    if (!this.toCell.has(cell)) {
      const step = this.symmetry.orbits[orbit].steps.find(({ to }) => to === cell);
      const before = step && applySigns(this.matrixToCell(orbit, step.from), step.element, this.grades, this.p);
      this.toCell.set(
        cell,
        before ? multiply(before, this.action[step.generator], this.p) : identityMatrix(this.dimension),
      );
    }
    return this.toCell.get(cell)!;
  }
}
