/** The images of 0..n-1. Permutations act on the right: x^(gh) = h[g[x]]. */
export type Permutation = readonly number[];

export function identity(degree: number): number[] {
  const images: number[] = [];
  for (let x = 0; x < degree; x++) images.push(x);
  return images;
}

/** First g, then h. */
export function compose(g: Permutation, h: Permutation): number[] {
  const images = g.slice();
  for (let x = 0; x < g.length; x++) images[x] = h[g[x]];
  return images;
}

export function inverse(g: Permutation): number[] {
  const images = g.slice();
  for (let x = 0; x < g.length; x++) images[g[x]] = x;
  return images;
}

/** by⁻¹ g by. */
export function conjugate(g: Permutation, by: Permutation): number[] {
  const images = g.slice();
  for (let x = 0; x < g.length; x++) images[by[x]] = by[g[x]];
  return images;
}

export function permutationPower(g: Permutation, exponent: number): number[] {
  const images = identity(g.length);
  for (const cycle of cycles(g)) {
    const step = (exponent % cycle.length) + cycle.length;
    cycle.forEach((x, k) => (images[x] = cycle[(k + step) % cycle.length]));
  }
  return images;
}

export function isIdentity(g: Permutation): boolean {
  for (let x = 0; x < g.length; x++) if (g[x] !== x) return false;
  return true;
}

export function samePermutation(g: Permutation, h: Permutation): boolean {
  for (let x = 0; x < g.length; x++) if (g[x] !== h[x]) return false;
  return true;
}

export function commute(g: Permutation, h: Permutation): boolean {
  for (let x = 0; x < g.length; x++) if (g[h[x]] !== h[g[x]]) return false;
  return true;
}

/** The cycles of two or more points, each from its least point. */
export function cycles(g: Permutation): number[][] {
  const seen = new Uint8Array(g.length);
  const found: number[][] = [];
  for (let start = 0; start < g.length; start++) {
    if (seen[start] || g[start] === start) continue;
    const cycle: number[] = [];
    for (let x = start; !seen[x]; x = g[x]) {
      seen[x] = 1;
      cycle.push(x);
    }
    found.push(cycle);
  }
  return found;
}

export function permutationOrder(g: Permutation): number {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  return cycles(g).reduce((order, { length }) => (order / gcd(order, length)) * length, 1);
}

/** The action of g on an invariant list of points, each known by its position in the list. */
export function restrict(g: Permutation, points: readonly number[]): number[] {
  const position = new Int32Array(g.length);
  points.forEach((x, k) => (position[x] = k));
  return points.map((x) => position[g[x]]);
}

/** Acts as each of the parts on a block of points of its own. */
export function directSum(parts: readonly Permutation[]): number[] {
  const images: number[] = [];
  for (const part of parts) {
    const offset = images.length;
    for (const x of part) images.push(x + offset);
  }
  return images;
}

/** Cycle notation, counting from 1. */
export function cycleText(g: Permutation): string {
  const written = cycles(g).map((cycle) => `(${cycle.map((x) => x + 1).join(',')})`);
  return written.join('') || '()';
}

/** Lexicographic order. */
export function compareLists(first: ArrayLike<number>, second: ArrayLike<number>): number {
  for (let k = 0; k < first.length && k < second.length; k++) if (first[k] !== second[k]) return first[k] - second[k];
  return first.length - second.length;
}
