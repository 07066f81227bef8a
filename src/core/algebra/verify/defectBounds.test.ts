import { expect, test } from 'vitest';
import { range } from '../../linear/matrix';
import { rationals } from '../../field/rationals';
import { defectBounds } from './defectBounds';
import { fromSparse, writeOut } from '../../exact/explicitMatrix';
import { exactAlgebraOf } from '../exactAlgebra';
import { built } from '../testing/built';
import { mutated } from '../testing/examples';

test('the bound by blocks holds for every numerator of a wrong matrix, and beats the plain one', async () => {
  const { problem, algebra: right } = await built('A5-15', '3A2B');
  const all = range(0, 46);
  for (const [row, column, change] of [
    [45, 45, '12345/7'],
    [45, 0, '1/1001'],
    [3, 44, '5'],
    [20, 30, '-2/3'],
  ]) {
    const algebra = mutated(rationals, right, 0, row, column, rationals.parse(change));
    const { table } = exactAlgebraOf({ problem, algebra });
    const g = fromSparse(rationals, algebra.scalars, algebra.action[0], 46);
    const boundOn = defectBounds(rationals, algebra)(algebra.action[0]);
    const left = Int32Array.of(row);
    const defect = table.products(g.pickRows(left), g).minus(table.mappedProducts(left, all, g));
    writeOut(defect)
      .vectors()
      .forEach((vector, j) => {
        const bits = Math.max(0, ...vector.map(([, x]) => Math.log2(Math.abs(Number(x.numerator)))));
        expect(bits).toBeLessThanOrEqual(boundOn(left, Int32Array.of(j)).bits);
      });
    expect(defect.isZero()).toBe(false);
    expect(boundOn(left, all).bits).toBeLessThan(defect.height.bits);
  }
});
