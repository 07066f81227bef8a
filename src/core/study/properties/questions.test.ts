import { describe, expect, test } from 'vitest';
import { orbits } from '../../group/orbits';
import { axisVectors, multiplyIn } from '../../law/structure';
import { combine, isZeroVector, RowSpace, unitVector, zeroVector } from '../../field/denseMatrix';
import { rationals } from '../../field/rationals';
import { calculate } from '../calculator/calculator';
import { eigenParts, eigenspaceBases, observedLaw } from './eigenspaces';
import { identityOf } from './identity';
import { quotientByRadical, radicalBasis } from '../derived/radical';
import { subalgebraOf } from '../derived/subalgebra';
import { gramOf } from '../../algebra/checkedAlgebra';
import { built } from '../../algebra/testing/built';
import { checked, matsuo, twoGenerated } from '../../algebra/testing/examples';
import { plainEigenspaces, plainGrowth, plainlyHolds, plainObservedLaw } from '../../algebra/testing/plainCheck';

const dense = ({ problem, algebra }, vector) =>
  vector.reduce((v, [k, x]) => v.with(k, x), zeroVector(problem.law.field, algebra.dimension));

describe('the identity', () => {
  // The known lengths for the Norton-Sakuma algebras.
  test.each(
    Object.entries({
      '2A': '12/5',
      '2B': '2',
      '3A': '116/35',
      '3C': '32/11',
      '4A': '4',
      '4B': '19/5',
      '5A': '32/7',
      '6A': '51/10',
    }),
  )('of %s has length %s', (type, length) => {
    const subject = checked(twoGenerated(type));
    const identity = identityOf(subject);
    expect(rationals.format(identity.length)).toBe(length);
    const v = unitVector(rationals, subject.algebra.dimension, subject.algebra.dimension - 1);
    expect(multiplyIn(rationals, subject.algebra, dense(subject, identity.vector), v)).toEqual(v);
  });

  test.each([
    ['3A2A', '36/5'],
    ['3A2B', '188/25'],
  ])('of S4 on 6 axes, %s, has length %s', async (shape, length) => {
    const subject = await built('S4-6', shape);
    expect(subject.algebra.dimension).toBe(13);
    expect(subject.analysis.eigenspaces).toEqual([{ axis: 0, dimensions: [1, 5, 3, 4] }]);
    expect(rationals.format(identityOf(subject).length)).toBe(length);
  });

  test('of a Matsuo algebra is the sum of the axes over 1 + (n − 2)η, unless that is zero', () => {
    const subject = checked(matsuo(4, 'eta'));
    expect(identityOf(subject).vector.map(([, x]) => subject.problem.law.field.format(x))).toEqual(
      Array(6).fill('1/(2*eta+1)'),
    );
    expect(identityOf(checked(matsuo(4, '-1/2')))).toBeUndefined();
  });
});

describe('eigenspaces', () => {
  test('have the bases and parts that the definitions give, for any axis', async () => {
    const subject = await built('S4-6', '3A2B');
    const vector = calculate(subject, 'a1*(a2*a3) - e13').value;
    for (const axis of [0, 4]) {
      const [bases, parts] = [eigenspaceBases(subject, axis), eigenParts(subject, axis, vector)];
      plainEigenspaces(subject.problem, subject.algebra, axis).forEach((expected, k) => {
        const space = new RowSpace(
          rationals,
          bases[k].map((v) => dense(subject, v)),
        );
        expect([space.dimension, bases[k].length]).toEqual([expected.length, expected.length]);
        expect([...expected, dense(subject, parts[k])].every((v) => space.coordinates(v))).toBe(true);
      });
      const sum = parts.map((part) => dense(subject, part)).reduce((u, v) => u.map((x, k) => rationals.add(x, v[k])));
      expect(sum).toEqual(dense(subject, vector));
    }
  });

  test.each([
    ['2B', () => twoGenerated('2B')],
    ['3A', () => twoGenerated('3A')],
    ['4A over Q(beta)', () => twoGenerated('4A', { law: { ising: ['1/4', 'beta'] } })],
    ['a Matsuo algebra of dimension 28', () => matsuo(8, '1/32', { field: { characteristic: 101 } })],
  ])('of %s obey the law that all products show', (_, make) => {
    const subject = checked(make());
    const axes = subject.analysis.eigenspaces.map(({ axis }) => axis);
    expect(observedLaw(subject)).toEqual(plainObservedLaw(subject.problem, subject.algebra, axes));
  });
});

