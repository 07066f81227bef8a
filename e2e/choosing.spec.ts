import { expect } from './expect';
import {
  build,
  downloaded,
  drop,
  inOneTab,
  onWorkerCalls,
  openFile,
  option,
  runBar,
  section,
  test,
  typeGroup,
  vertices,
} from './journey';

const S3 = {
  format: 'axial-problem/1',
  name: 'S3 <b>on</b> $3$ \\axes',
  generators: [
    [2, 1, 3],
    [2, 3, 1],
  ],
  tau: [{ axis: 1, image: [1, 3, 2] }],
  shape: [{ pair: [1, 2], type: '3C' }],
};

test('the address holds the selection through reload, back and sharing', async ({ page, context }) => {
  await page.goto('./');
  await option(page, 'Group', 'A5').check();
  await option(page, 'Shape', '3C2B').check();
  await option(page, 'Shape', '3A2B').check();
  await page.reload();
  await expect(option(page, 'Shape', '3A2B')).toBeChecked();
  await page.goBack();
  await expect(option(page, 'Shape', '3C2B')).toBeChecked();
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(option(other, 'Group', 'A5')).toBeChecked();
  await expect(option(other, 'Shape', '3C2B')).toBeChecked();

  await page.goto('./#/?v=2');
  await expect(page.getByRole('alert')).toContainText('version 2');
});

test(
  'choosing a shape',
  inOneTab({
    'a choice made by keyboard spreads through its component, and the matrix is linked to the graph': async ({
      page,
    }) => {
      await page.goto('./#/?v=1&action=S4-6+3');
      const component = page.locator('.shape-graph').getByRole('radiogroup').first();
      const ofType = (type) => vertices(page).filter({ hasText: type });
      await component.getByRole('radio', { name: '4A' }).focus();
      const before = await ofType('2B').count();
      expect(before).toBeGreaterThan(0);
      await page.keyboard.press('ArrowRight');
      await expect(component.getByRole('radio', { name: '4B' })).toBeFocused();
      await expect(ofType('4A')).toHaveCount(0);
      await expect(ofType('2B')).toHaveCount(0);
      await expect(option(page, 'Shape', '4B3A2A')).toBeChecked();

      await page.getByRole('application').focus();
      await page.keyboard.press('ArrowRight');
      const [, type] = /^Axes 1 and 2 generate (\w\w)/.exec(await page.locator('.pair-readout').textContent());
      await expect(page.locator('.vertex-lit .vertex-type')).toHaveText(type);
      await ofType('3A').hover();
      await expect(page.locator('.pair-readout')).toContainText('12 pairs');
    },

    'the graph of S6 on 15+15+45 axes has no overlapping labels, zooms, pans and downloads': async ({ page }) => {
      await page.goto('./#/?v=1&action=S6-15+15+45');
      await expect(vertices(page)).toHaveCount(20);
      const boxes = await page
        .locator('.graph-frame :is(.vertex, .chip, .forced, .symmetry-mark)')
        .evaluateAll((labels) => labels.map((label) => label.getBoundingClientRect().toJSON()));
      const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect(boxes.filter((a, k) => boxes.slice(0, k).some((b) => overlap(a, b)))).toEqual([]);

      const place = () => vertices(page).first().boundingBox();
      const fitted = await place();
      await page.getByRole('button', { name: 'Zoom in' }).click();
      const zoomed = await place();
      expect(zoomed.width).toBeGreaterThan(fitted.width);
      await page.getByRole('group', { name: /^Shape graph/ }).press('ArrowRight');
      expect((await place()).x).toBeLessThan(zoomed.x);

      const svg = await downloaded(page, 'Download SVG');
      const paper = () => page.locator('html').evaluate((html) => getComputedStyle(html).backgroundColor);
      const lightPaper = await paper();
      await page.getByRole('button', { name: 'Theme: auto' }).click();
      expect(await downloaded(page, 'Download SVG')).toBe(svg);
      expect(await paper()).not.toBe(lightPaper);
      const drawn = await page.evaluate(
        (text) =>
          new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('.vertex rect[fill^=rgb]').length,
        svg,
      );
      expect(drawn).toBe(20);
    },

    'equivalent choices are said to be so, and M8 filters the list': async ({ page }) => {
      await page.goto('./#/?v=1&action=S3xS3-3+3');
      const shape = section(page, 'Shape');
      await expect(shape).toContainText('6 shapes up to');
      await page.locator('.shape-graph').getByRole('radio', { name: '3C' }).first().click();
      await expect(shape).toContainText(/These choices.*equivalent.*listed shape/);
      await expect(option(page, 'Shape', '3A3C2A')).toBeChecked();
      await page.getByLabel('Only those that satisfy M8').check();
      await expect(shape).toContainText('3 shapes up to');
      await expect(option(page, 'Shape', /2A$/)).toHaveCount(0);
    },
  }),
);

