// The expressions of GAP and Magma that make permutations and their groups. They are worked out as they are read.
//
//   expression = factor { ("*" | "/") factor }
//   factor     = selected [ "^" (integer | selected) ]
//   selected   = group "!" atom | atom [ "." integer | "[" integer "]" ]
//   atom       = cycles | numbers | range | list | variable | name of a group | call | constructor | printed group

import { MOST_POINTS } from '../../core/group/limits';
import { identity, type Permutation } from '../../core/group/permutation';
import { GroupMaker, PRINTED_GROUP } from './groupMaker';
import { GroupTextError, type GroupSource } from './groupSource';
import { CYCLE, type LineBreak, type LiteralReader } from './literals';
import { refuseConstruct, refuseFunction } from './unreadable';
import { groupValue, groupOfValue, OPERATIONS, type GroupNames, type Placed, type GroupTextValue } from './values';

const WORD = /[a-z_]\w*/iy;
const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const INTEGER = /-?\d{1,15}(?!\d)/y;
const COERCION = /[a-z]\w{0,30}\s*(?:\(\s*\w+\s*\)\s*)?!/iy;
const RANGE = /\[\s*(\w+)\s*\.\.\s*(\w+)\s*\]/y;
/** A list of rows of numbers, one of which is negative or a fraction. */
const MATRIX = /\[(?:\s*\[[\d\s,]*\]\s*,){0,100}\s*\[[\d\s,]*[-/]/y;
const SYMMETRIC = /^(?:(s)ym(?:metric(?:group)?)?|(a)lt(?:ernating(?:group)?)?)$/i;
export const GENERATORS_OF = /^(generators(ofgroup)?|(small|minimal)generatingset)$/i;

export const GROUP_FUNCTIONS = {
  group: /^(group(withgenerators|bygenerators)?|permutationgroup)$/i,
  subgroup: /^sub(group(nc)?)?$/i,
  permutation: /^perm(list|utation)?$/i,
  identity: /^(id|identity|one)$/i,
  inverse: /^inverse$/i,
  commutator: /^comm(utator)?$/i,
  directProduct: /^directproduct$/i,
  generators: GENERATORS_OF,
  symmetric: SYMMETRIC,
};

const permutation = (images: Permutation): GroupTextValue => ({ kind: 'permutation', images });
const list = (items: readonly Permutation[]): GroupTextValue => ({ kind: 'list', items });

/** Whether these rows are a matrix and no list of permutations. A large square without a 0 counts as mistyped permutations. */
function isMatrix(items: readonly Placed[]): boolean {
  const size = items.length;
  const rows = items.map(({ value }) => (value.kind === 'numbers' ? value.points.map(({ digits }) => +digits) : []));
  if (size < 2 || rows.some(({ length }) => length !== size)) return false;
  const first = rows.flat().includes(0) ? 0 : 1;
  const isPermutation = (row: number[]) => row.sort((x, y) => x - y).every((x, k) => x === k + first);
  return (first === 0 || size === 2) && !rows.every(isPermutation);
}

export class ExpressionReader {
  /** A variable whose value could not be worked out holds the reason. */
  readonly variables = new Map<string, GroupTextValue | GroupTextError>();
  /** Outside all brackets. */
  lineBreak: LineBreak = 'joins';
  /** Only there may a number be the name of a cyclic group. */
  isFirstStatement = true;
  /** Whether a variable has been read since this was last cleared. */
  usedVariable = false;
  private readonly groups: GroupMaker;

  constructor(
    private readonly source: GroupSource,
    private readonly literals: LiteralReader,
    private readonly names?: GroupNames,
  ) {
    this.groups = new GroupMaker(source, literals, names);
  }

  expression(depth: number): Placed {
    const { source } = this;
    source.checkNesting(depth);
    let left = this.placed(() => this.factor(depth));
    for (let sign; (sign = source.take(/[*/]/y));) {
      const [g, h] = [this.element(left), this.element(this.placed(() => this.factor(depth)))];
      left = {
        ...left,
        end: source.at,
        value: permutation(OPERATIONS[sign[0] === '*' ? 'product' : 'quotient'](g, h)),
      };
    }
    return left;
  }

  /** The permutations in a value that is not a group. */
  private elements({ value, start, end }: Placed): readonly Permutation[] {
    if (value.kind === 'list') return value.items;
    if (value.kind === 'permutation') return [value.images];
    if (value.kind === 'numbers') return [this.literals.images(value.points)];
    const found = value.kind === 'group' ? 'a group' : 'a number';
    return this.source.fail(`Expected a permutation, such as (1,2)(3,4) or [2,1,4,3], but found ${found}`, start, end);
  }

  private element(placed: Placed): Permutation {
    if (placed.value.kind === 'list') this.source.failAt('Expected one permutation, but found a list', placed);
    return this.elements(placed)[0];
  }

  private placed(read: () => GroupTextValue): Placed {
    const start = this.source.next;
    return { value: read(), start, end: this.source.at };
  }

  private factor(depth: number): GroupTextValue {
    const { source } = this;
    const base = this.placed(() => this.selected(depth));
    if (!source.take(/\^|\*\*/y)) return base.value;
    const g = this.element(base);
    const bracketed = source.take(/\(\s*(-?\d{1,15})\s*\)|\{\s*(-?\d{1,15})\s*\}/y);
    if (bracketed) return permutation(OPERATIONS.power(g, Number(bracketed[1] ?? bracketed[2])));
    const by = this.placed(() => this.selected(depth + 1));
    return permutation(
      by.value.kind === 'integer' ? OPERATIONS.power(g, by.value.value) : OPERATIONS.conjugate(g, this.element(by)),
    );
  }

  private selected(depth: number): GroupTextValue {
    const { source } = this;
    if (source.take(COERCION)) return permutation(this.element(this.placed(() => this.atom(depth))));
    const [start, isNamed] = [source.next, source.look(WORD) !== null];
    const value = this.atom(depth);
    const selector = isNamed && !source.atLineEnd && source.take(/\.(\d+)|\[\s*(\d+)\s*\]/y);
    if (!selector) return value;
    const place = { start, end: source.at };
    if ('hasOurGenerators' in value && value.hasOurGenerators)
      this.source.failAt('GAP and Magma may have other generators for this group, so write this one in cycles', place);
    const all = value.kind === 'group' ? value.group.generators : this.elements({ value, ...place });
    return permutation(
      all[Number(selector[1] ?? selector[2]) - 1] ?? this.source.failAt('There is no such generator', place),
    );
  }

  private atom(depth: number): GroupTextValue {
    const { source, literals } = this;
    const start = source.next;
    if (source.look(CYCLE)) return permutation(literals.cycles(depth === 0 ? this.lineBreak : 'joins'));
    if (depth === 0 && source.look(this.names ? /\d+[ \t,]+\d/y : /\d/y))
      return { kind: 'numbers', points: literals.bareList() };
    const printed = source.take(PRINTED_GROUP);
    if (printed) return this.groups.printedGroup(printed);
    if (this.isName(depth)) return this.groups.named(source, start);
    const integer = source.take(INTEGER);
    if (integer) return { kind: 'integer', value: Number(integer[0]) };
    const range = source.take(RANGE);
    if (range) return this.range(range);
    if (source.look(MATRIX)) refuseConstruct(source, 'matrices', start, start + 1);
    if (source.take(/\\?(?=\[\s*-?\d+\s*(?![\s*]))/y)) return { kind: 'numbers', points: literals.bracketed(']') };
    if (source.look(/<[\w\s,]*\|/y)) refuseConstruct(source, 'presentation', start, start + 1);
    if (source.takeOne('([{<')) return this.bracketed(depth);

    const word = source.look(WORD)?.[0];
    const variable = this.variables.get(word ?? '');
    if (variable instanceof GroupTextError) throw variable;
    this.usedVariable ||= variable !== undefined;
    if (variable && source.take(WORD)) return variable;
    if (word && source.take(/\w+\s*[(<]/y)) return this.call(word, start, depth + 1);
    if (this.names && depth === 0 && (word || this.isFirstStatement)) return this.groups.named(source, start);
    return source.expected('a permutation, such as (1,2)(3,4) or [2,1,4,3]');
  }

  /** Within brackets a number is a number, and Z(3) is an element of a field. */
  private isName(depth: number): boolean {
    const { source } = this;
    const { at } = source;
    const mayBeNumber = depth > 0 || !this.isFirstStatement || source.look(/\d+\s*;[\s;]*[^\s;]/y);
    if ((mayBeNumber && source.look(/\d(?!\s*[.·]\s*[a-z])/iy)) || (depth > 0 && source.look(/Z\s*\(/y))) return false;
    if (depth === 0) while (!source.look(CYCLE) && source.takeOne('($'));
    const isName = !this.variables.has(source.look(WORD)?.[0] ?? '') && this.names?.isNext(source) === true;
    source.at = at;
    return isName;
  }

  private range({ 1: first, 2: last, index: start }: RegExpExecArray): GroupTextValue {
    const [from, to] = [first, last].map((text) => {
      const variable = this.variables.get(text);
      return variable && 'kind' in variable && variable.kind === 'integer' ? variable.value : Number(text);
    });
    if (!(from >= 1 && from <= to && to <= MOST_POINTS))
      this.source.fail(`A range must lie within the points 1 to ${MOST_POINTS}`, start, this.source.at);
    return { kind: 'numbers', points: identity(to - from + 1).map((k) => ({ digits: `${from + k}`, at: start })) };
  }

  /** Up to the bracket that closes the one at `opening`, or to Magma's options before it. */
  private items(opening: number, depth: number): Placed[] {
    const { source } = this;
    const closing = CLOSING[source.text[opening]];
    const items: Placed[] = [];
    while (source.peek() !== closing && source.peek() !== '') {
      items.push(this.expression(depth));
      source.checkGeneratorCount(items.length, items.at(-1)!.start);
      if (!source.takeOne(',;')) break;
    }
    if (closing !== '>' || source.peek() !== ':') source.close(closing, opening, `a comma or "${closing}"`);
    return items;
  }

  flattened(items: readonly Placed[]): Permutation[] {
    const all: Permutation[] = [];
    for (const item of items) this.source.checkGeneratorCount(all.push(...this.elements(item)), item.start);
    return all;
  }

  private bracketed(depth: number): GroupTextValue {
    const { source } = this;
    const opening = source.at - 1;
    const bracket = source.text[opening];
    // In a list, "[(1,2),(3,4)]" is one permutation to Sage and two to everyone else.
    const sage = bracket === '[' && source.look(/(?:\[\s*\([\d\s,]*\)\s*\]\s*,\s*)*\[\s*\([\d\s,]*\)\s*,\s*(?=\()/y);
    if (sage) {
      const message = 'Write the cycles of one permutation side by side, as in (1,2)(3,4), and not as a list';
      source.fail(message, sage.index + sage[0].length);
    }
    const startsWithWord = source.look(WORD) !== null;
    const items = this.items(opening, depth + 1);
    if (bracket === '(' && items.length === 1) return items[0].value;
    if (isMatrix(items)) refuseConstruct(source, 'matrices', opening);
    // Only Magma has both ":=" and a pair in round brackets.
    if (bracket === '(' && items.length === 2 && startsWithWord && source.text.includes(':='))
      return permutation(OPERATIONS.commutator(this.element(items[0]), this.element(items[1])));
    return bracket === '<' ? groupValue(groupOfValue(this.flattened(items))) : list(this.flattened(items));
  }

  private call(word: string, start: number, depth: number): GroupTextValue {
    const { source } = this;
    const opening = source.at - 1;
    const names = Object.keys(GROUP_FUNCTIONS) as (keyof typeof GROUP_FUNCTIONS)[];
    const name = names.find((key) => GROUP_FUNCTIONS[key].test(word));
    if (source.text[opening] === '<') {
      if (name === 'subgroup' || /^permutationgroup$/i.test(word)) return this.construct(start, opening, depth);
      return name === 'group' ? refuseConstruct(source, 'presentation', start) : refuseFunction(source, word, start);
    }
    if (!name) return refuseFunction(source, word, start);
    if (name === 'identity' && source.take(/\s*[\w$]+\s*\)/y)) return permutation([]);

    // Magma takes the factors of a longer product as a list.
    const inner = name === 'directProduct' ? source.take(/\[/y) : null;
    const items = this.items(inner?.index ?? opening, depth);
    if (inner) source.close(')', opening);
    const place = { start, end: source.at };
    const argument = (k: number) => items[k] ?? this.source.failAt(`"${word}" has too few arguments`, place);
    switch (name) {
      case 'group':
        return groupValue(groupOfValue(this.flattened(items)));
      case 'subgroup':
        return groupValue(groupOfValue(this.flattened(items.slice(1)), this.groups.degreeOfParent(argument(0))));
      case 'permutation':
        return permutation(this.element(argument(0)));
      case 'identity':
        return permutation([]);
      case 'inverse':
        return permutation(OPERATIONS.power(this.element(argument(0)), -1));
      case 'commutator':
        return permutation(OPERATIONS.commutator(this.element(argument(0)), this.element(argument(1))));
      case 'directProduct':
        return this.groups.directProduct(items, start);
      case 'generators': {
        const { value } = argument(0);
        // Only GeneratorsOfGroup keeps the generators in the order in which they were given.
        const hasOurGenerators = !/ofgroup/i.test(word) || ('hasOurGenerators' in value && value.hasOurGenerators);
        return { kind: 'list', items: this.groups.groupIn(argument(0)).generators, hasOurGenerators };
      }
      case 'symmetric':
        return this.groups.symmetric(word[0], argument(0));
    }
  }

  /** Magma's PermutationGroup< n | … > and sub< G | … >. */
  private construct(start: number, opening: number, depth: number): GroupTextValue {
    const { source } = this;
    const stated = source.take(/(?:sym|symmetricgroup|alt|alternatinggroup)\s*\(\s*(\d+)\s*\)(?=\s*\|)|(\d+)/iy);
    const head = stated ? undefined : this.expression(depth);
    const degree = !head
      ? Number(stated![1] ?? stated![2])
      : head.value.kind === 'integer'
        ? head.value.value
        : this.groups.degreeOfParent(head);
    if (!source.takeOne('|')) source.expected('"|"');
    const generators = this.groups.onPoints(degree, start, () => this.flattened(this.items(opening, depth)));
    const options = source.text[source.at - 1] === '>' ? null : source.take(/:([^>]*)>/y);
    const order = /\border\s*:=\s*(\d[\d\s^*]*)(?:,|$)/i.exec(options?.[1] ?? '')?.[1];
    return this.groups.ofOrder(groupOfValue(generators, degree), order, start);
  }
}
