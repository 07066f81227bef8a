// The twin is the route through the whole table.

import { expect, it } from 'vitest';
import { closeAxes } from '../../shape/axes';
import { inCompactForm } from '../../algebra/compact/convert';
import { exactLeftKernel, rowSpace } from '../../exact/echelon';
import { analyseAlgebra } from '../../algebra/analysis/analyse';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import { gramOf } from '../../algebra/checkedAlgebra';
import { built } from '../../algebra/testing/built';
import { derivedBySymmetry } from './bySymmetry';
import { quotientByRadical } from './radical';
import { subalgebraOf } from './subalgebra';
import { failureOf } from '../../algebra/testing/examples';

function expectAlike(found, { problem, algebra, analysis }) {
  expect(failureOf(problem, found)).toBeUndefined();
  expect(found.dimension).toBe(algebra.dimension);
  const { m, form, eigenspaces } = analysis;
  expect(analyseAlgebra(problem, found)).toMatchObject({ m, form, eigenspaces });
}

it('finds a subalgebra inside a compact algebra', async () => {
  const subject = await built('S4-6+3', '4A3A2B');
  const { table } = exactAlgebraOf({ ...subject, algebra: inCompactForm(subject.problem, subject.algebra) });
  const { tau } = subject.problem.action;
  const axes = [...tau.keys()].flatMap((x) => [...tau.keys()].map((y) => closeAxes(tau, [0, x, y])));
  const twin = subalgebraOf(
    subject,
    axes.find(({ length }) => length === 6),
  );
  expect(twin.whole).toBe(false);
  expectAlike(derivedBySymmetry(table, table.axes.pickRows(twin.axes), twin.problem.action), twin.algebra.checked);
});

it('finds the quotient by the radical', async () => {
  const subject = await built('V4-2+2+1', '4A2A2A');
  const { table } = exactAlgebraOf(subject);
  const found = derivedBySymmetry(
    table,
    table.axes,
    subject.problem.action,
    rowSpace(exactLeftKernel(gramOf(subject))),
  );
  expectAlike(found, quotientByRadical(subject).checked);
});
