import { InputError } from '../errors';
import type { Field } from './field';
import { residueOf } from './integers';
import { addMod, invertMod, isPrime, multiplyMod, negateMod } from './modulus';
import { evaluateScalar } from './scalars';

const LARGEST_PRIME = 2 ** 31 - 1;

const fields = new Map<number, Field<number>>();

/** F_p, whose elements are the numbers in [0, p). The same p gives the same object. */
export function primeField(p: number): Field<number> {
  const known = fields.get(p);
  if (known) return known;
  if (p > LARGEST_PRIME) throw new InputError(`The characteristic ${p} is above the limit, ${LARGEST_PRIME}.`);
  if (!isPrime(p)) throw new InputError(`The characteristic must be a prime, and ${p} is not one.`);
  const field: Field<number> = {
    kind: 'prime',
    characteristic: p,
    zero: 0,
    one: 1,
    add: (x, y) => addMod(x, y, p),
    subtract: (x, y) => (x >= y ? x - y : x - y + p),
    negate: (x) => negateMod(x, p),
    multiply: (x, y) => multiplyMod(x, y, p),
    invert: (x) => invertMod(x, p),
    equals: (x, y) => x === y,
    isZero: (x) => x === 0,
    fromInteger: (n) => residueOf(BigInt(n), p),
    parse: (text) => (/^\d{1,15}$/.test(text) ? Number(text) % p : evaluateScalar(field, text)),
    format: String,
    residue: (x, prime) => (prime === p ? x : undefined),
  };
  fields.set(p, field);
  return field;
}
