// W as a G-module, by the matrices of a few generators, and a word in them for each axis.

import type { Symmetry } from '../../expansion/partial/symmetry';
import { applySigns } from '../../expansion/partial/transport';
import type { Permutation } from '../../group/permutation';
import { copyMatrix, range, rowOf, selectRows, transpose, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';

/** The generators of the grading subgroup E, as indices into its elements. */
export function basisOfE({ abelian }: Symmetry): number[] {
  return [...abelian.keys()].filter((element) => element > 0 && (element & (element - 1)) === 0);
}

/** A product of a module's generators, given by their indices. */
export type GeneratorWord = readonly number[];

export class GroupModule {
  /** Generators of G. Those of E come first, and act by signs. */
  readonly generators: Permutation[];
  /** For each axis, its orbit and a word that takes the orbit's representative to it. */
  readonly axisWords: { readonly orbit: number; readonly word: GeneratorWord }[] = [];
  /** For each orbit, the Miyamoto maps of its representative. */
  readonly tau: GeneratorWord[][];
  private readonly ofE: number[];
  private readonly matrices: Matrix[];
  private transposes?: Matrix[];

  constructor(
    symmetry: Symmetry,
    /** One matrix for each of the symmetry's generators. */
    action: readonly Matrix[],
    private readonly grades: Uint8Array,
    readonly p: number,
  ) {
    const { abelian, closing, generators, orbits, cells } = symmetry;
    const ofE = (this.ofE = basisOfE(symmetry));
    const miyamoto = orbits.flatMap(({ tau }) => tau.flatMap((map) => ('generator' in map ? map.generator : [])));
    const others = [...new Set([...closing, ...miyamoto])];
    this.generators = [...ofE.map((element) => abelian[element]), ...others.map((k) => generators[k])];
    this.matrices = others.map((k) => action[k]);
    const inE = (element: number): GeneratorWord => [...ofE.keys()].filter((k) => element & ofE[k]);
    const letterOf = (generator: number): number => ofE.length + others.indexOf(generator);
    this.tau = orbits.map(({ tau }) =>
      tau.map((map) => ('element' in map ? inE(map.element) : [letterOf(map.generator)])),
    );
    orbits.forEach(({ cell, steps }, orbit) => {
      const words = new Map<number, GeneratorWord>([[cell, []]]);
      for (const { from, element, generator, to } of steps)
        words.set(to, [...words.get(from)!, ...inE(element), letterOf(generator)]);
      for (const [own, word] of words)
        for (const { axis, element } of cells[own].members)
          this.axisWords[axis] = { orbit, word: [...word, ...inE(element)] };
    });
  }

  /** The images under one of `generators`. */
  imagesOf(vectors: Matrix, k: number, matrices = this.matrices): Matrix {
    const { ofE, grades, p } = this;
    return k < ofE.length ? applySigns(vectors, ofE[k], grades, p) : multiply(vectors, matrices[k - ofE.length], p);
  }

  /** Row i is the image of row i under words[i]. */
  moved(vectors: Matrix, words: readonly GeneratorWord[], matrices = this.matrices): Matrix {
    const result = copyMatrix(vectors);
    const done = new Int32Array(words.length);
    // The generators take turns, so that each matrix is applied to many rows at once.
    for (let k = 0; words.some((word, i) => done[i] < word.length); k = (k + 1) % this.generators.length) {
      const rows = range(0, words.length).filter((i) => words[i][done[i]] === k);
      const images = this.imagesOf(selectRows(result, rows), k, matrices);
      rows.forEach((i, row) => {
        result.data.set(rowOf(images, row), i * result.columns);
        done[i]++;
      });
    }
    return result;
  }

  /** Row i is the functional that takes v to the value of `functional` at the image of v under words[i]. */
  composed(functional: Matrix, words: readonly GeneratorWord[]): Matrix {
    const reversed = words.map((word) => word.toReversed());
    const copies = selectRows(functional, new Int32Array(words.length));
    return this.moved(copies, reversed, (this.transposes ??= this.matrices.map(transpose)));
  }
}
