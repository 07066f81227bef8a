import { expect } from './expect';
import { expectAccessible, option, section, test, vertices } from './journey';
import { button, expectDimension, link, rowsOf, turnTo } from './keeping';

const TWO_A = `a*a = a; b*b = b; c*c = c
a*b = 1/8*(a + b - c)
a*c = (a + c - b)/8
b*c = (b + c - a)/8`;

test('a newcomer finds the algebra of dimension 46, rebuilds it and cites it, and has a table of 2A identified', async ({
  page,
  context,
}) => {
  const fetched: string[] = [];
  context.on('request', (request) => fetched.push(request.url()));
  await page.goto('./');
  await option(page, 'Group', 'A5').check();
  await option(page, 'Shape', '3C2B').check();
  expect(fetched.filter((url) => url.includes('records'))).toEqual([]);
  await page.getByText('What the atlas knows of this shape').click();
  await expect(section(page, 'Shape')).toContainText('Dimension 21, in the record 15.60.a.3C2B');

  await turnTo(page, 'Atlas');
  await page.getByRole('searchbox').fill('dimension 46');
  await expect(rowsOf(page, 'Records')).toHaveCount(1);
  await expectAccessible(page);
  await link(page, 'Open A5 on 15 axes, shape 3A2B').click();
  await expect(vertices(page)).toHaveCount(4);
  await button(page, 'Rebuild and check').click();
  await expectDimension(page, 46);
  await expect(section(page, 'Result')).toContainText('This result agrees with the record 15.60.a.3A2B');
  await expect(page.getByText('This result agrees with the record')).toBeInViewport();

  await link(section(page, 'Result'), '15.60.a.3A2B').click();
  const bibtex = page.getByRole('group', { name: 'BibTeX' });
  await expect(bibtex).toContainText(/dimension 46.*atlas record 15\.60\.a\.3A2B/s);
  await page.goto(/url = \{(.*?)\}/.exec(await bibtex.innerText())![1]);
  await page.reload();
  await expect(page).toHaveTitle(/A5 on 15 axes, shape 3A2B/);

  await turnTo(page, 'Atlas');
  await page.getByText('Identify it').click();
  await page.getByLabel('Paste its multiplication table').fill(TWO_A);
  await button(page, 'Identify').click();
  await link(page.getByRole('status'), 'The Norton-Sakuma algebra 2A').click();
  await expect(page).toHaveURL(/#\/atlas\/2\.1\.a\.2A/);
});
