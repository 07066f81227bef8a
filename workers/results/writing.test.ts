import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isHeldCompact, savedCompact } from '../../src/formats/compact/forms';
import { open } from './keeping';
import { algebraFile, compactOffer } from './writing';

const { result } = await open(new Blob([readFileSync('src/cli/testing/released/algebra-complete-q.json')]));

test('the full file is the same in whichever form the algebra is held', async () => {
  const compact = savedCompact(result);
  expect([result, compact].map(isHeldCompact)).toEqual([false, true]);
  expect(await algebraFile(compact).text()).toBe(await algebraFile(result).text());
});

test('a small algebra is offered in full only', () => {
  expect(compactOffer(result)).toBeNull();
});
