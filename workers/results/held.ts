import { LARGE_DIMENSION, savedCompact } from '../../src/formats/compact/forms';
import type { Result } from './result';

/** The page holds and stores a large algebra up to symmetry, as its whole table would be slow to pass between threads. */
export function asHeld(result: Result): Result {
  const { construction } = result;
  return construction.status === 'complete' && construction.algebra.dimension >= LARGE_DIMENSION
    ? savedCompact(result)
    : result;
}
