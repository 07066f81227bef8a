// The groups that a transcript makes in other ways than from a list of generators.

import { MOST_POINTS } from '../../core/group/limits';
import { identity, type Permutation } from '../../core/group/permutation';
import { PermutationGroup } from '../../core/group/permutationGroup';
import { directProduct } from '../../core/group/products';
import { GroupSource } from './groupSource';
import { CYCLE, type LiteralReader } from './literals';
import { refuseConstruct } from './unreadable';
import { groupValue, groupOfValue, type GroupNames, type Placed, type TypedGroup, type GroupTextValue } from './values';

/** The most groups in one text. Each may take seconds to build, or to compare with its stated order. */
const MOST_GROUPS = 50;

export const PRINTED_GROUP =
  /(permutation|symmetric|alternating) group (?:\S+ )?acting on a set of cardinality (\d+)(?:\s*order *= *(\d[\d ^*]*)(?:=[\d ^*]*)?)?/iy;

export class GroupMaker {
  private count = 0;

  constructor(
    private readonly source: GroupSource,
    private readonly literals: LiteralReader,
    private readonly names?: GroupNames,
  ) {}

  named(from: GroupSource, start: number): GroupTextValue {
    this.countGroup(start);
    return groupValue(this.names!.read(from), true);
  }

  directProduct(items: readonly Placed[], start: number): GroupTextValue {
    const factors = items.map((item) => this.groupIn(item));
    if (factors.length === 0) this.source.fail('A direct product needs a factor', start);
    this.countGroup(start);
    this.source.checkGeneratorCount(factors.flatMap(({ generators }) => generators).length, start);
    const degree = factors.reduce((sum, factor) => sum + factor.degree, 0);
    this.source.checkPointCount(degree, start, this.source.at);
    const name = factors.every((factor) => factor.name) ? factors.map((factor) => factor.name).join('x') : undefined;
    return groupValue({ ...directProduct(factors), name, notes: factors.flatMap(({ notes }) => notes) }, true);
  }

  /** The symmetric or alternating group on a number of points, or on a list of them. */
  symmetric(letter: string, placed: Placed): GroupTextValue {
    const { value, start } = placed;
    if (value.kind !== 'integer' && value.kind !== 'numbers')
      this.source.failAt('Expected a number, or a list of points', placed);
    const listed = value.kind === 'numbers' ? value.points.map(({ digits }) => Number(digits) - 1) : undefined;
    const size = listed?.length ?? (value.kind === 'integer' ? value.value : 0);
    if (!this.names || size < 1 || size > MOST_POINTS || listed?.some((x) => x < 0 || x >= MOST_POINTS))
      this.source.failAt(`Expected points within 1 to ${MOST_POINTS}`, placed);
    const whole = this.named(new GroupSource(`${letter}${new Set(listed).size || size}`), start);
    const points = [...new Set(listed)].sort((x, y) => x - y);
    if (points.every((x, k) => x === k)) return whole;
    const moved = this.groupIn({ ...placed, value: whole }).generators.map((g) => {
      const images = identity(points.at(-1)! + 1);
      points.forEach((x, k) => (images[x] = points[g[k]]));
      return images;
    });
    return groupValue(groupOfValue(moved), true);
  }

  /**
   * The number of points of the group that a subgroup is taken in, where GAP and Magma must agree with us on it. A linear
   * group is refused, as there it consists of matrices.
   */
  degreeOfParent(parent: Placed): number | undefined {
    const { name, degree } = this.groupIn(parent);
    if (/^(GL|SL|Sp)\d/.test(name ?? '')) refuseConstruct(this.source, 'matrices', parent.start, parent.end);
    return /^([SA]\d+)?$/.test(name ?? '') ? degree : undefined;
  }

  onPoints<R>(degree: number | undefined, at: number, read: () => R): R {
    this.source.checkPointCount(degree ?? 0, at);
    const outer = this.literals.degree;
    this.literals.degree = Math.min(degree ?? MOST_POINTS, outer ?? MOST_POINTS);
    try {
      return read();
    } finally {
      this.literals.degree = outer;
    }
  }

  /** As Magma prints one: a heading, and a generator on each line, with the rest of a long one indented further. */
  printedGroup({ 1: kind, 2: points, 3: order, index: start }: RegExpExecArray): GroupTextValue {
    const { source, literals } = this;
    const degree = Number(points);
    if (kind.toLowerCase() !== 'permutation')
      return this.symmetric(kind[0], { value: { kind: 'integer', value: degree }, start, end: source.at });
    const generators: Permutation[] = [];
    const lineBreak = /\)\s*,\s*\(/.test(source.text) && source.prompts.length === 0 ? 'joins' : 'joins if indented';
    this.onPoints(degree, start, () => {
      while (source.look(CYCLE) || source.look(/id\s*\(/iy)) {
        generators.push(source.take(/id\s*\(\s*[\w$]+\s*\)/iy) ? [] : literals.cycles(lineBreak));
        source.checkGeneratorCount(generators.length, start);
        source.takeOne(',');
      }
    });
    if (generators.length === 0 && order?.trim() !== '1')
      source.fail('Magma printed no generators here', start, source.at, 'Paste what it prints for Generators(G);');
    return this.ofOrder(groupOfValue(generators, degree), order, start);
  }

  /** A stated order, such as "24" or "2^3 * 3", guards against a text that was cut short or misread. */
  ofOrder(made: TypedGroup, stated: string | undefined, start: number): GroupTextValue {
    if (stated === undefined) return groupValue(made);
    this.countGroup(start);
    const powers = [...stated.slice(0, 500).matchAll(/(\d+)(?:\s*\^\s*(\d{1,3}))?/g)];
    const expected = powers.reduce((n, [, base, exponent = '1']) => n * BigInt(base) ** BigInt(exponent), 1n);
    const { order } = this.source.refusingFrom(start, () => PermutationGroup.generatedBy(made.degree, made.generators));
    if (order === expected) return groupValue(made);
    const message = `The text states the order ${stated.trim()}, but its generators give ${order}`;
    return this.source.fail(message, start, this.source.at, 'See that all are there, with commas between them.');
  }

  groupIn(placed: Placed): TypedGroup {
    return placed.value.kind === 'group' ? placed.value.group : this.source.failAt('Expected a group', placed);
  }

  private countGroup(at: number): void {
    if (++this.count > MOST_GROUPS) this.source.fail(`A text may make at most ${MOST_GROUPS} groups`, at);
  }
}
