// Permutations as they are written out: in cycles, or as lists of images.

import { MOST_POINTS } from '../../core/group/limits';
import { identity, type Permutation } from '../../core/group/permutation';
import type { GroupSource } from './groupSource';

/** A number as it stands in the text. */
export interface Point {
  readonly digits: string;
  readonly at: number;
}

/** What a line break between two cycles means. */
export type LineBreak = 'joins' | 'separates' | 'joins if indented';

/** Thrown at the first point 0. The whole text is then read again, counting from 0. */
export class CountsFromZero extends Error {
  constructor(readonly at: number) {
    super('The points count from 0');
  }
}

export const CYCLE = /\(\s*(?:\)|-?\d+(?:\s*[,)]|\s+-?\d|\s*$))/y;
const NUMBER = /\d+/y;

/** GAP and Magma break a line before a cycle that would pass this column, or one a little to its right. */
const LINE_WIDTH = 76;

const LONG_CYCLE = /(?<![\w}][ \t]{0,9})\(\s*\d+[\s,]+\d/;

const valuesOf = (cycles: readonly (readonly Point[])[]) => cycles.flat().map(({ digits }) => Number(digits));

export class LiteralReader {
  /** Papers write (12)(34) for (1,2)(3,4). Read in any other way, such cycles would move nothing. */
  private readonly splitsDigits: boolean;

  constructor(
    private readonly source: GroupSource,
    private readonly notes: Set<string>,
    private readonly first: 0 | 1,
    /** The number of points, where it is known. */
    public degree?: number,
  ) {
    this.splitsDigits = !LONG_CYCLE.test(source.text);
  }

  point(): Point | undefined {
    const match = this.source.take(NUMBER);
    if (!match && this.source.look(/-\s*\d/y)) this.source.fail('Points are counted from 1, and cannot be negative');
    return match ? { digits: match[0], at: match.index } : undefined;
  }

  /** From the next character, which opens the bracket. */
  bracketed(closing: string): Point[] {
    const { source } = this;
    const opening = source.next;
    source.at = opening + 1;
    const points: Point[] = [];
    for (let point = this.point(); point; point = this.point()) {
      points.push(point);
      source.takeOne(',');
    }
    source.close(closing, opening, `a number or "${closing}"`);
    return points;
  }

  /** The numbers up to the end of the line. */
  bareList(): Point[] {
    const points: Point[] = [];
    do points.push(this.point()!);
    while (!this.source.atLineEnd && (this.source.take(/,[ \t]*(?=\d)/y) || this.source.look(NUMBER)));
    return points;
  }

  cycles(lineBreak: LineBreak): Permutation {
    const { source } = this;
    const start = source.next;
    const cycles = this.cyclesOfLine();
    while (source.peek() === '(' && this.goesOn(cycles, start, lineBreak)) cycles.push(...this.cyclesOfLine());
    const images = identity(this.checked(cycles.flat(), false));
    for (const cycle of cycles)
      cycle.forEach((point, k) => (images[this.indexOf(point)] = this.indexOf(cycle[(k + 1) % cycle.length])));
    return images;
  }

  images(points: readonly Point[]): Permutation {
    this.checked(points, true);
    return points.map((point) => this.indexOf(point));
  }

  private cyclesOfLine(): Point[][] {
    const cycles: Point[][] = [];
    do {
      const cycle = this.bracketed(')');
      const isRunTogether = this.splitsDigits && cycle.length === 1 && cycle[0].digits.length > 1;
      if (isRunTogether) this.notes.add('Each digit in a cycle was read as a point.');
      cycles.push(isRunTogether ? [...cycle[0].digits].map((digits, k) => ({ digits, at: cycle[0].at + k })) : cycle);
      this.source.checkPointCount(cycles.length);
    } while (this.source.peek() === '(' && !this.source.atLineEnd);
    return cycles;
  }

  private columnOf(at: number): number {
    return at - this.source.text.lastIndexOf('\n', at - 1) - 1;
  }

  /** Whether the next line holds more cycles of the permutation that began at `start`. */
  private goesOn(cycles: readonly Point[][], start: number, lineBreak: LineBreak): boolean {
    if (lineBreak === 'joins') return true;
    const { source } = this;
    const { at, next } = source;
    const isIndented = this.columnOf(next) > this.columnOf(start);
    if (lineBreak === 'joins if indented' && isIndented) return true;

    // A system prints disjoint cycles in the order of their first points, and breaks a line only when it is full.
    const following = this.cyclesOfLine();
    source.at = at;
    const used = new Set(valuesOf(cycles));
    const couldFollow =
      valuesOf(following)[0] > valuesOf(cycles.slice(-1))[0] && !valuesOf(following).some((x) => used.has(x));
    const isFull = this.columnOf(at) + source.text.indexOf(')', next) + 1 - next > LINE_WIDTH;
    if (couldFollow && (isIndented || isFull)) {
      const advice = 'Put commas between the generators.';
      source.fail('This line may be a new generator, or the rest of the one above', next, next + 1, advice);
    }
    if (lineBreak === 'separates') this.notes.add('Each line was read as one generator.');
    return false;
  }

  private indexOf({ digits }: Point): number {
    return Number(digits) - this.first;
  }

  /** Gives the least number of points on which they can be a permutation. */
  private checked(points: readonly Point[], areImages: boolean): number {
    const zero = this.first === 1 && points.find(({ digits }) => Number(digits) === 0);
    if (zero) throw new CountsFromZero(zero.at);
    const seen = new Set<number>();
    let degree = 0;
    for (const point of points) {
      const fail = (message: string) => this.source.fail(message, point.at, point.at + point.digits.length);
      const x = Number(point.digits);
      degree = Math.max(degree, this.indexOf(point) + 1);
      if (degree > (this.degree ?? MOST_POINTS)) {
        const limit = this.degree ? `the group acts on ${this.degree}` : `a group may act on at most ${MOST_POINTS}`;
        fail(`This point is too large: ${limit} points`);
      }
      if (seen.has(x))
        fail(
          areImages
            ? `This list is no permutation: ${x} occurs twice`
            : `The point ${x} occurs twice in one permutation. Cycles must be disjoint, and generators are separated by commas`,
        );
      if (areImages && degree > points.length)
        fail(`This list is no permutation: it holds ${x}, but its length is ${points.length}`);
      seen.add(x);
    }
    return degree;
  }
}