describe('the radical', () => {
  test('takes V4 on 2+2+1 axes from dimension 14 to 11', async () => {
    const subject = await built('V4-2+2+1', '4A2A2A');
    expect(subject.analysis).toMatchObject({
      form: 'semi',
      frobenius: { signature: { positive: 11, negative: 0, zero: 3 } },
    });
    const radical = radicalBasis(subject).map((v) => dense(subject, v));
    expect(new RowSpace(rationals, radical).dimension).toBe(3);
    const gram = gramOf(subject)
      .vectors()
      .map((row) => dense(subject, row));
    for (const v of radical) expect(isZeroVector(rationals, combine(rationals, v, gram, 14))).toBe(true);

    const { algebra, analysis, problem } = quotientByRadical(subject).checked;
    expect(algebra.dimension).toBe(11);
    expect(analysis).toMatchObject({ form: 'pos', primitive: true, quotients: [] });
    expect(plainlyHolds(problem, algebra)).toBe(true);
  });

  test('can leave a pair with only a quotient of its type', () => {
    const { algebra, analysis } = quotientByRadical(checked(matsuo(3, '-1'))).checked;
    expect([algebra.dimension, analysis.m]).toEqual([2, 1]);
    expect(analysis.quotients).toEqual([{ pair: [0, 1], type: '3C', dimension: 2 }]);
  });

  test('can make axes equal, or be zero, and then says so', () => {
    expect(quotientByRadical(checked(matsuo(3, '2'))).reason).toMatch(/dimension 1, but .* Axes 1 and 2 are equal/);
    expect(quotientByRadical(checked(twoGenerated('3A'))).reason).toMatch(/radical is zero/);
  });
});

describe('a subalgebra', () => {
  test('of the 3+3 axes in S3×S3 3+3+9 3A2A is everything, with m = 4', async () => {
    const subject = await built('S3xS3-3+3+9', '3A2A');
    const { degree, generators } = subject.problem.action;
    const axes = orbits(degree, generators)
      .filter((orbit) => orbit.length === 3)
      .flat();
    const found = subalgebraOf(subject, axes);
    expect(found).toMatchObject({ dimension: 18, m: 4, whole: true });
    expect(found.types.map(({ type }) => type).sort()).toEqual(['2A', '3A', '3A']);
    const { problem, algebra, analysis } = found.algebra.checked;
    expect(analysis).toMatchObject({ m: 4, form: 'pos' });
    expect(plainGrowth(problem, algebra, axisVectors(rationals, algebra))).toEqual([6, 17, 17, 18]);
  });

  test('of any two or three axes has the dimension and m of the definition', () => {
    const subject = checked(twoGenerated('6A'));
    const vectors = axisVectors(rationals, subject.algebra);
    for (const chosen of [[3], [0, 1], [0, 2], [0, 3], [4, 1], [5, 0, 2]]) {
      const { axes, dimension, m, algebra } = subalgebraOf(subject, chosen);
      const growth = plainGrowth(
        subject.problem,
        subject.algebra,
        axes.map((x) => vectors[x]),
      );
      expect([dimension, m, algebra.checked.algebra.dimension]).toEqual([growth.at(-1), growth.length, growth.at(-1)]);
    }
  });

  test('is found over Q(t) too', () => {
    expect(subalgebraOf(checked(matsuo(5, 'eta')), [0, 1, 3])).toMatchObject({
      axes: [0, 1, 2, 3, 4, 5],
      dimension: 6,
      whole: false,
    });
  });

  test('needs axes that exist', () => {
    const subject = checked(twoGenerated('2B'));
    expect(() => subalgebraOf(subject, [])).toThrow('Choose at least one axis.');
    expect(() => subalgebraOf(subject, [2])).toThrow('There is no axis 3');
  });
});
