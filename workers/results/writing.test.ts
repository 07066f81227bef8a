import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isHeldCompact, savedCompact } from '../../src/formats/compact/forms';
import { exportSize } from '../../src/api/exportAny';
import { forPage, wholeOf } from './held';
import { openResult } from './keeping';
import { algebraFile, compactOffer, fileOf, sizesOf } from './writing';

const { result } = await openResult(
  new Blob([readFileSync('src/cli/testing/released/a62094a/algebra-complete-q.json')]),
);

test('the full file is the same in whichever form the algebra is held', async () => {
  const whole = await wholeOf(result);
  const compact = savedCompact(whole);
  expect([whole, compact].map(isHeldCompact)).toEqual([false, true]);
  expect(await (await algebraFile(forPage(compact))).text()).toBe(await (await algebraFile(result)).text());
});

test('a small algebra is offered in full only', async () => {
  expect(await compactOffer(result)).toBeNull();
});

test('the sizes of a small algebra are those of its files', async () => {
  const saved = await wholeOf(result);
  const { sizes, latexLacksProducts } = sizesOf(saved);
  expect([Object.keys(sizes), latexLacksProducts]).toEqual([['json', 'compact', 'gap', 'magma', 'latex'], false]);
  for (const [format, size] of Object.entries(sizes))
    expect(size).toBe(`${Math.ceil(fileOf({ saved }, format).blob.size / 1000)} kB`);
});

test('the size of a large table is estimated, and the table is not written for it', async () => {
  const saved = await wholeOf(result);
  const { algebra } = saved.construction;
  // Entries that belong to no row: the estimate counts them, and no file would hold them.
  const [columns, values] = [new Int32Array(1e6), new Int32Array(1e6)];
  const construction = {
    ...saved.construction,
    algebra: { ...algebra, products: { ...algebra.products, columns, values } },
  };
  const { bytes, isExact } = exportSize({ ...saved, construction }, 'gap');
  expect([bytes > 5e6, isExact]).toEqual([true, false]);
});
