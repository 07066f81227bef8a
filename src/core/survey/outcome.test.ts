import { expect, it } from 'vitest';
import { agreementWith } from './outcome';

const algebra = { status: 'complete', dimension: 13, m: 2, form: 'pos' };
const collapse = { status: 'collapsed', dimension: 0 };
const stopped = { status: 'incomplete', dimension: null, limit: 'time' };

it.each([
  [algebra, { dimension: 13, m: 2, form: 'pos' }, 'agrees'],
  [algebra, { dimension: 13 }, 'agrees'],
  [algebra, { dimension: 13, m: 3 }, 'disagrees'],
  [algebra, { dimension: 12, m: 2, form: 'pos' }, 'disagrees'],
  [algebra, { dimension: 13, m: 3, form: 'pos' }, 'disagrees'],
  [algebra, { dimension: 13, m: 2, form: 'semi' }, 'disagrees'],
  [algebra, { dimension: null }, 'newly settled'],
  [collapse, { dimension: 0, m: 0, form: '-' }, 'agrees'],
  [collapse, { dimension: 13, m: 2, form: 'pos' }, 'disagrees'],
  [collapse, { dimension: null }, 'newly settled'],
  [stopped, { dimension: null }, 'incomplete'],
  [stopped, { dimension: 0 }, 'incomplete'],
])('%j beside %j: %s', (outcome, published, verdict) => {
  expect(agreementWith(outcome, published)).toBe(verdict);
});
