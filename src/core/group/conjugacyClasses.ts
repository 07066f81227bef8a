// The conjugacy classes of a group that is small enough to list. An element is known by its images of the chain's base.

import { compose, identity, type Permutation } from './permutation';
import type { PermutationGroup } from './permutationGroup';

/** One byte is kept for each element. */
const MOST_LISTED_ELEMENTS = 2 ** 28;
const UNSEEN = 255;

/** The elements of a subgroup, each with a word in the generators. Bit k of a word tells whether generator k occurs oddly often. */
export interface ListedSubgroup {
  readonly elements: readonly (readonly number[])[];
  readonly words: readonly number[];
  /** Words for the identity. They generate all of those. */
  readonly relators: ReadonlySet<number>;
}

export class ConjugacyClasses {
  readonly representatives: Permutation[] = [];
  private readonly base: number[];
  /** For each level: the place of each point in its orbit, and for each place the elements to that point and back. */
  private readonly levels: { places: Int32Array; to: Permutation[]; from: Permutation[] }[];
  private readonly classes: Uint8Array;

  private constructor(private readonly group: PermutationGroup) {
    this.base = group.chain.map(({ point }) => point);
    this.levels = group.chain.map((level) => {
      const places = new Int32Array(group.degree);
      level.orbit.forEach((x, k) => (places[x] = k));
      return { places, to: level.orbit.map((x) => level.to(x)), from: level.orbit.map((x) => level.from(x)) };
    });
    this.classes = new Uint8Array(Number(group.order)).fill(UNSEEN);
  }

  /** Undefined if there are too many elements or classes. */
  static of(group: PermutationGroup): ConjugacyClasses | undefined {
    if (group.order > MOST_LISTED_ELEMENTS) return undefined;
    const found = new ConjugacyClasses(group);
    for (let first = 0; first >= 0; first = found.classes.indexOf(UNSEEN, first)) {
      if (found.representatives.length === UNSEEN) return undefined;
      found.addClass(first);
    }
    return found;
  }

  /** The class of g, or of k·g for an element k of a listed subgroup. */
  classOf(g: Permutation, k: readonly number[] = this.base): number {
    return this.classes[this.numberOf(k.map((x) => g[x]))];
  }

  /** The subgroup that at most 31 elements generate, unless its order passes the limit. */
  list(generators: readonly Permutation[], limit = Infinity): ListedSubgroup | undefined {
    const [elements, words, relators] = [[this.base], [0], new Set<number>()];
    const places = new Map([[0, 0]]);
    for (let i = 0; i < elements.length; i++) {
      if (elements.length > limit) return undefined;
      generators.forEach((g, k) => {
        const [images, word] = [elements[i].map((x) => g[x]), words[i] ^ (1 << k)];
        const number = this.numberOf(images.slice());
        const place = places.get(number);
        if (place !== undefined) return void relators.add(word ^ words[place]);
        places.set(number, elements.length);
        elements.push(images);
        words.push(word);
      });
    }
    return { elements, words, relators };
  }

  /** Sifts the images of the base, which it overwrites. The identity has the number 0. */
  private numberOf(images: number[]): number {
    const { levels } = this;
    let number = 0;
    for (let i = 0; i < levels.length; i++) {
      const { places, from } = levels[i];
      const place = places[images[i]];
      for (let j = i + 1, back = from[place]; j < levels.length; j++) images[j] = back[images[j]];
      number = number * from.length + place;
    }
    return number;
  }

  /** Writes the factors of the element with this number, in the order in which they act. */
  private factorise(number: number, factors: Permutation[]): Permutation[] {
    for (let i = this.levels.length - 1, k = 0; i >= 0; i--, k++) {
      const { to } = this.levels[i];
      factors[k] = to[number % to.length];
      number = Math.floor(number / to.length);
    }
    return factors;
  }

  private addClass(first: number): void {
    const { base, classes, group, representatives } = this;
    const [factors, images] = [this.factorise(first, []), base.slice()];
    const own = representatives.push(factors.reduce(compose, identity(group.degree))) - 1;
    const conjugators = group.fewGenerators().map((s) => ({ s, before: base.map((x) => s.indexOf(x)) }));
    classes[first] = own;
    for (const stack = [first]; stack.length > 0;) {
      this.factorise(stack.pop()!, factors);
      for (const { s, before } of conjugators) {
        for (let i = 0; i < base.length; i++) {
          let x = before[i];
          for (let k = 0; k < factors.length; k++) x = factors[k][x];
          images[i] = s[x];
        }
        const number = this.numberOf(images);
        if (classes[number] === UNSEEN) stack.push(number);
        classes[number] = own;
      }
    }
  }
}