test(
  'typing a group',
  inOneTab({
    'a typed group shows its order and classes, and a fault its place': async ({ page }) => {
      await page.goto('./#/');
      await typeGroup(page, 'G := Group([ (1,2,3,4), \\\n (1,2) ]);;');
      const axes = section(page, 'Axes');
      await expect(axes).toContainText('has order 24');
      await expect(axes.getByRole('list', { name: 'Classes of involutions' }).getByRole('listitem')).toHaveCount(2);
      await option(page, 'Unions of classes', /^6 axes/).check();
      await expect(section(page, 'Shape')).toContainText('4 shapes up to');
      await option(page, 'Unions of classes', /^(6\+3|3\+6) axes/).check();
      await expect(section(page, 'Shape')).toContainText('8 shapes up to');

      await page.getByLabel('Name or generators').fill('(1,2,3), (4,5,?)');
      await expect(page.getByRole('alert').locator('mark')).toHaveText('?');
      await expect(runBar(page).getByRole('button', { name: 'Build' })).toBeDisabled();

      await page.getByLabel('Name or generators').fill('l2(8)');
      await expect(axes).toContainText('No class of involutions is admissible');
      await expect(option(page, 'Unions of classes', /^63 axes/)).toBeDisabled();
      await expect(option(page, 'Unions of classes', /^63 axes/)).toHaveAccessibleDescription(
        /one orbit of length [79]/,
      );
    },

    'a group with very many classes of involutions lets the user tick them': async ({ page }) => {
      await page.goto('./#/');
      await typeGroup(page, 'S3xS3xS3xS3');
      await page.getByRole('checkbox', { name: 'A (3)' }).check();
      await page.getByRole('checkbox', { name: 'B (3)' }).check();
      await expect(section(page, 'Axes')).toContainText('kernel of order 36');
      await expect(section(page, 'Shape')).toContainText('6 shapes up to');
    },

    'J2 on 315 axes shows its shape graph': async ({ page }) => {
      await page.goto('./#/');
      await typeGroup(page, 'J2');
      await expect(section(page, 'Axes')).toContainText('has order 604,800');
      await expect(option(page, 'Unions of classes', /^315 axes/)).toBeChecked();
      await expect(vertices(page)).toHaveCount(5);
    },

    '2⁴ on 2+2+2+2 has four classes of generating τ-maps': async ({ page }) => {
      await page.goto('./#/');
      await typeGroup(page, '(1,2), (3,4), (5,6), (7,8)');
      await option(page, 'Axes', 'The points it permutes').check();
      await expect(option(page, 'τ-map', /whole group/)).toHaveCount(4);
      await expect(option(page, 'τ-map', /^τ-map 1, with the whole group/)).toBeChecked();
    },

    'V4 on 2+2+1 gives dimension 14, and its link carries the group': async ({ page }) => {
      await page.goto('./#/');
      await typeGroup(page, 'v4');
      await option(page, 'Axes', 'Cosets of subgroups').check();
      await page
        .getByRole('button', { name: /^Add 2 axes/ })
        .nth(0)
        .click();
      await expect(section(page, 'Axes')).toContainText('kernel of order 2');
      await page
        .getByRole('button', { name: /^Add 2 axes/ })
        .nth(1)
        .click();
      await page.getByRole('button', { name: /^Add 1 axis/ }).click();
      await expect(runBar(page)).toContainText('2+2+1');
      await option(page, 'Shape', '4A2A2A').check();
      await page.reload();
      await expect(page.getByRole('list', { name: 'Chosen orbits' }).getByRole('listitem')).toHaveCount(3);
      const result = await build(page);
      await expect(result.getByRole('heading', { name: 'Dimension 14' })).toBeVisible();
      await expect(result).toContainText('radical of dimension 3');
    },

    'S4 on 1+3+6 gives dimensions 52 and 27, with m = 5': async ({ page }) => {
      await page.goto('./#/');
      await typeGroup(page, 'Sym(4)');
      await option(page, 'Axes', 'Cosets of subgroups').check();
      for (const name of [/^Add 1 axis/, /^Add 3 axes/, /^Add 6 axes, stabiliser (V4|C2\^2|C2xC2):/]) {
        await page.getByRole('button', { name }).click();
      }
      await expect(runBar(page)).toContainText('1+3+6');
      for (const [label, dimension] of [
        ['4A3A2A2B2B', 52],
        ['4A3C2A2B2B', 27],
      ]) {
        await option(page, 'Shape', label).check();
        const result = await build(page);
        await expect(result.getByRole('heading', { name: `Dimension ${dimension}` })).toBeVisible();
        await expect(result.locator('.properties')).toContainText('m=5');
      }
    },
  }),
);

