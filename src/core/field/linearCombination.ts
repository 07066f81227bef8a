import { InputError, quote } from '../errors';
import { zeroVector } from './denseMatrix';
import { evaluateExpression, parseExpression } from './expression';
import type { Field } from './field';
import { scalarArithmetic } from './scalars';

type Value<T> = { readonly scalar: T } | { readonly terms: Map<number, T> };

/** Reads a text such as `(a + b - c)/8` as pairs of a basis vector and its coefficient, which may be 0. */
export function parseTerms<T>(
  field: Field<T>,
  text: string,
  places: ReadonlyMap<string, number>,
  constants?: ReadonlyMap<string, T>,
): [number, T][] {
  const scalars = scalarArithmetic(field, text, constants);
  const refuse = () => new InputError(`${quote(text)} is not a linear combination of the basis vectors.`);
  function termsOf(value: Value<T>): Map<number, T> {
    if ('terms' in value) return value.terms;
    if (!field.isZero(value.scalar)) throw refuse();
    return new Map();
  }
  const mapped = (terms: Map<number, T>, f: (x: T) => T) => ({ terms: new Map([...terms].map(([k, x]) => [k, f(x)])) });

  const value = evaluateExpression<Value<T>>(parseExpression(text, places), {
    integer: (n) => ({ scalar: scalars.integer(n) }),
    name: (name) =>
      places.has(name) ? { terms: new Map([[places.get(name)!, field.one]]) } : { scalar: scalars.name(name) },
    apply(operator, x, y) {
      if ('scalar' in x && 'scalar' in y) return { scalar: scalars.apply(operator, x.scalar, y.scalar) };
      if (operator === '+' || operator === '-') {
        // No term of a sum is used again, so the sum may grow in the first.
        const terms = termsOf(x);
        for (const [k, entry] of termsOf(y)) terms.set(k, scalars.apply(operator, terms.get(k) ?? field.zero, entry));
        return { terms };
      }
      if ('scalar' in y) return mapped(termsOf(x), (entry) => scalars.apply(operator, entry, y.scalar));
      if ('terms' in x || operator === '/') throw refuse();
      return mapped(y.terms, (entry) => scalars.apply('*', x.scalar, entry));
    },
  });
  return [...termsOf(value)];
}

/** The same as coordinates in the named basis. */
export function parseCombination<T>(
  field: Field<T>,
  text: string,
  basis: readonly string[],
  constants?: ReadonlyMap<string, T>,
): T[] {
  const vector = zeroVector(field, basis.length);
  for (const [k, x] of parseTerms(field, text, new Map(basis.map((name, k) => [name, k])), constants)) vector[k] = x;
  return vector;
}
