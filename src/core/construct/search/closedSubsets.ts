// The proper closed sets of axes that three or four axes generate, one for each class under G.

import { orbitOf } from '../../group/orbits';
import type { Permutation } from '../../group/permutation';
import { charge } from '../../linear/meter';
import { Random } from '../../linear/random';
import { getOrCompute, memoised } from '../../memo';
import { closeAxes, groupOf, orbitalsOf, restrictAction } from '../../shape/axes';
import type { AxisAction } from '../../shape/problem';
import { mix } from './configuration';

const MOST_GENERATORS = 4;
// Small groups on many axes have thousands of classes, and the first few hundred tell nearly as much.
const MOST_CLASSES = 400;
// So many elements of a stabiliser are tried when looking for one set inside another.
const STABILISER_SAMPLE = 96;

export class ClosedSubset {
  /** The number of orbits of the set's own Miyamoto group on it. */
  readonly orbitCount: number;
  private restricted?: AxisAction;
  private readonly containers = new Map<ClosedSubset, boolean>();
  private conjugates?: (readonly number[])[];

  constructor(
    private readonly whole: AxisAction,
    readonly generators: readonly number[],
    readonly axes: readonly number[],
  ) {
    const miyamoto = generators.flatMap((x) => whole.tau[x]);
    this.orbitCount = new Set(generators.map((x) => Math.min(...orbitOf(miyamoto, x)))).size;
  }

  /** The action on the set, with its stabiliser as the group. */
  get action(): AxisAction {
    return (this.restricted ??= restrictAction(this.whole, this.axes));
  }

  /** True only if a conjugate lies in the other set. It may miss one, which costs time and nothing else. */
  liesIn(other: ClosedSubset): boolean {
    if (this.axes.length >= other.axes.length) return false;
    return getOrCompute(this.containers, other, () => {
      const group = groupOf(this.whole);
      const members = new Set(other.axes);
      const fits = (g?: Permutation): boolean =>
        !!g && this.withFirstAxisFixed().some((axes) => axes.every((x) => members.has(g[x])));
      return other.axes.some((x) => fits(group.transporter(this.generators[0], x)));
    });
  }

  private withFirstAxisFixed(): (readonly number[])[] {
    if (!this.conjugates) {
      const stabiliser = groupOf(this.whole).stabiliser(this.generators[0]);
      const random = new Random(0);
      const elements =
        stabiliser.order <= STABILISER_SAMPLE
          ? [...stabiliser.elements()]
          : Array.from({ length: STABILISER_SAMPLE }, () => stabiliser.randomElement(random));
      this.conjugates = elements.map((g) => this.generators.map((x) => g[x]));
    }
    return this.conjugates;
  }
}

/** Largest first. Classes are told apart by their orbits on pairs, so a rare one may be missed. */
export const closedSubsetsOf = memoised((action: AxisAction): ClosedSubset[] => {
  const { degree, tau } = action;
  const { list, ofPair } = orbitalsOf(action);
  const seen = new Set<string>();
  const found: ClosedSubset[] = [];
  const consider = (generators: readonly number[]): void => {
    const axes = closeAxes(tau, generators);
    if (axes.length === degree) return;
    let total = 0;
    for (const x of axes) {
      let row = 0;
      for (const y of axes) row = (row + mix(ofPair[x * degree + y] + 1, 0)) | 0;
      total = (total + mix(row, 1)) | 0;
    }
    charge(0, 4 * axes.length ** 2);
    const key = `${axes.length} ${total}`;
    if (!seen.has(key)) found.push(new ClosedSubset(action, generators, axes));
    seen.add(key);
  };
  for (const { pair } of list) if (pair[0] !== pair[1]) consider(pair);
  const dihedral = found.length;
  for (const { generators, axes } of found) {
    if (generators.length === MOST_GENERATORS || found.length > dihedral + MOST_CLASSES) break;
    const members = new Set(axes);
    for (let x = 0; x < degree; x++) if (!members.has(x)) consider([...generators, x]);
  }
  return found.slice(dihedral, dihedral + MOST_CLASSES).sort((x, y) => y.axes.length - x.axes.length);
});
