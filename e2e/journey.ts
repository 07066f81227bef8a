import { readFile } from 'node:fs/promises';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, type BrowserContext, type Page } from '@playwright/test';
import { expect } from './expect';
import { readLink } from '../src/formats/link/link';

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

type Step = (fixtures: { page: Page; context: BrowserContext }) => Promise<void>;

/** Journeys that follow one another in one tab. A new tab starts its workers cold, which costs more than most journeys. */
export function inOneTab(steps: Record<string, Step>): Step {
  return async ({ page, context }) => {
    test.slow();
    for (const [name, step] of Object.entries(steps)) await test.step(name, () => step({ page, context }));
  };
}

/** Nobody has settled this shape, 4A3A, and its partial algebra grows without end in sight. */
export const ENDLESS = './#/?v=1&action=L3(2)-21';

// Playwright matches roles, and even CSS, in script, on each of the page's thousands of elements. The browser runs an
// XPath itself, so the commonest searches start from one.
export const section = (page: Page, name: string) =>
  page.locator(`//section[@aria-label="${name}" or @aria-labelledby and h2/text()="${name}"]`);
export const runBar = (page: Page) => page.locator('//aside[@aria-label="Build"]');
export const vertices = (page: Page) => page.locator('.shape-graph .vertex');

export function option(page: Page, group: string, name: string | RegExp) {
  return page
    .locator(`//*[@role="radiogroup"][@aria-label="${group}" or *[@class="choices-legend"]="${group}"]`)
    .getByRole('radio', { name, exact: true });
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
  // The box may have held an earlier group, whose choices stay until the text has reached the address.
  await page.waitForURL(({ hash }) => readLink(hash).selection.action.text === text);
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

/**
 * Shows each call to a worker to `change`, which runs in the page and may alter its input. If it returns false, the
 * call is held until the page's `release()`. A test can so stand in for a slow machine or a fast one.
 */
export function onWorkerCalls(page: Page, change: (name: string, input) => unknown) {
  function install(change) {
    const { postMessage } = Worker.prototype;
    const held = [];
    window.release = () => held.splice(0).map((send) => send()).length;
    Worker.prototype.postMessage = function (message, ...rest) {
      const [, name, input] = message.argumentList?.map(({ value }) => value) ?? [];
      const send = () => postMessage.call(this, message, ...rest);
      if (change.call(this, name, input) === false) held.push(send);
      else send();
    };
  }
  return page.addInitScript(`(${install})(${change})`);
}

/** A proof that nobody asked for has 1.5 seconds, which a busy machine may miss. */
export const withoutLimitOnProofs = (page: Page) =>
  onWorkerCalls(page, (name, input) => void (name === 'prove' && delete input.limits.seconds));

/** Axe would look at each glyph of a formula, so for its sake a formula is one piece of text, in the same colour and box. */
function flattenFormulas() {
  const formulas = [...document.querySelectorAll('.katex')].map((formula) => ({
    formula,
    children: [...formula.childNodes],
    width: formula.getBoundingClientRect().width,
  }));
  for (const { formula, width } of formulas) {
    const text = Object.assign(document.createElement('span'), { textContent: formula.lastChild.textContent });
    text.style.cssText = `display: inline-block; width: ${width}px; white-space: nowrap; overflow: clip`;
    formula.replaceChildren(text);
  }
  return () => formulas.forEach(({ formula, children }) => formula.replaceChildren(...children));
}

/** The rules whose verdict depends on the theme or the width. */
const RULES_OF_APPEARANCE = ['color-contrast', 'link-in-text-block', 'scrollable-region-focusable'];

export async function expectAccessible(page: Page, { only = 'html', except = '', rules = undefined } = {}) {
  const restore = await page.evaluateHandle(flattenFormulas);
  // Describing every element that passes would take axe longer than checking it.
  const axe = new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .include(only);
  if (except) axe.exclude(except);
  if (rules) axe.withRules(rules);
  const { violations } = await axe.analyze();
  await restore.evaluate((put) => put());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 150))}`)).toEqual([]);
}

/** Axe finds no violation, and nothing overflows, in light at 1280 pixels and in dark at 360. */
export async function expectFinished(page: Page, parts = {}) {
  for (const [colorScheme, width] of [
    ['dark', 360],
    ['light', 1280],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    await expectAccessible(page, { ...parts, rules: width === 360 ? RULES_OF_APPEARANCE : undefined });
  }
}
