// Moving an entry, or making a call, takes about as long as so many multiply-adds.
const WORK_PER_ENTRY = 8;
const WORK_PER_CALL = 11_000;
// About a millisecond.
const WORK_BETWEEN_TICKS = 1e7;

let work = 0;
let nextTick = 0;
let listener: (() => void) | undefined;

/** Work on this thread so far, in multiply-adds. Unlike time, it is the same on every machine. */
export function workDone(): number {
  return work;
}

/** Adds one call, with so many multiply-adds and entries moved, to the work done. */
export function charge(multiplyAdds: number, entries: number): void {
  work += multiplyAdds + WORK_PER_ENTRY * entries + WORK_PER_CALL;
  if (work < nextTick) return;
  nextTick = work + WORK_BETWEEN_TICKS;
  listener?.();
}

/** Runs `task`, calling `tick` every so often from inside the arithmetic. It may throw, but must not compute. */
export function withTicks<R>(tick: () => void, task: () => R): R {
  const outer = listener;
  listener = () => {
    outer?.();
    tick();
  };
  nextTick = work + WORK_BETWEEN_TICKS;
  try {
    return task();
  } finally {
    listener = outer;
  }
}

/** Runs `task` without counting its work, so that what is computed for display does not use up a budget. */
export function unmetered<R>(task: () => R): R {
  const before = [work, nextTick];
  nextTick = Infinity;
  try {
    return task();
  } finally {
    [work, nextTick] = before;
  }
}
