// In a basis of axes or of points, many rows of a group element or of a change of basis are unit vectors.

import { copyEntries, indicesWhere, selectRows, zeroMatrix, type Matrix } from './matrix';
import { multiply } from './multiply';
import { release } from './storage';

// With fewer multiply-adds, looking for unit vectors takes longer than it saves.
const WORTH_LOOKING = 2 ** 18;

/** For each row, the place of its 1 if it is a unit vector and no earlier row is the same, and otherwise −1. */
export function unitPlaces({ rows, columns, data }: Matrix): Int32Array {
  const places = new Int32Array(rows).fill(-1);
  const isTaken = new Uint8Array(columns);
  for (let i = 0; i < rows; i++) {
    const end = (i + 1) * columns;
    let first = i * columns;
    while (first < end && data[first] === 0) first++;
    if (first === end || data[first] !== 1) continue;
    let next = first + 1;
    while (next < end && data[next] === 0) next++;
    if (next === end && !isTaken[first - i * columns]) isTaken[(places[i] = first - i * columns)] = 1;
  }
  return places;
}

/** a · b. The rows of `a` that are unit vectors cost no arithmetic. */
export function multiplySkippingUnits(a: Matrix, b: Matrix, p: number): Matrix {
  if (a.rows * a.columns * b.columns < WORTH_LOOKING) return multiply(a, b, p);
  const places = unitPlaces(a);
  const others = indicesWhere(places.length, (i) => places[i] < 0);
  if (8 * others.length >= 7 * a.rows) return multiply(a, b, p);
  const { columns } = b;
  const left = selectRows(a, others);
  const [result, products] = [zeroMatrix(a.rows, columns), multiply(left, b, p)];
  places.forEach((j, i) => j >= 0 && copyEntries(result.data, i * columns, b.data, j * columns, columns));
  others.forEach((i, k) => copyEntries(result.data, i * columns, products.data, k * columns, columns));
  [left, products].forEach(release);
  return result;
}
