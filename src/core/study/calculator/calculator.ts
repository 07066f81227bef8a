import type { CheckedAlgebra } from '../../algebra/checkedAlgebra';
import { decompose } from '../../algebra/verify/decomposition';
import { InputError, quote } from '../../errors';
import { inverseOf, rowSpace } from '../../exact/echelon';
import { basisVectors, combination, type ExactMatrix } from '../../exact/exactMatrix';
import { fromVectors, writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import { divide, power } from '../../field/scalars';
import { powerOf } from '../elements/automorphisms';
import { identityOf } from '../properties/identity';
import { asStudied, formOf, type StudiedAlgebra } from '../studiedAlgebra';
import { identityIn } from '../subspaces/restriction';
import { productSpace, sumOf, wholeAlgebra } from '../subspaces/subspaces';
import { Arguments, type Argument } from './arguments';
import { ExpressionError, fail, isName, numbered, questionNamed, Tokens } from './calculatorSyntax';
import { FUNCTIONS, type Context } from './functions';
import { isAtCycle, isAtPermutation, isGroupName, readPermutation } from './permutations';
import { checkSize, checkWorkable } from './sizes';
import {
  calculationOf,
  NOUNS,
  rowsOf,
  subspace,
  valueOf,
  type Calculation,
  type Operand,
  type Variables,
} from './values';

export { ExpressionError, type Calculation, type Variables };

const MAX_NESTING = 50;
const MAX_EXPONENT = 64;

/** Runs `task`, and gives any fault in it this place in the text, unless it has one. */
function at<R>(offset: number, task: () => R): R {
  try {
    return task();
  } catch (error) {
    if (error instanceof InputError && !(error instanceof ExpressionError)) fail(error.message, offset);
    throw error;
  }
}

/** Evaluates as it parses, by recursive descent. */
export class Calculator<T> {
  private readonly algebra;
  private readonly field;
  private depth = 0;
  private unit?: ExplicitMatrix<T>;
  /** The bracket after `id`, if it had to be read to see that it is a factor. */
  private readAhead?: { readonly value: Operand<T>; readonly end: number };

  constructor(
    private readonly context: Context<T>,
    private readonly tokens: Tokens,
    private readonly variables: Variables<T>,
  ) {
    this.algebra = context.algebra;
    this.field = context.algebra.table.field;
  }

  /** The value of all the text that is left. */
  rest(): Operand<T> {
    const value = this.sum();
    this.tokens.expectEnd();
    return value;
  }

  /** Expressions in brackets, with commas between them. With `mayBeNone`, the brackets may be empty or missing. */
  arguments(mayBeNone = false): Arguments<T> {
    const { tokens } = this;
    const list: Argument<T>[] = [];
    if (mayBeNone && tokens.peek() !== '(') return new Arguments(list, tokens.offset);
    tokens.expect('(');
    if (!mayBeNone || tokens.peek() !== ')') {
      do list.push({ offset: tokens.offset, value: this.sum() });
      while (tokens.take(','));
    }
    const { offset } = tokens;
    tokens.expect(')');
    return new Arguments(list, offset);
  }

  /** Whether the user has given the name a meaning. That hides any other. */
  isOwn(name: string): boolean {
    return this.variables.has(name) || name === this.field.parameter || !!this.algebra.names?.includes(name);
  }

  private sum(): Operand<T> {
    const { tokens } = this;
    if (++this.depth > MAX_NESTING) fail(`Brackets are nested more than ${MAX_NESTING} deep.`, tokens.offset);
    let total = this.product();
    while (tokens.peek() === '+' || tokens.peek() === '-') {
      const [{ offset }, isMinus] = [tokens, tokens.peek() === '-'];
      total = this.added(total, this.product(), isMinus, offset);
    }
    this.depth--;
    return total;
  }

  /** The second term has taken its sign. */
  private added(x: Operand<T>, y: Operand<T>, isMinus: boolean, offset: number): Operand<T> {
    const { field } = this;
    if (x.kind === 'scalar' && y.kind === 'scalar') return this.scalar(field.add(x.scalar, y.scalar));
    if (x.kind === 'element' && y.kind === 'element')
      return this.element(combination([field.one, field.one], [x.element, y.element]));
    if (x.kind === 'subspace' && y.kind === 'subspace' && !isMinus) {
      [x, y].forEach((term) => checkWorkable(term, offset));
      return subspace(sumOf(x.space, y.space), x.madeAs === 'ideal' && y.madeAs === 'ideal' ? 'ideal' : 'subspace');
    }
    if ([x.kind, y.kind].sort().join() === 'element,scalar')
      fail('A number cannot be added to an element. For a multiple of the identity, write 2 id.', offset);
    return fail(`There is no ${isMinus ? 'difference' : 'sum'} of ${NOUNS[x.kind]} and ${NOUNS[y.kind]}.`, offset);
  }

  private product(): Operand<T> {
    const { tokens, field } = this;
    const start = tokens.offset;
    let [coefficient, count] = [field.one, 0];
    let last: Operand<T>;
    let others: Operand<T> | undefined;
    for (let divides = false, mayDivide = false; ;) {
      while (tokens.peek() === '+' || tokens.peek() === '-')
        if (tokens.next() === '-') coefficient = field.negate(coefficient);
      const { offset } = tokens;
      last = this.factor();
      if (last.kind === 'scalar') {
        if (divides && field.isZero(last.scalar)) fail('This divides by zero.', offset);
        if (mayDivide) this.context.notes.add('A number written after a fraction multiplies it: 1/2t is (1/2)*t.');
        coefficient = divides ? divide(field, coefficient, last.scalar) : field.multiply(coefficient, last.scalar);
        this.scalar(coefficient);
      } else if (divides) fail('Only a number can divide.', offset);
      else if (++count > 2 && last.kind !== 'map')
        fail('The product is not associative, so three factors need brackets, as in a1*(a2*a3).', offset);
      else others = others ? this.multiplied(others, last, offset) : last;
      const isJuxtaposed = /^[(<]/.test(tokens.peek()) || isName(tokens.peek());
      mayDivide = divides && isJuxtaposed;
      divides = tokens.take('/');
      if (!divides && !tokens.take('*') && !isJuxtaposed) break;
    }
    if (!others)
      return last.kind === 'scalar' && field.equals(last.scalar, coefficient) ? last : this.scalar(coefficient);
    if (field.equals(coefficient, field.one)) return others;
    if (others.kind === 'element') return this.element(combination([coefficient], [others.element]));
    if (others.kind === 'subspace' && !field.isZero(coefficient)) return others;
    return fail(`Only an element has such a multiple, and this is ${NOUNS[others.kind]}.`, start);
  }

  private multiplied(x: Operand<T>, y: Operand<T>, offset: number): Operand<T> {
    if (x.kind === 'element' && y.kind === 'element')
      return this.element(this.algebra.table.products(x.element, y.element));
    if (x.kind === 'map' && y.kind === 'map') return this.map(writeOut(x.matrix).times(writeOut(y.matrix)));
    const [left, right] = [rowsOf(x), rowsOf(y)];
    if (!left || !right) fail('A map is applied as an exponent, as in a1^g1.', offset);
    [x, y].forEach((factor) => checkWorkable(factor, offset));
    return subspace(productSpace(this.algebra, left, right));
  }

  private factor(): Operand<T> {
    const { tokens } = this;
    let value = this.atom();
    for (let hasPower = false; !this.readAhead && tokens.take('^');) {
      const { offset } = tokens;
      const isPower = value.kind === 'scalar' || /^[\d-]/.test(tokens.peek());
      if (isPower && hasPower) this.context.notes.add('Powers are taken from the left: x^3^2 is (x^3)^2.');
      hasPower = isPower;
      value = isPower
        ? this.power(value)
        : this.image(value, isAtCycle(tokens) ? this.permutation() : this.atom(), offset);
    }
    return value;
  }

  private power(base: Operand<T>): Operand<T> {
    const { tokens, field } = this;
    const { offset } = tokens;
    if (base.kind !== 'scalar' && base.kind !== 'map') {
      if (tokens.take('2')) return this.multiplied(base, base, offset);
      const noun = NOUNS[base.kind].replace('a', 'A');
      fail(`${noun} can only be squared. Write other powers as products.`, offset);
    }
    const isNegative = tokens.take('-');
    const exponent = /^\d+$/.test(tokens.peek())
      ? Number(tokens.next())
      : tokens.refuse('a whole number as the exponent');
    if (exponent > MAX_EXPONENT) fail(`The largest exponent is ${MAX_EXPONENT}.`, offset);
    if (base.kind === 'map') {
      const matrix = writeOut(base.matrix);
      return this.map(
        powerOf(isNegative ? inverseOf(matrix) : matrix, exponent, (square) => checkSize(square, offset)),
      );
    }
    if (isNegative && field.isZero(base.scalar)) fail('This divides by zero.', offset);
    checkSize(fromVectors(field, [[[0, base.scalar]]], 1), tokens.offset, exponent);
    return { kind: 'scalar', scalar: power(field, isNegative ? field.invert(base.scalar) : base.scalar, exponent) };
  }

  private image(value: Operand<T>, map: Operand<T>, offset: number): Operand<T> {
    if (map.kind !== 'map') fail('Expected 2, or a map such as g1, tau1, (1,2)(3,4) or tau(x).', offset);
    if (value.kind === 'element') return this.element(value.element.times(map.matrix));
    const matrix = writeOut(map.matrix);
    if (value.kind === 'map') return this.map(inverseOf(matrix).times(writeOut(value.matrix)).times(matrix));
    checkWorkable(value, offset);
    const images = rowsOf(value)!.times(matrix);
    checkSize(images, offset);
    if (value.kind === 'subspace') return subspace(rowSpace(images), value.madeAs);
    return { kind: 'list', elements: writeOut(images) };
  }

  private atom(): Operand<T> {
    const { tokens, readAhead } = this;
    if (readAhead) {
      [tokens.position, this.readAhead] = [readAhead.end, undefined];
      return readAhead.value;
    }
    const { offset } = tokens;
    const text = tokens.peek();
    if (!this.isOwn(text) && (isGroupName(text) || isAtPermutation(tokens))) return this.permutation();
    if (text === '(' || text === '<') {
      const closing = tokens.next() === '(' ? ')' : '>';
      const first = this.sum();
      const second = tokens.take(',') ? this.sum() : closing === '>' ? tokens.refuse('","') : undefined;
      tokens.expect(closing);
      return second ? this.innerProduct(first, second, offset) : first;
    }
    if (/^\.?\d/.test(text)) {
      tokens.next();
      const next = tokens.peek();
      if (/^e\d+$/i.test(next) && tokens.offset === offset + text.length)
        this.context.notes.add(`${text}${next} is read as ${text}*${next}, and not with a power of ten.`);
      return this.scalar(at(offset, () => this.field.parse(text)));
    }
    if (!isName(text)) tokens.refuse('a number, an axis such as a1, or a bracket');
    return this.member(at(offset, () => this.named(tokens.next(), offset)));
  }

  /** As in S[2], a vector of a list or of the basis of a subspace. */
  private member(value: Operand<T>): Operand<T> {
    const { tokens } = this;
    const isIndexed = tokens.peek() === '(' && /^\d+$/.test(tokens.peek(1)) && tokens.peek(2) === ')';
    if (!isIndexed || (value.kind !== 'list' && value.kind !== 'subspace')) return value;
    const rows = value.kind === 'list' ? value.elements : value.space.basis();
    tokens.expect('(');
    const { offset } = tokens;
    const index = numbered(tokens.next(), 'vector', rows.rows, offset);
    tokens.expect(')');
    return this.element(rows.pickRows([index]));
  }

  private named(name: string, offset: number): Operand<T> {
    const { field, algebra, context } = this;
    const { axes, dimension } = algebra.table;
    const own = algebra.names?.indexOf(name) ?? -1;
    if (own >= 0) return this.element(basisVectors(field, [own], dimension));
    if (name === field.parameter) return { kind: 'scalar', scalar: field.parse(name) };
    const variable = this.variables.get(name);
    if (variable) return valueOf(algebra, variable);
    if (/^a\d+$/i.test(name)) return this.element(axes.pickRows([numbered(name, 'axis', axes.rows, offset)]));
    if (/^e\d+$/i.test(name))
      return this.element(basisVectors(field, [numbered(name, 'basis vector', dimension, offset)], dimension));
    if (name === 'A') return subspace(wholeAlgebra(algebra), 'subalgebra');
    const word = name.toLowerCase();
    if (word === 'part') return this.part();
    if (word === 'id') return this.identity();
    if (questionNamed(name)) fail(`${quote(name)} takes a line of its own.`, offset);
    const call =
      FUNCTIONS.get(word) ??
      fail(`${quote(name)} is unknown. The axes are a1, a2, … and the basis vectors e1, e2, ….`, offset);
    const given = this.arguments(word === 'radical');
    context.onStep(`working out ${word}(…)`, 0);
    const value = call(given, context);
    given.end();
    return value;
  }

  /** That of a subalgebra in brackets. Any other bracket is a factor. */
  private identity(): Operand<T> {
    const { tokens, field, algebra } = this;
    if (tokens.peek() === '(') {
      const start = tokens.position;
      const value = this.atom();
      if (value.kind === 'subspace') {
        checkWorkable(value, tokens.offset);
        const unit = identityIn(algebra, value.space);
        if (!unit) throw new InputError('This subalgebra has no identity.');
        return this.element(unit);
      }
      this.context.notes.add(
        'id(…) is read as the identity of the algebra times the bracket. For that of a subalgebra, write id(subalgebra(…)).',
      );
      [this.readAhead, tokens.position] = [{ value, end: tokens.position }, start];
    }
    if (!this.unit) {
      const found = identityOf(algebra);
      if (!found) throw new InputError('The algebra has no identity.');
      this.unit = fromVectors(field, [found.vector], algebra.table.dimension);
    }
    return this.element(this.unit);
  }

  private innerProduct(first: Operand<T>, second: Operand<T>, offset: number): Operand<T> {
    if (first.kind !== 'element' || second.kind !== 'element')
      fail('An inner product takes two elements. In a number, write a fraction or a decimal point.', offset);
    const gram = at(offset, () => formOf(this.algebra));
    return this.scalar(writeOut(first.element.times(gram).times(second.element.transposed())).entry(0, 0));
  }

  private part(): Operand<T> {
    const { tokens, field, algebra } = this;
    tokens.expect('(');
    const start = tokens.offset;
    const whole = this.sum();
    if (whole.kind !== 'element') fail('Only an element has parts.', start);
    tokens.expect(',');
    const axisOffset = tokens.offset;
    const axis = this.atom();
    if (axis.kind !== 'element') fail('Expected an axis, such as a1.', axisOffset);
    tokens.expect(',');
    const { offset } = tokens;
    const value = this.sum();
    tokens.expect(')');
    const law = algebra.law ?? fail('The axes have no fusion law.', axisOffset);
    const { eigenvalues } = law;
    const index = eigenvalues.findIndex((x) => value.kind === 'scalar' && field.equals(x, value.scalar));
    if (index < 0) fail(`The eigenvalues are ${eigenvalues.map((x) => field.format(x)).join(', ')}.`, offset);
    checkWorkable(axis, axisOffset);
    const spaces = decompose(law, algebra.table, axis.element) ?? fail('Expected an axis, such as a1.', axisOffset);
    return this.element(whole.element.times(spaces[index].projection));
  }

  private permutation(): Operand<T> {
    const { group } = this.algebra;
    if (typeof group === 'string') fail(group, this.tokens.offset);
    return { kind: 'map', matrix: group.matrixOf(readPermutation(this.tokens, group.action)) };
  }

  private map(matrix: ExactMatrix<T>): Operand<T> {
    checkSize(matrix, this.tokens.offset);
    return { kind: 'map', matrix: writeOut(matrix) };
  }

  private element(row: ExactMatrix<T>): Operand<T> {
    checkSize(row, this.tokens.offset);
    return { kind: 'element', element: writeOut(row) };
  }

  private scalar(scalar: T): Operand<T> {
    checkSize(fromVectors(this.field, [[[0, scalar]]], 1), this.tokens.offset);
    return { kind: 'scalar', scalar };
  }
}

/** The value of typed text. A fault in it is an ExpressionError. */
export function calculate<T>(
  source: CheckedAlgebra<T> | StudiedAlgebra<T>,
  text: string,
  variables: Variables<T> = new Map(),
): Calculation<T> {
  const context = { algebra: asStudied(source), onStep() {}, notes: new Set<string>() };
  return calculationOf(new Calculator(context, new Tokens(text, context.algebra.names), variables).rest());
}
