import { expect, test } from 'vitest';
import { readAxes } from './numbering';

test('a list of axes is read as people type it', () => {
  expect(readAxes('[ 1, A2;a_3  5 – 7, 9..10 ]', 10)).toEqual([1, 2, 3, 5, 6, 7, 9, 10]);
  expect(readAxes('0', 10)).toContain('no axis 0');
  expect(readAxes('1-99999999999', 10)).toContain('the axes are 1 to 10');
  expect(readAxes('3-1', 10)).toContain('neither an axis nor a range');
});
