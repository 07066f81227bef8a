// The core counts axes and basis vectors from 0, and files and sentences count them from 1.

import type { Pair } from '../../core/shape/admissible';

export const countedFromOne = (indices: readonly number[]): number[] => indices.map((x) => x + 1);
export const countedFromZero = (numbers: readonly number[]): number[] => numbers.map((x) => x - 1);

export const pairFromOne = ([a, b]: Pair): Pair => [a + 1, b + 1];
export const pairFromZero = ([a, b]: Pair): Pair => [a - 1, b - 1];
