import { InputError } from '../core/errors';
import { checkPointCount } from '../core/group/limits';
import { identity } from '../core/group/permutation';
import { PermutationGroup } from '../core/group/permutationGroup';
import { directProduct, wreathProduct } from '../core/group/products';
import { MOST_GENERATORS, type GroupSource } from '../formats/group/groupSource';
import { parseGroup } from '../formats/group/groupText';
import type { GroupNames, TypedGroup } from '../formats/group/values';
import { GROUP_FAMILIES, type NamedGroup } from './namedGroups';

/** The longest name, in characters. Each group in a name is built as it is read. */
const MOST_NAME_LENGTH = 200;

/** Products of wreath products of powers of named groups. */
class NameReader {
  /** The total degree of the groups named so far. The whole has about as many points or more, so it can be refused early. */
  private points = 0;

  private readonly start: number;

  constructor(private readonly source: GroupSource) {
    this.start = source.next;
  }

  /** The group that the text since `start` names. */
  private at(start: number, make: () => NamedGroup): NamedGroup {
    return this.source.refusingFrom(start, () => {
      const group = make();
      if (group.generators.length <= MOST_GENERATORS) return group;
      throw new InputError(`This group needs more than ${MOST_GENERATORS} generators, which is the limit`);
    });
  }

  product(depth: number): NamedGroup {
    const start = this.source.next;
    const factors = [this.wreath(depth)];
    while (this.source.take(/[x*]|\\times/iy)) factors.push(this.wreath(depth));
    if (factors.length === 1) return factors[0];
    const name = factors.map((factor) => factor.name).join('x');
    return this.at(start, () => ({ ...directProduct(factors), name, notes: factors.flatMap(({ notes }) => notes) }));
  }

  private wreath(depth: number): NamedGroup {
    const start = this.source.next;
    let group = this.power(depth);
    while (this.source.take(/\\?wr/iy)) {
      const [base, top] = [group, this.power(depth)];
      const notes = [...base.notes, ...top.notes];
      group = this.at(start, () => ({ ...wreathProduct(base, top), name: `${base.name} wr ${top.name}`, notes }));
    }
    return group;
  }

  private power(depth: number): NamedGroup {
    const start = this.source.next;
    const base = this.single(depth);
    if (!this.source.takeOne('^')) return base;
    const match =
      this.source.take(/0*([1-9]\d*)|\{\s*([1-9]\d*)\s*\}/y) ?? this.source.expected('an exponent of at least 1');
    const exponent = Number(match[1] ?? match[2]);
    return this.at(start, () => {
      checkPointCount(exponent * base.degree);
      return { ...base, ...directProduct(identity(exponent).map(() => base)), name: `${base.name}^${exponent}` };
    });
  }

  private single(depth: number): NamedGroup {
    const source: GroupSource = this.source;
    const start = source.next;
    if (source.text.slice(this.start, start).replaceAll(/\s+/g, ' ').length > MOST_NAME_LENGTH)
      source.fail(`The name of a group may have at most ${MOST_NAME_LENGTH} characters`);
    for (const { pattern, make } of GROUP_FAMILIES) {
      const match = source.take(pattern);
      if (!match) continue;
      const [first, second] = match.slice(2).filter(Boolean).map(Number);
      return this.at(start, () => {
        const group = make(match[1].toUpperCase(), first, second);
        checkPointCount((this.points += group.degree));
        return group;
      });
    }
    if (source.takeOne('(')) {
      source.checkNesting(depth + 1);
      const inner = this.product(depth + 1);
      source.close(')', start);
      return { ...inner, name: `(${inner.name})` };
    }
    const word = source.look(/[a-z][\w]{0,30}/iy)?.[0];
    if (!word) source.expected('the name of a group, such as S5, or generators, such as (1,2), (1,2,3)');
    return source.fail(
      `"${word}" is not the name of a known group. Try one like S5, A6, D8, C2^3, PSL(2,7), U3(3), M11 or W(E6), or give generators`,
      start,
      start + word.length,
    );
  }
}

const NAMES: GroupNames = {
  isNext: (source) => GROUP_FAMILIES.some(({ pattern }) => source.look(pattern)),
  read(source) {
    source.takeOne('$');
    const { name, degree, generators, notes } = new NameReader(source).product(0);
    if (source.look(/[:#]|\.\s*[^\s;]/y))
      source.fail('A name with ".", ":" or "#" does not determine a group: give its generators');
    return { name, degree, generators, notes };
  },
};

/** A group by name, by generators or as a transcript of GAP or Magma. A fault in the text throws a GroupTextError. */
export function readGroup(text: string): TypedGroup {
  return parseGroup(text, NAMES);
}

/** The same, with the group that it generates. */
export function readGeneratedGroup(text: string): TypedGroup & { group: PermutationGroup } {
  const read = readGroup(text);
  return { ...read, group: PermutationGroup.generatedBy(read.degree, read.generators) };
}
