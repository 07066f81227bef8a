import { expect } from './expect';
import { build, ENDLESS, onWorkerCalls, option, runBar, section, test } from './journey';
import { buildShape, button, expectDimension, link, turnTo } from './keeping';

test('a result has an address, a title, a source and a citation whose link rebuilds it', async ({ page }) => {
  const result = section(page, 'Result');
  await buildShape(page, 'V4-2+2+1', '4A2A2A', 14);
  await expect(result).toContainText('This result agrees.');
  await expect(link(result, 'arXiv:1804.00587')).toHaveAttribute('href', 'https://arxiv.org/abs/1804.00587');
  await option(page, 'Group', 'S4').check();
  await option(page, 'Shape', '3C2B').check();
  await page.reload();
  await expectDimension(page, 14);
  await expect(page).toHaveTitle('Dimension 14: V4 on 2+2+1 axes, shape 4A2A2A, Monster law over Q · Axial');
  await expect(option(page, 'Shape', '3C2B')).toBeChecked();

  await result.getByText('Cite this result').click();
  const bibtex = result.getByRole('group', { name: 'BibTeX' });
  await expect(bibtex).toContainText(/dimension 14.*Axial, version \d+\.\d+.*@article/s);
  const [, url] = /url = \{(.*)\}/.exec(await bibtex.innerText());
  await page.goto(url);
  await expect(result).toContainText('Press Build');
  await expect(option(page, 'Shape', '4A2A2A')).toBeChecked();
  await build(page);
  await expectDimension(page, 14);

  await turnTo(page, 'Library');
  await page.getByLabel('Least dimension').fill('15');
  await expect(page.getByText('0 of 1 result')).toBeVisible();
  await button(page, 'Clear the filters').click();
  await link(page, 'Open V4 on 2+2+1 axes, 4A2A2A').click();
  await expect(page).toHaveURL(/action=V4.*result=/);
  await page.goBack();
  await expect(page).toHaveTitle('Library · Axial');

  await page.goto(`${url}&result=${'0'.repeat(32)}`);
  await expect(result).toContainText('library does not hold that result');
});

test('a result that is slow to select its problem does not call the user back from another view', async ({ page }) => {
  await onWorkerCalls(page, (name) => name !== 'catalogueId');
  await buildShape(page, 'S4-6', '3C2B', 6);
  await option(page, 'Group', 'A5').check();
  await expect(option(page, 'Axes', '15 axes')).toBeChecked();
  await turnTo(page, 'Library');
  await link(page, 'Open S4 on 6 axes, 3C2B').click();
  await expectDimension(page, 6);
  await turnTo(page, 'Survey');
  await page.waitForFunction(() => window.release());
  // The same worker answers this later question.
  await page.getByLabel('Only the shapes that satisfy M8').check();
  await expect(page.getByText('0 of 2 shapes done')).toBeVisible();
  await expect(page).toHaveURL(/#\/survey\?v=1&action=A5-15/);
});

test('a run goes on after its limit, even after a reload, and its figures are those of its result', async ({
  page,
}) => {
  const run = section(page, 'Construction');
  await page.goto(ENDLESS);
  await page.getByLabel('Time limit').fill('soon');
  await page.getByLabel('Time limit').blur();
  await expect(button(runBar(page), 'Build')).toBeDisabled();
  await expect(runBar(page)).toContainText('Mend the time limit');
  await page.getByLabel('Time limit').fill('');
  await page.getByLabel('Memory limit').fill('8');
  const result = await build(page);
  await expect(button(result, 'Go on with 16 MB')).toBeVisible();
  const [, rounds, dimension] = /After (\d+ rounds?) .* dimension ([\d,]+)/.exec(await result.innerText());
  await expect(run).toContainText(`${rounds}, in the attempt that got furthest`);
  await expect(run.getByLabel('dim W', { exact: true })).toHaveText(Number(dimension).toLocaleString('en'));

  await page.reload();
  await button(result, 'Go on with 16 MB').click();
  await expect(run).toContainText('going on from where it had stopped');
  await expect(page.getByLabel('Memory limit')).toHaveValue('16');
});
