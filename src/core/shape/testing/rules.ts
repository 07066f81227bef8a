// Lists of algebras that stretch the definitions. Only their τ-maps and the types of their pairs matter here.
import { identity } from '../../group/permutation';
import { monsterSetting } from '../../law/namedSettings';
import { rationals } from '../../field/rationals';
import type { ListedAlgebra, ShapeRules } from '../admissible';

export const MONSTER = monsterSetting(rationals);

/** `images(x, y)` gives the images of y under τ_x, and `inner` the type of (x, y), with "~" if it is reversed. */
function listed(
  type: string,
  size: number,
  images: (x: number, y: number) => number[],
  inner: (x: number, y: number) => string,
): ListedAlgebra {
  const axes = identity(size);
  return {
    type,
    symmetric: inner(1, 0) === type,
    tau: axes.map((x) => images(0, 0).map((_, k) => axes.map((y) => images(x, y)[k]))),
    pairs: axes.map((x) =>
      axes.map((y) =>
        x === y ? undefined : { type: inner(x, y).replace('~', ''), reversed: inner(x, y).endsWith('~') },
      ),
    ),
  };
}

const rules = (orders: number[], algebras: ListedAlgebra[]): ShapeRules => ({ law: { grading: { orders } }, algebras });

const pair = (type: string, rank = 1) =>
  listed(
    type,
    2,
    (_, y) => Array(rank).fill(y),
    () => type,
  );
const arrow = (type: string, rank = 1) =>
  listed(
    type,
    2,
    (_, y) => Array(rank).fill(y),
    (x) => (x === 0 ? type : `${type}~`),
  );
const reflect = (n: number) => (x: number, y: number) => [(2 * x - y + n) % n];
const square = (type: string, diagonals: readonly string[]) =>
  listed(type, 4, reflect(4), (x, y) => {
    if ((x - y) % 2 === 0) return diagonals[x % 2];
    return x % 2 === 1 && diagonals[0] !== diagonals[1] ? `${type}~` : type;
  });

/** 2B does not determine the algebra above it, 4M has unlike diagonals, and 2D has a direction. */
export const LOOSE = rules(
  [2],
  [
    pair('2A'),
    pair('2B'),
    arrow('2D'),
    listed('3A', 3, reflect(3), () => '3A'),
    square('4A', ['2B', '2B']),
    square('4J', ['2B', '2B']),
    square('4M', ['2A', '2B']),
  ],
);

const OF_ORDER_3 = [
  [0, 2, 3, 1],
  [3, 1, 0, 2],
  [1, 3, 2, 0],
  [2, 0, 1, 3],
];

/** D is A4 or 7:3, or moves one generator only. */
export const THIRDS = rules(
  [3],
  [
    pair('2B'),
    listed(
      '4T',
      4,
      (x, y) => [OF_ORDER_3[x][y]],
      () => '4T',
    ),
    listed(
      '7A',
      7,
      (x, y) => [(2 * y - x + 7) % 7],
      (x, y) => ([1, 2, 4].includes((y - x + 7) % 7) ? '7A' : '7A~'),
    ),
    listed(
      '4S',
      4,
      (x, y) => [x === 0 ? OF_ORDER_3[0][y] : y],
      (x, y) => (x === 0 ? '4S' : y === 0 ? '4S~' : '2B'),
    ),
  ],
);

/** T* has two generators. */
export const KLEIN = rules(
  [2, 2],
  [
    pair('2B', 2),
    arrow('2D', 2),
    listed(
      '3A',
      3,
      (x, y) => [...reflect(3)(x, y), y],
      () => '3A',
    ),
    listed(
      '4A',
      4,
      (x, y) => [y, ...reflect(4)(x, y)],
      (x, y) => ((x - y) % 2 === 0 ? '2B' : '4A'),
    ),
  ],
);

export const UNGRADED = rules([], [pair('2B', 0), arrow('2D', 0)]);
