import { MOST_POINTS } from '../../core/group/limits';
import { identity, type Permutation } from '../../core/group/permutation';
import { GroupSource } from './groupSource';

export { cycleText } from '../../core/group/permutation';
export { GroupTextError } from './groupSource';

export const MOST_GENERATORS = 1000;

export interface GeneratedGroup {
  readonly degree: number;
  readonly generators: readonly Permutation[];
  /** Sentences on how the text was understood, where that was a choice. */
  readonly notes: readonly string[];
}

/** A number as it stands in the text. */
interface Point {
  readonly digits: string;
  readonly at: number;
}

type Written = { readonly cycles: Point[][] } | { readonly images: Point[] };

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const NUMBER = /\d+/y;
const WORD = /[a-z_]\w*/iy;
const CYCLE_START = /\((?!\s*[([])/y;
const IMAGES_START = /\\?\[\s*-?\d/y;
const WRAPPER = /(?:group(?:withgenerators|bygenerators)?|permutationgroup|permlist|perm)\s*(?=\()/iy;
const WHOLE_GROUP = /(?:group\w*|permutationgroup|sub)\s*[(<]|</iy;
const MAGMA_WRAPPER =
  /permutationgroup\s*<\s*(\d+)\s*\||sub\s*<\s*(?:sym|symmetricgroup|alt|alternatinggroup)\s*\(\s*(\d+)\s*\)\s*\|/iy;
const MAGMA_HEADING = /permutation group (?:\w+ )?acting on a set of cardinality (\d+)(?:\s*order *=[\d ^*=]*)?/iy;
const MAGMA_COERCION = /(?:sym\s*\(\s*\d+\s*\)|[a-z]\w{0,30})\s*!/iy;
const MAGMA_IDENTITY = /id\s*\(\s*[\w$]+\s*\)/iy;
const GENERATORS_START =
  /[[{<\\]|\(\s*(?:\)|-?\d+(?:\s*[,)]|\s+-?\d|\s*$)|\(\s*\d+[\s,]+\d)|\d+[ \t,]+\d|(?:group\w*|perm(?:list)?)\s*[([]|permutation ?group|sub\s*<|\w+(?:\(\d+\))?\s*!/iy;

/** Whether the source goes on with generators, and not with a name. */
export const startsWithGenerators = (source: GroupSource) => source.look(GENERATORS_START) !== null;

class GeneratorReader {
  /** The number of points, where the text states it. */
  statedDegree?: Point;
  /** Whether a line break was taken to end a generator. */
  splitAtLines = false;
  private openLists = 0;
  private readonly named = new Map<string, Written[]>();

  constructor(private readonly source: GroupSource) {}

  /** Generators one after another, which may have names; or such names, and then one group made from them. */
  read(): Written[] {
    const { source } = this;
    const heading = source.take(MAGMA_HEADING);
    if (heading) this.statedDegree = { digits: heading[1], at: heading.index };
    const linesSeparate = !/[)\]]\s*[,;]\s*[^\s;]/.test(source.text);
    let all: Written[] = [];
    let isWhole = false;
    let hasLoose = false;
    while (source.peek() !== '') {
      if (isWhole) source.expected('the end of the text after the group');
      const name = source.takeAssignment();
      const start = source.next;
      isWhole = source.look(WHOLE_GROUP) !== null;
      if (isWhole && hasLoose) source.fail('A group cannot follow loose generators');
      hasLoose ||= !name;
      const found = this.item(0, linesSeparate);
      if (name) this.named.set(name, found);
      all = isWhole ? found : [...all, ...found];
      this.checkCount(all, start);
      const isSeparated = source.take(/[,;][\s,;]*|\.\s*$/y) || source.atLineEnd || source.look(IMAGES_START);
      if (!isSeparated && source.peek() !== '') source.expected('a comma or the end of the text');
    }
    return all;
  }

  private checkCount(found: readonly Written[], at: number): void {
    if (found.length > MOST_GENERATORS) this.source.fail(`A group may have at most ${MOST_GENERATORS} generators`, at);
  }

  private item(depth: number, linesSeparate = false): Written[] {
    const { source } = this;
    source.checkNesting(depth);
    const magma = source.take(MAGMA_WRAPPER);
    if (magma) {
      this.statedDegree = { digits: magma[1] ?? magma[2], at: magma.index };
      return this.items(source.text.indexOf('<', magma.index), depth);
    }
    source.take(MAGMA_COERCION);
    if (source.take(MAGMA_IDENTITY)) return [{ cycles: [] }];
    if (!source.take(WRAPPER)) {
      if (source.look(CYCLE_START)) return [this.cycles(linesSeparate)];
      if (source.look(IMAGES_START)) return [{ images: this.bracketed(']') }];
      if (depth === 0 && source.look(NUMBER)) return [{ images: this.bareImages() }];
    }
    if (source.takeOne('([{<')) return this.items(source.at - 1, depth);
    const named = this.named.get(source.look(WORD)?.[0] ?? '');
    if (!named) source.expected('a permutation, such as (1,2)(3,4) or [2,1,4,3]');
    source.take(WORD);
    return named!;
  }

  private items(opening: number, depth: number): Written[] {
    const { source } = this;
    const closing = CLOSING[source.text[opening]];
    const isInnerList = closing === ']' && this.openLists++ > 0;
    const found: Written[] = [];
    while (source.peek() !== closing && source.peek() !== '') {
      const start = source.next;
      // In a list, "[(1,2),(3,4)]" is one permutation to Sage and two to everyone else.
      if (isInnerList && found.length === 1 && 'cycles' in found[0])
        source.fail('Write the cycles of one permutation side by side, as in (1,2)(3,4), and not as a list', start);
      found.push(...this.item(depth + 1));
      this.checkCount(found, start);
      if (!source.takeOne(',;')) break;
    }
    source.close(closing, opening, `a comma or "${closing}"`);
    if (closing === ']') this.openLists--;
    return found;
  }

  private cycles(linesSeparate: boolean): Written {
    const { source } = this;
    const cycles: Point[][] = [];
    do cycles.push(this.bracketed(')'));
    while (source.peek() === '(' && !(linesSeparate && source.atLineEnd));
    if (source.peek() === '(') this.splitAtLines = true;
    return { cycles };
  }

  private point(): Point | undefined {
    const match = this.source.take(NUMBER);
    if (!match && this.source.look(/-\s*\d/y)) this.source.fail('Points are counted from 1, and cannot be negative');
    return match ? { digits: match[0], at: match.index } : undefined;
  }

  private bracketed(closing: string): Point[] {
    const { source } = this;
    source.takeOne('\\');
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

  private bareImages(): Point[] {
    const points: Point[] = [];
    do points.push(this.point()!);
    while (!this.source.atLineEnd && (this.source.take(/,[ \t]*(?=\d)/y) || this.source.look(NUMBER)));
    return points;
  }
}

const pointsOf = (written: Written) => ('images' in written ? written.images : written.cycles.flat());

/** Papers write (12)(34) for (1,2)(3,4). Read in any other way, such cycles would move nothing. */
function splitDigits(written: readonly Written[]): Written[] | undefined {
  const cycles = written.flatMap((one) => ('cycles' in one ? one.cycles : []));
  if (cycles.some(({ length }) => length > 1) || !cycles.some(([point]) => point?.digits.length > 1)) return undefined;
  const split = ({ digits, at }: Point) => [...digits].map((digit, k) => ({ digits: digit, at: at + k }));
  return written.map((one) => ('cycles' in one ? { cycles: one.cycles.map((cycle) => cycle.flatMap(split)) } : one));
}

function permutationOf(source: GroupSource, written: Written, first: number, degree: number): Permutation {
  const images = identity(degree);
  const seen = new Set<number>();
  for (const { digits, at } of pointsOf(written)) {
    const fail = (message: string) => source.fail(message, at, at + digits.length);
    const x = Number(digits);
    if (seen.has(x))
      fail(
        'images' in written
          ? `This list is no permutation: ${x} occurs twice`
          : `The point ${x} occurs twice in one permutation. Cycles must be disjoint, and generators are separated by commas`,
      );
    if ('images' in written && x - first >= written.images.length)
      fail(`This list is no permutation: it holds ${x}, but its length is ${written.images.length}`);
    seen.add(x);
  }
  const valueOf = ({ digits }: Point) => Number(digits) - first;
  if ('images' in written) written.images.forEach((point, x) => (images[x] = valueOf(point)));
  else
    for (const cycle of written.cycles)
      cycle.forEach((point, k) => (images[valueOf(point)] = valueOf(cycle[(k + 1) % cycle.length])));
  return images;
}

/** Reads generators from the rest of the source. With `within`, they act on that many points, counted from 1. */
export function readGenerators(source: GroupSource, within?: number): GeneratedGroup {
  const reader = new GeneratorReader(source);
  const read = [...new Set(reader.read())];
  const notes: string[] = [];
  const split = splitDigits(read);
  const written = split ?? read;
  if (split) notes.push('Each digit in a cycle was read as a point.');
  if (reader.splitAtLines) notes.push('Each line was read as one generator.');

  const points = written.flatMap(pointsOf);
  const zero = points.find(({ digits }) => Number(digits) === 0);
  if (zero && within !== undefined) source.fail('Points are counted from 1 here, so there is no point 0', zero.at);
  if (zero) notes.push('The points were counted from 0; each has been raised by 1.');
  const first = zero ? 0 : 1;

  const { statedDegree } = reader;
  if (statedDegree && Number(statedDegree.digits) > MOST_POINTS)
    source.fail(`A group may act on at most ${MOST_POINTS} points`, statedDegree.at);
  const stated = within ?? (statedDegree && Number(statedDegree.digits));
  let degree = Math.max(stated ?? 1, 1);
  for (const { digits, at } of points) {
    degree = Math.max(degree, Number(digits) - first + 1);
    if (degree <= (stated ?? MOST_POINTS)) continue;
    const limit =
      stated === undefined ? `a group may act on at most ${MOST_POINTS} points` : `the group acts on ${stated} points`;
    source.fail(`This point is too large: ${limit}`, at, at + digits.length);
  }
  const generators = written.map((one) => permutationOf(source, one, first, degree));
  return { degree, generators: generators.length > 0 ? generators : [identity(degree)], notes };
}

/** Generators in cycles or as lists of images, bare or as GAP and Magma write them. */
export function parseGenerators(text: string): GeneratedGroup {
  return readGenerators(new GroupSource(text));
}

/** Generators of a subgroup of a group on `degree` points. An empty text, or "1", gives the trivial subgroup. */
export function parseSubgroup(text: string, degree: number): Permutation[] {
  return [...readGenerators(new GroupSource(text), degree).generators];
}
