// What the algorithm needs to know of the group G, as plain data. None of it depends on the prime.
// E is the grading subgroup (gradingSubgroup.ts). It acts by signs, so it needs no matrices.

import { negateMod } from '../../field/modulus';
import { orbits as orbitsOf } from '../../group/orbits';
import { samePermutation, type Permutation } from '../../group/permutation';
import { PermutationGroup } from '../../group/permutationGroup';
import { Random } from '../../linear/random';
import { groupOf } from '../../shape/axes';
import type { AxisAction } from '../../shape/problem';
import { chooseGradingSubgroup } from './gradingSubgroup';

/** A cell: an orbit of E on the axes. Each member is the image of `axis` under an element of E. */
export interface OrbitCell {
  readonly axis: number;
  readonly members: readonly { readonly axis: number; readonly element: number }[];
}

export interface OrbitOfAxes {
  /** The orbit's representative a, which E fixes, and the index of the cell {a}. */
  readonly axis: number;
  readonly cell: number;
  /** Indices into `generators`. These elements and E together generate the stabiliser G_a. */
  readonly stabiliser: readonly number[];
  /** τ_a(χ_k) for each k, as an index into `abelian` if it lies in E, and otherwise into `generators`. */
  readonly tau: readonly ({ readonly element: number } | { readonly generator: number })[];
  /** A tree on the orbit's cells: an element of E, then a generator, takes one cell's axis to the next one's. */
  readonly steps: readonly {
    readonly from: number;
    readonly element: number;
    readonly generator: number;
    readonly to: number;
  }[];
}

export interface Symmetry {
  readonly degree: number;
  /** The elements of E. */
  readonly abelian: readonly Permutation[];
  /** The elements of G for which a partial algebra holds a matrix. */
  readonly generators: readonly Permutation[];
  /**
   * Indices into `generators`. These elements and E together generate G. A graded subspace is E-invariant,
   * so it is a G-submodule as soon as they map it into itself.
   */
  readonly closing: readonly number[];
  readonly orbits: readonly OrbitOfAxes[];
  readonly cells: readonly OrbitCell[];
  /** A basis of eigenvectors for E in the permutation module: each is the sum of a cell's axes, signed by a character. */
  readonly orbitSums: readonly { readonly cell: number; readonly grade: number }[];
}

/** Whether an element of E negates the vectors of a grade. */
export function isOdd(grade: number, element: number): boolean {
  let bits = grade & element;
  for (let shift = 4; shift > 0; shift >>= 1) bits ^= bits >> shift;
  return (bits & 1) === 1;
}

/** A residue times the sign by which an element of E acts on the vectors of a grade. */
export function withSign(x: number, grade: number, element: number, p: number): number {
  return isOdd(grade, element) ? negateMod(x, p) : x;
}

// Each generator costs a matrix and a share of every closure, so it pays to look for few.
const TRIES_FOR_FEW_GENERATORS = 4;

/** A few elements that generate the group together with `given`. Those in `preferred` are tried first. */
function completeGenerators(
  group: PermutationGroup,
  given: readonly Permutation[],
  preferred: readonly Permutation[],
  random: Random,
): Permutation[] {
  const start = PermutationGroup.spannedBy(group.degree, given);
  let best: Permutation[] | undefined;
  for (let k = 0; k < TRIES_FOR_FEW_GENERATORS && (!best || best.length > 1); k++) {
    const added: Permutation[] = [];
    const queue = k === TRIES_FOR_FEW_GENERATORS - 1 ? preferred.filter((g) => group.contains(g)) : [];
    for (let reached = start; reached.order < group.order;) {
      const g = queue.shift() ?? group.randomElement(random);
      if (reached.contains(g)) continue;
      added.push(g);
      reached = PermutationGroup.spannedBy(group.degree, [...given, ...added], group.order);
    }
    if (!best || added.length <= best.length) best = added;
  }
  return best!;
}

export function symmetryOf(action: AxisAction, maxGrades: number): Symmetry {
  const { degree, tau } = action;
  const group = groupOf(action);
  const random = new Random(degree);
  const { elements: abelian, axes } = chooseGradingSubgroup(
    group,
    tau,
    orbitsOf(degree, action.generators),
    maxGrades,
    random,
  );
  const generators: Permutation[] = [];
  const indexOf = (g: Permutation): number => {
    const index = generators.findIndex((other) => samePermutation(g, other));
    return index >= 0 ? index : generators.push(g) - 1;
  };
  const local = axes.map((axis) => ({
    axis,
    tau: tau[axis].map((g) => {
      const element = abelian.findIndex((e) => samePermutation(e, g));
      return element >= 0 ? { element } : { generator: indexOf(g) };
    }),
    stabiliser: completeGenerators(group.stabiliser(axis), abelian, generators, random).map(indexOf),
  }));
  const closing = completeGenerators(group, abelian, generators, random).map(indexOf);

  const cells: OrbitCell[] = [];
  const isPlaced = new Uint8Array(degree);
  const addCell = (axis: number): number => {
    const members = abelian.flatMap((e, element) => (isPlaced[e[axis]]++ ? [] : [{ axis: e[axis], element }]));
    return cells.push({ axis, members }) - 1;
  };
  const orbits = local.map((orbit) => {
    const cell = addCell(orbit.axis);
    const steps = [];
    for (let from = cell; from < cells.length; from++) {
      for (const { axis, element } of cells[from].members) {
        for (const generator of closing) {
          const image = generators[generator][axis];
          if (!isPlaced[image]) steps.push({ from, element, generator, to: addCell(image) });
        }
      }
    }
    return { ...orbit, cell, steps };
  });
  const orbitSums = abelian.flatMap((_, grade) =>
    cells.flatMap(({ axis }, cell) =>
      abelian.some((e, element) => e[axis] === axis && isOdd(grade, element)) ? [] : [{ cell, grade }],
    ),
  );
  return { degree, abelian, generators, closing, orbits, cells, orbitSums };
}
