/** The search for isomorphisms modulo a prime: single out vectors until they determine the algebra, and try all their possible images. */
import { orbitOf } from '../../../group/orbits';
import type { Permutation } from '../../../group/permutation';
import { equalMatrices } from '../../../linear/linearMaps';
import { selectRows, zeroMatrix, type Matrix } from '../../../linear/matrix';
import { multiply } from '../../../linear/multiply';
import { Random, trialsFor } from '../../../linear/random';
import { invertMatrix } from '../../../linear/subspace';
import { findCanonicalPoints, pointsDefinedBy, type SetDefinition } from './canonicalPoints';
import { hashOfColours, Marking } from './marking';
import { rowFinder, type Reduction } from './reduction';
import { groupedBy } from '../../../memo';

/** The images that are tried in one search, before it gives up. */
const MOST_NODES = 3000;

/** One of the vectors that are singled out, and what its image must have in common with it. */
interface Level {
  readonly marking: Marking;
  /** The set that it was chosen from. */
  readonly candidates: Matrix;
  /** Present if that set is not the one of the level before. */
  readonly definition?: SetDefinition;
  readonly coloursHash: number;
  readonly colour: number;
  /** The rows of the candidates that have its colour. It is the first. */
  readonly cell: readonly number[];
}

function smallestCell(colours: readonly number[], isDetermined: readonly boolean[]): number[] {
  const cells = groupedBy(colours.keys(), (i) => colours[i]);
  const open = [...cells.values()].filter(([first]) => !isDetermined[first]);
  return open.sort((first, second) => first.length - second.length)[0] ?? [];
}

export class Backtrack {
  /** Whether the search met a limit. If not, it has missed nothing. */
  gaveUp = false;
  private nodes = 0;
  private readonly toCoordinates: Matrix;

  private constructor(
    private readonly levels: readonly Level[],
    private readonly leaf: Marking,
    private readonly axes?: Matrix,
  ) {
    this.toCoordinates = invertMatrix(leaf.basis, leaf.reduction.prime)!;
  }

  /**
   * With `axes`, a search for the maps that take these vectors to the like ones of the target. Without them, a search
   * for all isomorphisms, to which the lemma of canonicalPoints.ts applies. Undefined if no way to search was found.
   */
  static from(source: Reduction, axes?: Matrix): Backtrack | undefined {
    if (!axes && !source.isFaithful) return undefined;
    const levels: Level[] = [];
    let [marking, candidates] = [Marking.of(source), axes ?? zeroMatrix(0, source.dimension)];
    for (let definition: SetDefinition | undefined; !marking.isWhole;) {
      const { colours, isDetermined } = marking.colour(candidates);
      const cell = smallestCell(colours, isDetermined);
      if (cell.length > 0) {
        levels.push({
          marking,
          candidates,
          definition,
          coloursHash: hashOfColours(colours),
          colour: colours[cell[0]],
          cell,
        });
        [marking, definition] = [marking.with(selectRows(candidates, [cell[0]])), undefined];
        continue;
      }
      const found = axes || definition ? undefined : findCanonicalPoints(marking);
      if (!found) return undefined;
      [definition, candidates] = [found.definition, found.points];
    }
    return new Backtrack(levels, marking, axes);
  }

  /** The isomorphisms onto the target, as matrices. Each has passed a random test only, but none that is left out is one. */
  isomorphisms(target: Reduction, axes?: Matrix): Generator<Matrix, void> {
    return this.descend(0, Marking.of(target), axes ?? zeroMatrix(0, target.dimension));
  }

  /** Generators of the group of automorphisms, with the same proviso, and its order. */
  automorphisms(): { generators: Matrix[]; order: bigint } {
    const generators: Matrix[] = [];
    let order = 1n;
    for (const [depth, { marking, candidates, cell }] of [...this.levels.entries()].reverse()) {
      const find = rowFinder(candidates);
      const onCandidates = (g: Matrix): Permutation => find(multiply(candidates, g, marking.reduction.prime));
      const permutations = generators.map(onCandidates);
      const tried = [cell[0]];
      let settled = new Set(orbitOf(permutations, cell[0]));
      for (const i of cell) {
        if (settled.has(i) || this.gaveUp) continue;
        const [found] = this.descend(depth + 1, marking.with(selectRows(candidates, [i])), candidates);
        if (found) permutations.push(onCandidates(generators[generators.push(found) - 1]));
        else tried.push(i);
        if (permutations.some((g) => g.includes(-1))) this.gaveUp = true;
        else settled = new Set(tried.flatMap((x) => orbitOf(permutations, x)));
      }
      if (this.gaveUp) break;
      order *= BigInt(orbitOf(permutations, cell[0]).length);
    }
    return { generators, order };
  }

  private *descend(depth: number, marking: Marking, inherited: Matrix): Generator<Matrix, void> {
    const level = this.levels[depth] as Level | undefined;
    const model = level?.marking ?? this.leaf;
    if (++this.nodes > MOST_NODES) this.gaveUp = true;
    if (this.gaveUp || marking.invariant !== model.invariant || marking.basis.rows !== model.basis.rows) return;
    if (!level) {
      const map = multiply(this.toCoordinates, marking.basis, marking.reduction.prime);
      if (this.seemsRight(map, marking.reduction, inherited)) yield map;
      return;
    }
    const candidates = level.definition ? pointsDefinedBy(marking, level.definition) : inherited;
    if (!candidates) return void (this.gaveUp = true);
    const { colours } = marking.colour(candidates);
    if (hashOfColours(colours) !== level.coloursHash) return;
    for (const [i, colour] of colours.entries()) {
      if (colour === level.colour && !this.gaveUp)
        yield* this.descend(depth + 1, marking.with(selectRows(candidates, [i])), candidates);
    }
  }

  private seemsRight(map: Matrix, target: Reduction, candidates: Matrix): boolean {
    const { reduction: source } = this.leaf;
    const { prime: p, dimension: d } = source;
    if (this.axes && rowFinder(candidates)(multiply(this.axes, map, p)).includes(-1)) return false;
    const random = new Random(1);
    const [u, v] = [random.matrix(trialsFor(p, 40), d, p), random.matrix(trialsFor(p, 40), d, p)];
    const ofImages = target.products(multiply(u, map, p), multiply(v, map, p));
    return equalMatrices(multiply(source.products(u, v), map, p), ofImages);
  }
}
