// In every unit test, a released matrix is overwritten at once, whatever its size, so that a later use of it shows.
// So is a blank one, so that an entry which is never written shows.
import { vi } from 'vitest';
import type * as storage from '../storage';

vi.mock('../storage', async (importOriginal) => {
  const original = await importOriginal<typeof storage>();
  const spoiled = (data: Int32Array): Int32Array => {
    const first = Math.min(data.length, 1009);
    for (let k = 0; k < first; k++) data[k] = k + 1;
    for (let done = first; done < data.length; done *= 2) data.copyWithin(done, 0, done);
    return data;
  };
  const release: typeof storage.release = ({ data }) => original.release({ data: spoiled(data) });
  const allocate: typeof storage.allocate = (length, isOverwritten) =>
    isOverwritten ? spoiled(original.allocate(length)) : original.allocate(length);
  return { ...original, allocate, release };
});
