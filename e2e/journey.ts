import { readFile } from 'node:fs/promises';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test as base, type Page } from '@playwright/test';

/** Every test also fails on an uncaught error, or on a request that leaves the site's own path. */
export const test = base.extend({
  context: async ({ context, baseURL }, run) => {
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(baseURL!) && !/^(blob|data):/.test(url)) faults.push(`Request to ${url}`);
    });
    await run(context);
    expect(faults).toEqual([]);
  },
});

/** Nobody has settled this shape, 4A3A, and its partial algebra grows without end in sight. */
export const ENDLESS = './#/?v=1&action=L3(2)-21';

export const section = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const runBar = (page: Page) => page.getByRole('complementary', { name: 'Build' });
export const vertices = (page: Page) => page.locator('.shape-graph .vertex');

export function option(page: Page, group: string, name: string | RegExp) {
  return page.getByRole('radiogroup', { name: group, exact: true }).getByRole('radio', { name, exact: true });
}

export async function build(page: Page) {
  await runBar(page).getByRole('button', { name: 'Build' }).click();
  return section(page, 'Result');
}

export async function downloaded(page: Page, button: string): Promise<string> {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  return readFile(await download.path(), 'utf8');
}

export async function typeGroup(page: Page, text: string) {
  await option(page, 'Group', 'Your own group').check();
  await page.getByLabel('Name or generators').fill(text);
}

export async function openFile(page: Page, content: Buffer | object) {
  const buffer = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
  await page.getByLabel('Open a file…').setInputFiles({ name: 'problem.json', mimeType: 'application/json', buffer });
}

export async function drop(page: Page, files: Record<string, Buffer>) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, [...content]]),
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

/** Describing every element that passes would take axe longer than checking it. */
export const axeOn = (page: Page) => new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).setLegacyMode();

export async function expectAccessible(page: Page, except?: string) {
  const builder = axeOn(page);
  const { violations } = await (except ? builder.exclude(except) : builder).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 150))}`)).toEqual([]);
}
