/** A fault in what the user gave us. The message names the cause, and counts points from 1. */
export class InputError extends Error {
  override name = 'InputError';
}

/** An exact check found a statement about an algebra to be false. The message says which. */
export class CheckFailure extends Error {
  override name = 'CheckFailure';
}

/** The result of `task`, or the error of this kind that it throws. */
export function orCaught<R, E extends Error>(kind: new (...details: never[]) => E, task: () => R): R | E {
  try {
    return task();
  } catch (error) {
    if (error instanceof kind) return error;
    throw error;
  }
}

/** The result of `task`, or the failure of a check inside it. */
export const orFailure = <R>(task: () => R): R | CheckFailure => orCaught(CheckFailure, task);

/** Undefined if `task` refuses its input. */
export function unlessRefused<R>(task: () => R): R | undefined {
  const result = orCaught(InputError, task);
  return result instanceof InputError ? undefined : result;
}

/** The user's text for a message: in quotes, cut short, with control characters spelled out. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
}

/** As "1, 2 and 3". */
export function listed(items: readonly (number | string)[], last = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}` : items.join('');
}

/** Runs `task`, and says where any bad input lay. */
export function within<R>(place: string, task: () => R): R {
  try {
    return task();
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${place}: ${error.message}`, { cause: error });
    throw error;
  }
}
