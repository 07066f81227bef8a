import { InputError, quote } from '../errors';
import { powerBySquaring } from './integers';

export const MAX_EXPRESSION_LENGTH = 20_000;
const MAX_NESTING = 50;
/** Bounds the product of nested exponents, so that a short text cannot stand for an enormous number. */
const MAX_EXPONENT = 128;

export type Operator = '+' | '-' | '*' | '/';

export type Expression =
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'power'; readonly base: Expression; readonly exponent: number }
  /** Worked from left to right. A list, so that a long sum is no deep tree. */
  | { readonly kind: 'chain'; readonly first: Expression; readonly rest: readonly (readonly [Operator, Expression])[] };

export interface Arithmetic<V> {
  integer(value: bigint): V;
  name(name: string): V;
  apply(operator: Operator, left: V, right: V): V;
}

const GREEK_LETTERS = 'αβγδεζηθικλμνξπρστυφχψω';
export const GREEK_NAMES: readonly string[] =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Writes the signs and letters of typeset mathematics in ASCII, with the names of Greek letters in lower case. */
export function plainNotation(text: string): string {
  return text
    .replace(/[−–]/g, '-')
    .replace(/[·⋅×]/g, '*')
    .replace(/⁄/g, '/')
    .replace(/\*\*/g, '^')
    .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${[...digits].map((digit) => SUPERSCRIPTS.indexOf(digit)).join('')}`)
    .replace(/[α-ω]/g, (letter) => GREEK_NAMES[GREEK_LETTERS.indexOf(letter)] ?? letter)
    .replace(/\b[A-Za-z]{2,}\b/g, (word) => (GREEK_NAMES.includes(word.toLowerCase()) ? word.toLowerCase() : word));
}

const integer = (value: bigint): Expression => ({ kind: 'integer', value });

function decimal(token: string): Expression {
  const [whole, fraction] = token.split('.');
  if (!fraction) return integer(BigInt(whole));
  const denominator = 10n ** BigInt(fraction.length);
  return { kind: 'chain', first: integer(BigInt(whole + fraction)), rest: [['/', integer(denominator)]] };
}

function nestedExponent(expression: Expression): number {
  if (expression.kind === 'power') return Math.max(1, Math.abs(expression.exponent)) * nestedExponent(expression.base);
  if (expression.kind !== 'chain') return 1;
  return expression.rest.reduce(
    (most, [, term]) => Math.max(most, nestedExponent(term)),
    nestedExponent(expression.first),
  );
}

/** What a user may call a basis vector, such as a0, v.1, u_ρ or x'. */
export const OWN_NAME = /[\p{L}_][\p{L}\d₀-₉_'′]*(?:\.\d+)?/u;
const AROUND_NAMES = new RegExp(`(${OWN_NAME.source})`, 'u');

const plainTokens = (text: string): string[] => plainNotation(text).match(/\d*\.\d+|\d+|[A-Za-z]\w*|\S/gu) ?? [];

/**
 * Reads numbers, names, + − * / ^ and brackets. The * may be left out before a name or a bracket. The `own` names are
 * kept as they are typed.
 */
export function parseExpression(text: string, own?: { has(name: string): boolean }): Expression {
  function fail(reason: string): never {
    throw new InputError(`Cannot read ${quote(text)}: ${reason}.`);
  }
  if (text.length > MAX_EXPRESSION_LENGTH) fail(`it is longer than ${MAX_EXPRESSION_LENGTH} characters`);
  const tokens = own
    ? text.split(AROUND_NAMES).flatMap((part) => (own.has(part) ? part : plainTokens(part)))
    : plainTokens(text);
  const isName = (token = '') => /^[A-Za-z]/.test(token) || own?.has(token);
  let at = 0;
  const take = (token: string) => tokens[at] === token && ++at > 0;
  const unexpected = () =>
    fail(
      at < tokens.length
        ? `${quote(tokens[at])} is out of place${tokens[at] === ',' ? ' (write a fraction, or a decimal point)' : ''}`
        : `it ${at === 0 ? 'is empty' : 'ends too soon'}`,
    );

  function atom(depth: number): Expression {
    const token = tokens[at] ?? '';
    if (take('(')) {
      if (depth >= MAX_NESTING) fail(`its brackets are nested more than ${MAX_NESTING} deep`);
      const inner = sum(depth + 1);
      return take(')') ? inner : unexpected();
    }
    if (!/^\.?\d/.test(token) && !isName(token)) unexpected();
    at++;
    return isName(token) ? { kind: 'name', name: token } : decimal(token);
  }

  function factor(depth: number): Expression {
    const negative = !take('+') && take('-');
    let result = atom(depth);
    if (take('^')) {
      const bracket = take('(');
      const sign = take('-') ? -1 : 1;
      if (!/^\d+$/.test(tokens[at] ?? '')) fail('an exponent must be a whole number');
      result = { kind: 'power', base: result, exponent: sign * Number(tokens[at++]) };
      if (bracket && !take(')')) fail('an exponent must be a whole number');
      if (nestedExponent(result) > MAX_EXPONENT) fail(`it has a power above ${MAX_EXPONENT}`);
    }
    return negative ? { kind: 'chain', first: integer(-1n), rest: [['*', result]] } : result;
  }

  function chain(operand: () => Expression, operator: () => Operator | false): Expression {
    const first = operand();
    const rest: [Operator, Expression][] = [];
    for (let next = operator(); next; next = operator()) rest.push([next, operand()]);
    return rest.length > 0 ? { kind: 'chain', first, rest } : first;
  }

  function sum(depth: number): Expression {
    const times = () => (take('/') ? '/' : !!(take('*') || tokens[at] === '(' || isName(tokens[at])) && '*');
    const product = () => chain(() => factor(depth), times);
    return chain(product, () => (take('+') ? '+' : take('-') && '-'));
  }

  const expression = sum(0);
  return at === tokens.length ? expression : unexpected();
}

export function evaluateExpression<V>(expression: Expression, arithmetic: Arithmetic<V>): V {
  switch (expression.kind) {
    case 'integer':
      return arithmetic.integer(expression.value);
    case 'name':
      return arithmetic.name(expression.name);
    case 'power': {
      const base = evaluateExpression(expression.base, arithmetic);
      const one = arithmetic.integer(1n);
      const power = powerBySquaring((x, y) => arithmetic.apply('*', x, y), one, base, Math.abs(expression.exponent));
      return expression.exponent < 0 ? arithmetic.apply('/', one, power) : power;
    }
    case 'chain':
      return expression.rest.reduce(
        (value, [operator, term]) => arithmetic.apply(operator, value, evaluateExpression(term, arithmetic)),
        evaluateExpression(expression.first, arithmetic),
      );
  }
}

export function namesIn(expression: Expression): string[] {
  const names = new Set<string>();
  evaluateExpression<unknown>(expression, { integer: () => 0, name: (name) => names.add(name), apply: () => 0 });
  return [...names];
}
