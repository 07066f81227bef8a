// The exact check cannot see a false relation: it leaves a quotient, or a collapse. But the subalgebras of a checked
// algebra exist, so none of their shapes may collapse, or give anything smaller.

import { expect, it } from 'vitest';
import { exactAlgebraOf } from '../algebra/exactAlgebra';
import { problemOn } from '../study/derived/subproblem';
import { built } from '../algebra/testing/built';
import { closedSubsetsOf } from './search/closedSubsets';
import { construct } from './construct';
import { generate } from '../algebra/generation/generate';

// Some of these shapes never finish. Unlike a time limit, this stops them at the same point on every machine.
const limits = { megabytes: 1 };

it.each([
  ['S4-6+3', '4A3A2B'],
  ['S5-10+15', '4A'],
  ['L3(2)-21', '4A3C'],
])('gives each subalgebra of %s %s at least its dimension', async (id, label) => {
  const { problem, algebra } = await built(id, label);
  const { table } = exactAlgebraOf({ problem, algebra });
  let compared = 0;
  for (const { axes } of closedSubsetsOf(problem.action)) {
    const result = await construct(problemOn(problem, axes), { limits });
    if (result.status === 'incomplete') continue;
    expect(result.algebra?.dimension ?? 0).toBeGreaterThanOrEqual(
      generate(table, table.axes.pickRows(axes)).words.length,
    );
    compared++;
  }
  expect(compared).toBeGreaterThan(1);
});
