// In a basis of axes or of points, many rows of a group element or of a change of basis are unit vectors.

import { copyEntries, indicesWhere, selectRows, zeroMatrix, type Matrix } from './matrix';
import { addProduct, multiply } from './multiply';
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

const otherRows = (places: Int32Array): Int32Array => indicesWhere(places.length, (i) => places[i] < 0);
const areFew = (others: Int32Array, all: number): boolean => 8 * others.length < 7 * all;

function skippingRowsOfRight(a: Matrix, b: Matrix, p: number): Matrix {
  const places = unitPlaces(b);
  const others = otherRows(places);
  if (!areFew(others, b.rows)) return multiply(a, b, p);
  const [result, left, right] = [
    zeroMatrix(a.rows, b.columns),
    zeroMatrix(a.rows, others.length),
    selectRows(b, others),
  ];
  const [entries, out, rest] = [a.data, result.data, left.data];
  for (let i = 0, k = 0, next = 0; i < a.rows; i++) {
    for (let j = 0, at = i * b.columns; j < places.length; j++, k++) {
      if (places[j] < 0) rest[next++] = entries[k];
      else out[at + places[j]] = entries[k];
    }
  }
  addProduct(result, left, right, p);
  [left, right].forEach(release);
  return result;
}

/** a · b. The rows of either that are unit vectors cost no arithmetic. */
export function multiplySkippingUnits(a: Matrix, b: Matrix, p: number): Matrix {
  if (a.rows * a.columns * b.columns < WORTH_LOOKING) return multiply(a, b, p);
  const places = unitPlaces(a);
  const others = otherRows(places);
  if (!areFew(others, a.rows)) return skippingRowsOfRight(a, b, p);
  const { columns } = b;
  const left = selectRows(a, others);
  const [result, products] = [zeroMatrix(a.rows, columns), skippingRowsOfRight(left, b, p)];
  places.forEach((j, i) => j >= 0 && copyEntries(result.data, i * columns, b.data, j * columns, columns));
  others.forEach((i, k) => copyEntries(result.data, i * columns, products.data, k * columns, columns));
  [left, products].forEach(release);
  return result;
}
