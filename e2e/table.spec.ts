import { expect } from './expect';
import { drop, expectAccessible, section, test } from './journey';
import { button, calculate, expectDimension, link, panel, saved } from './keeping';

const tex = String.raw;

const TABLE = `field: Q(t)
p*p = p; q*q = q; r_1*r_1 = r_1
p*q = t/2*(p + q - r_1)
p*r_1 = t/2*(p + r_1 - q)
q*r_1 = t/2*(q + r_1 - z)`;

test('a typed table is mended, studied in its own names, specialised, and compared with the largest', async ({
  page,
}) => {
  await page.goto('./#/algebra');
  const products = page.getByLabel('Products', { exact: true });
  await products.fill(TABLE);
  await button(page, 'Open the table').click();
  await expect(page.getByRole('alert')).toContainText('Line 5: The name "z" is unknown');
  await page.reload();
  await expect(products).toHaveValue(TABLE);
  await products.fill(TABLE.replace('z', 'p'));
  await page.keyboard.press('Control+Enter');

  const findings = section(page, 'What it is');
  await expect(findings).toContainText('The axes obey the Jordan J(t) law');
  await expect(findings).toContainText('The Miyamoto group is S3');
  expect(await calculate(page, 'q^tau1')).toBe('=r_{1}');
  await expectAccessible(page);

  await (await panel(page, 'At a value of t')).getByLabel('t =').fill('1/4');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Dimension 3 over Q', exact: true })).toBeVisible();
  await page.reload();
  expect(await calculate(page, '(p, q)')).toBe(tex`=\frac{1}{8}`);
  expect(String(await saved(page, 'Lines'))).toContain('p*q = 1/8*p + 1/8*q - 1/8*r_1');

  await button(page, 'Build the largest algebra of this shape').click();
  await expectDimension(page, 3);
  await expect(section(page, 'Result')).toContainText('So that is this algebra');
  await (await panel(page, 'Another field')).getByLabel('Prime').fill('7');
  await page.keyboard.press('Enter');
  await expect(section(page, 'Result')).toContainText('The reduction, modulo 7');

  await drop(page, {
    'matrices.txt': Buffer.from('e*e = e; f*f = f; x*x = e + f; e*x = x/2; f*x = x/2\naxes: e, (e + 4f + 2x)/5'),
  });
  await expect(findings).toContainText('The axes never close up');
  await calculate(page, 'subalgebra(e, f)');
  await button(page, 'Open the subalgebra').click();
  await expect(page.getByRole('heading', { name: 'Dimension 2 over Q', exact: true })).toBeVisible();
  await link(page, 'Back to the algebra it was taken from').click();
  await expect(findings).toContainText('The axes never close up');
});