test('work on a group can be cancelled, and tried again', async ({ page, context }) => {
  await page.goto('./');
  // The worker never gets its module, so the question stays open for as long as the test needs.
  await context.route('**/groups-*.js', () => {});
  await typeGroup(page, 'M11');
  const axes = section(page, 'Axes');
  await axes.getByRole('button', { name: 'Cancel' }).click();
  await context.unroute('**/groups-*.js');
  await axes.getByRole('button', { name: 'Try again' }).click();
  await expect(axes).toContainText('has order 7,920');
});

test(
  'opening a file',
  inOneTab({
    'a file without a τ-map takes the first, and one step back undoes that': async ({ page }) => {
      await page.goto('./#/?v=1&action=A5-15');
      await openFile(page, { generators: S3.generators });
      await expect(option(page, 'τ-map', /whole group/)).toBeChecked();
      await page.goBack();
      await expect(option(page, 'Group', 'A5')).toBeChecked();
    },

    'a faulty file names its cause and leaves the selection alone': async ({ page }) => {
      await page.goto('./#/?v=1&action=A5-15');
      for (const [content, cause] of [
        [Buffer.from('{"generators": [[2,1,3],'), /line 1/],
        [{ ...S3, generators: [[2, 2, 3]] }, /permutation/],
        [{ ...S3, tau: [{ axis: 1, image: [2, 1, 3] }] }, /axis 1/i],
        [{ ...S3, shape: [...S3.shape, { pair: [2, 3], type: '3A' }] }, /contradicts/],
      ]) {
        await openFile(page, content);
        await expect(page.getByRole('alert')).toContainText(cause);
        await expect(option(page, 'Group', 'A5')).toBeChecked();
      }
      await openFile(page, { ...S3, shape: [] });
      await expect(page.getByRole('main')).toContainText('The shape is unfinished');
    },

    'a dropped group or problem file opens, in UTF-16 too, and its name stays text': async ({ page }) => {
      await page.goto('./#/');
      await drop(page, { 'group.g': Buffer.from('G := SymmetricGroup(3);') });
      await expect(section(page, 'Axes')).toContainText('has order 6');
      await drop(page, {
        's3.json': Buffer.from(`\ufeff${JSON.stringify(S3, null, 1).replaceAll('\n', '\r\n')}`, 'utf16le'),
      });
      await expect(runBar(page)).toContainText(S3.name);
      await page.reload();
      expect(JSON.parse(await downloaded(page, 'Download the problem'))).toEqual(S3);
      await expect((await build(page)).getByRole('heading', { name: 'Dimension 3' })).toBeVisible();
    },
  }),
);

test('Build waits for a file that is being read, and builds nothing if it is refused', async ({ page }) => {
  await onWorkerCalls(page, (name) => name !== 'openAnyFile');
  await page.goto('./#/?v=1&action=A5-15');
  async function buildWhileReading(content) {
    await openFile(page, content);
    await build(page);
    await expect(runBar(page)).toContainText('Waiting for the axes');
    await page.waitForFunction(() => window.release());
  }
  await expect(option(page, 'Shape', '3A2A')).toBeChecked();
  await buildWhileReading({ ...S3, generators: [[2, 2, 3]] });
  await expect(page.getByRole('alert')).toContainText('permutation');
  await expect(runBar(page)).not.toContainText(/Waiting|Building|Dimension/);
  await buildWhileReading(S3);
  await expect(section(page, 'Result').getByRole('heading', { name: 'Dimension 3' })).toBeVisible();
});
