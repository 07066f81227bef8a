import type { Page } from '@playwright/test';
import { expect } from './expect';
import { build, onWorkerCalls, openFile, option, runBar, section, test, withoutLimitOnProofs } from './journey';
import { asFile, buildShape, button, expectDimension, link, rowsOf, saved, turnTo } from './keeping';

const stored = (page: Page) => rowsOf(page, 'Stored results');
const importFile = (page: Page, name: string, content: Buffer | string) =>
  page.getByLabel('Import a library or an algebra').setInputFiles(asFile(name, content));

test('two tabs share one library, which can be searched, and a deletion can be undone', async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto('./#/library');
  await expect(other.getByText('Nothing yet')).toBeVisible();
  await buildShape(page, 'S4-6', '3A2B', 13);
  await buildShape(page, 'S4-6', '3C2B', 6);
  await expect(stored(other)).toHaveCount(2);

  await other.getByRole('searchbox').fill('s4 13');
  await expect(stored(other)).toHaveCount(1);
  await button(other, 'Delete S4 on 6 axes, 3A2B').click();
  await turnTo(page, 'Library');
  await expect(stored(page)).toHaveCount(1);
  await expect(button(other, 'Undo')).toBeFocused();
  await other.keyboard.press('Enter');
  await expect(stored(page)).toHaveCount(2);

  await button(page, 'Delete these 2').click();
  await expect(page.getByText('Deleted 2 results')).toBeVisible();
  await page.reload();
  await page.getByText('Deleted results (2)').click();
  await button(page, 'Restore S4 on 6 axes, 3A2B').click();
  await link(stored(page), 'Open S4 on 6 axes, 3A2B').click();
  await expectDimension(page, 13);
});

test('results built here feed later runs; the same results, exported and imported, do not', async ({ page }) => {
  const rebuild = async () => {
    await page.reload();
    await buildShape(page, 'S5-10', '3C2B', 10);
    return JSON.parse(String(await saved(page, 'JSON'))).certificate.usedKnownAlgebras;
  };
  await buildShape(page, 'S4-6', '3C2A', 9);
  await buildShape(page, 'S4-6', '3C2B', 6);
  expect(await rebuild()).toBe(true);

  await turnTo(page, 'Library');
  await expect(stored(page)).toHaveCount(3);
  const archive = await saved(page, 'Export the library');
  await importFile(page, 'library.zip', archive);
  await expect(page.getByText('0 results added, 3 already here')).toBeVisible();
  await button(page, 'Delete these 3').click();
  await page.getByText('Deleted results (3)').click();
  await button(page, 'Erase for good…').click();
  await button(page, /^Erase 3 results/).click();
  await expect(page.getByText('Deleted results')).toHaveCount(0);

  await importFile(page, 'library.zip', archive.subarray(0, 2000));
  await expect(page.getByRole('alert')).toContainText('damaged, or was cut short');
  await importFile(page, 'library.zip', archive);
  await expect(stored(page)).toHaveText([/10.*from a file/, /6.*from a file/, /9.*from a file/]);
  expect(await rebuild()).toBe(false);
});

test('a file is checked before it is shown or kept', async ({ page }) => {
  await buildShape(page, 'S4-6', '3C2B', 6);
  const text = String(await saved(page, 'JSON'));
  const file = JSON.parse(text);
  for (const [content, cause] of [
    [Buffer.from(text.replaceAll('"-1/64"', '"-1/63"')), /fails the check/],
    [{ ...file, properties: { ...file.properties, m: 2 } }, /"m" is given as/],
    [{ ...file, format: 'axial-algebra/2' }, /newer version/],
    [Buffer.from(text.slice(0, -200)), /ends|line \d+/],
  ]) {
    await openFile(page, content);
    await expect(page.getByRole('alert')).toContainText(cause);
  }
  await buildShape(page, 'S4-6', '3C2A', 9);
  // The page may have proved the result before it was saved.
  const unproved = { ...file, proof: undefined, certificate: { ...file.certificate, maximality: 'computed' } };
  await openFile(page, Buffer.from(`\ufeff${JSON.stringify(unproved, null, 1).replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expectDimension(page, 6);
  await expect(section(page, 'Result')).toContainText('That is what the file says');
  await turnTo(page, 'Library');
  await expect(stored(page)).toHaveText([/built here/, /built here/]);
});

test('a full store loses nothing', async ({ page, context, baseURL }) => {
  const browser = await context.newCDPSession(page);
  const { origin } = new URL(baseURL!);
  // The proof is held back, so that it comes just as there is room again.
  await withoutLimitOnProofs(page);
  await onWorkerCalls(page, (name) => name !== 'prove');
  await page.goto('./');
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await buildShape(page, 'S4-6', '3A2B', 13);
  await expect(page.getByText('storage is full. 1 result is held in this tab only')).toBeVisible();
  await browser.send('Storage.overrideQuotaForOrigin', { origin });
  await page.waitForFunction(() => window.release());
  await expect(section(page, 'Result').locator('.grounds')).toHaveText('✓ proved');
  await button(page, 'Try to store again').click();
  await expect(page.getByText('held in this tab only')).toHaveCount(0);
  await page.reload();
  await turnTo(page, 'Library');
  await expect(stored(page)).toHaveText([/3A.*2B.*13.*proved/]);
});

test('without a store, results stay in the tab and can be downloaded', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied.', 'SecurityError');
    };
  });
  await buildShape(page, 'S4-6', '3A2B', 13);
  await expect(page.getByText('does not let the page use its storage')).toBeVisible();
  expect(String(await saved(page, 'Download what is not stored'))).toContain('3A2B.json');
  await turnTo(page, 'Library');
  await link(page, 'Open S4 on 6 axes, 3A2B').click();
  await expectDimension(page, 13);
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).accept();
});

test('a run that a reload interrupts offers to go on, but not while its tab is at work', async ({ page, context }) => {
  const offer = (tab: Page) => tab.getByText('A run on L3(2) on 21 axes was interrupted');
  await onWorkerCalls(
    page,
    (name, input) => name !== 'build' || input.problem.shape.every(({ type }) => type !== '4A'),
  );
  await buildShape(page, 'L3(2)-21', '4B3C', 21);
  await option(page, 'Shape', '4A3A').check();
  await build(page);
  await expect(button(runBar(page), 'Cancel')).toBeVisible();

  const other = await context.newPage();
  await other.goto('./#/library');
  await expect(stored(other)).toHaveCount(1);
  await expect(offer(other)).toHaveCount(0);
  await other.close();

  await page.reload();
  await expect(offer(page)).toBeVisible();
  await button(page, 'Go on').click();
  // A run that is cancelled before it has taken over leaves the offer standing.
  await expect(offer(page)).toHaveCount(0);
  await button(runBar(page), 'Cancel').click();
  await turnTo(page, 'Library');
  await expect(stored(page)).toHaveCount(1);
  await page.reload();
  await expect(stored(page)).toHaveCount(1);
  await expect(offer(page)).toHaveCount(0);
});
