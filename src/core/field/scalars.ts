import { InputError, quote } from '../errors';
import { evaluateExpression, parseExpression, type Arithmetic, type Operator } from './expression';
import type { Field } from './field';
import { powerBySquaring } from './integers';
import { isTooLarge, tooLarge } from './sizeLimits';

/** Such as Q, F101 or Q(t). */
export function fieldName<T>(field: Field<T>): string {
  if (field.characteristic > 0) return `F${field.characteristic}`;
  return field.parameter ? `Q(${field.parameter})` : 'Q';
}

export function divide<T>(field: Field<T>, x: T, y: T): T {
  return field.multiply(x, field.invert(y));
}

export function power<T>(field: Field<T>, base: T, exponent: number): T {
  return powerBySquaring(field.multiply, field.one, base, exponent);
}

/** An expression holds a name that stands for nothing. */
export class UnknownName extends InputError {
  constructor(
    message: string,
    readonly unknown: string,
  ) {
    super(message);
  }
}

/** The arithmetic of a field, for the expression `text`, whose names stand for the given constants. */
export function scalarArithmetic<T>(field: Field<T>, text: string, constants?: ReadonlyMap<string, T>): Arithmetic<T> {
  const refuse = (reason: string) => new InputError(`${quote(text)} has no meaning in ${fieldName(field)}: ${reason}.`);
  function apply(operator: Operator, x: T, y: T): T {
    if (operator === '+') return field.add(x, y);
    if (operator === '-') return field.subtract(x, y);
    if (operator === '*') return field.multiply(x, y);
    if (!field.isZero(y)) return divide(field, x, y);
    throw refuse(`it divides by ${field.characteristic > 0 ? `a multiple of ${field.characteristic}` : 'zero'}`);
  }
  function bounded(x: T): T {
    if (isTooLarge(field, x)) throw tooLarge(field, quote(text));
    return x;
  }
  return {
    integer: (value) => bounded(field.fromInteger(value)),
    name(name) {
      const value = constants?.get(name);
      if (value === undefined) throw new UnknownName(refuse(`the name ${quote(name)} is unknown`).message, name);
      return value;
    },
    apply: (operator, x, y) => bounded(apply(operator, x, y)),
  };
}

export function evaluateScalar<T>(field: Field<T>, text: string, constants?: ReadonlyMap<string, T>): T {
  return evaluateExpression(parseExpression(text), scalarArithmetic(field, text, constants));
}
