import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { expect } from './expect';
import { build, option, section } from './journey';

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });
export const link = (within: Page | Locator, name: string) => within.getByRole('link', { name, exact: true });
export const turnTo = (page: Page, name: string) =>
  page.locator('//nav[@aria-label="Pages"]').getByRole('link', { name }).click();
export const expectDimension = (page: Page, dimension: number) =>
  expect(
    page.locator('//*[@class="result-heading"]').getByRole('heading', { name: `Dimension ${dimension}`, exact: true }),
  ).toBeVisible();
export const rowsOf = (page: Page, table: string) => page.locator(`//table[contains(caption, "${table}")]/tbody/tr`);
export const asFile = (name: string, content: Buffer | string) => ({
  name,
  mimeType: '',
  buffer: Buffer.from(content),
});

export async function buildShape(page: Page, action: string, shape: string, dimension: number) {
  await page.goto(`./#/?v=1&action=${action}`);
  await option(page, 'Shape', shape).check();
  await build(page);
  await expectDimension(page, dimension);
}

/** Opens a part of the workbench. */
export async function panel(page: Page, title: string) {
  const details = section(page, 'Workbench').locator(`//details[starts-with(summary, "${title}")]`);
  if ((await details.getAttribute('open')) === null) await details.locator('summary').first().click();
  return details;
}

/** The TeX of the formulas, without spaces. */
export async function formulas(within: Locator) {
  return (await within.locator('annotation').allTextContents()).join('').replace(/\s|\{\}|\\displaystyle/g, '');
}

export async function calculate(page: Page, text: string) {
  const calculator = await panel(page, 'Calculator');
  await calculator.getByLabel('Expression').fill(text);
  await page.keyboard.press('Enter');
  const latest = calculator.getByRole('listitem').first();
  await expect(latest.locator('code')).toHaveText(text);
  return formulas(latest);
}

export async function saved(page: Page, name: string, within: Page | Locator = page): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent('download'), button(within, name).click()]);
  return readFile(await download.path());
}
