import { placeColumns, rowRange, selectColumns, zeroMatrix, type Matrix } from '../../linear/matrix';
import { allocate } from '../../linear/storage';

/**
 * Some consecutive vectors of the basis of W. The layers up to any one span a G-submodule V_i, and the first is
 * spanned by the axes. Every basis vector is an eigenvector for the grading subgroup E; its grade
 * is its character, as a bit mask, so the grade of a product is the XOR.
 */
export interface Layer {
  /** The length of its vectors as products of axes. */
  readonly degree: number;
  /** How many basis vectors it has of each grade. */
  readonly sizes: readonly number[];
}

/** Vectors split into their graded parts: one matrix for each grade, on that grade's coordinates. */
export type Graded = readonly Matrix[];

/** Two layers, the lower first. It stands for their products, or for all of V_i × V_j. */
export type Block = readonly [number, number];

/** The products of basis vectors of one grade in a block, as runs (left, first right, length). */
export interface PairList {
  readonly runs: Int32Array;
  readonly count: number;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, x) => total + x, 0);
}

/**
 * The order of the basis of W. A whole vector lists its coordinates by layer, and within a layer by grade; a graded
 * part lists those of one grade. A vector of V_i may omit the coordinates of later layers, which are zero.
 */
export class Layout {
  readonly grades: number[];
  readonly dimension: number;
  /** positions[grade][k] is the place in a whole vector of that grade's coordinate k. */
  readonly positions: Int32Array[];
  private readonly starts: number[][];
  private readonly pairLists = new Map<number, PairList>();

  constructor(readonly layers: readonly Layer[]) {
    this.grades = layers[0].sizes.map((_, grade) => grade);
    const counts = this.grades.map(() => 0);
    this.positions = this.grades.map((grade) => allocate(this.endInGrade(layers.length - 1, grade), true));
    let next = 0;
    this.starts = layers.map(({ sizes }) =>
      sizes.map((size, grade) => {
        for (let k = 0; k < size; k++) this.positions[grade][counts[grade]++] = next++;
        return next - size;
      }),
    );
    this.dimension = next;
  }

  start(layer: number, grade = 0): number {
    return layer < this.layers.length ? this.starts[layer][grade] : this.dimension;
  }

  /** dim V_layer. */
  end(layer: number): number {
    return this.start(layer + 1);
  }

  /** The dimension of one graded part of V_layer. */
  endInGrade(layer: number, grade: number): number {
    let size = 0;
    for (let k = 0; k <= layer; k++) size += this.layers[k].sizes[grade];
    return size;
  }

  /** The grade of each coordinate of a whole vector. */
  gradeOfEach(): Uint8Array {
    const grades = new Uint8Array(this.dimension);
    this.positions.forEach((list, grade) => list.forEach((position) => (grades[position] = grade)));
    return grades;
  }

  /** The graded parts of whole vectors. */
  split(vectors: Matrix): Graded {
    if (this.grades.length === 1) return [vectors];
    return this.positions.map((list) => selectColumns(vectors, list.subarray(0, countBelow(list, vectors.columns))));
  }

  /** Adds up graded parts of vectors in V_layer, row by row. Missing rows and columns are zero. */
  join(parts: Graded, layer = this.layers.length - 1): Matrix {
    const whole = zeroMatrix(Math.max(...parts.map((part) => part.rows)), this.end(layer));
    parts.forEach((part, grade) => placeColumns(whole, this.positions[grade].subarray(0, part.columns), part));
    return whole;
  }

  /** The rows of all the graded parts as whole vectors of V_layer, one grade below another. */
  embed(parts: Graded, layer = this.layers.length - 1): Matrix {
    const whole = zeroMatrix(sum(parts.map((part) => part.rows)), this.end(layer));
    let row = 0;
    parts.forEach((part, grade) => {
      placeColumns(rowRange(whole, row, (row += part.rows)), this.positions[grade].subarray(0, part.columns), part);
    });
    return whole;
  }

  /** The least i for which dim V_i is at least `length`. */
  layerOf(length: number): number {
    return this.layers.findIndex((_, layer) => this.end(layer) >= length);
  }

  pairs([i, j]: Block, grade: number): PairList {
    const key = (j * this.layers.length + i) * this.grades.length + grade;
    let list = this.pairLists.get(key);
    if (!list) this.pairLists.set(key, (list = this.listPairs(i, j, grade)));
    return list;
  }

  private listPairs(i: number, j: number, grade: number): PairList {
    const runs: number[] = [];
    let count = 0;
    for (const leftGrade of this.grades) {
      const rightGrade = leftGrade ^ grade;
      if (i === j && rightGrade > leftGrade) continue;
      for (let k = 0; k < this.layers[i].sizes[leftGrade]; k++) {
        const length = i === j && grade === 0 ? k + 1 : this.layers[j].sizes[rightGrade];
        if (length > 0) runs.push(this.start(i, leftGrade) + k, this.start(j, rightGrade), length);
        count += length;
      }
    }
    return { runs: new Int32Array(runs), count };
  }
}

/** How many entries of an ascending list are below the bound. */
export function countBelow(list: Int32Array, bound: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The two factors of each pair. */
export function factorsOf({ runs, count }: PairList): [Int32Array, Int32Array] {
  const [left, right] = [new Int32Array(count), new Int32Array(count)];
  for (let r = 0, at = 0; r < runs.length; r += 3) {
    for (let k = 0; k < runs[r + 2]; k++, at++) {
      left[at] = runs[r];
      right[at] = runs[r + 1] + k;
    }
  }
  return [left, right];
}

/** Some of the pairs, given by their factors, in this order. */
export function pairListOf(left: Int32Array, right: Int32Array, chosen: Int32Array): PairList {
  const runs: number[] = [];
  chosen.forEach((pair, k) => {
    const previous = chosen[k - 1];
    if (k > 0 && left[pair] === left[previous] && right[pair] === right[previous] + 1) runs[runs.length - 1]++;
    else runs.push(left[pair], right[pair], 1);
  });
  return { runs: new Int32Array(runs), count: chosen.length };
}
