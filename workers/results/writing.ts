import { algebraChunks } from '../../src/formats/algebra/writeAlgebra';
import type { Result } from './result';

export function algebraFile(result: Result): Blob {
  return new Blob([...algebraChunks(result)], { type: 'application/json' });
}
