/** Below this, the kernel adds up 256 products before it has to reduce. Larger primes take four passes. */
export const FAST_PRIME_BOUND = 2 ** 23;

/** For residues in [0, p), with p below 2^31. */
export function multiplyMod(x: number, y: number, p: number): number {
  if (p >= 2 ** 26) return ((((x >>> 16) * y) % p) * 65536 + (x & 65535) * y) % p;
  // A quotient and a subtraction are several times quicker than % on doubles.
  const product = x * y;
  return product - Math.floor(product / p) * p;
}

export function addMod(x: number, y: number, p: number): number {
  return x + y >= p ? x + y - p : x + y;
}

export function negateMod(x: number, p: number): number {
  return x === 0 ? 0 : p - x;
}

export function invertMod(x: number, p: number): number {
  let [a, b, s, t] = [p, x, 0, 1];
  while (b !== 0) {
    const quotient = Math.floor(a / b);
    [a, b, s, t] = [b, a - quotient * b, t, s - quotient * t];
  }
  if (a !== 1) throw new RangeError(`${x} has no inverse modulo ${p}`);
  return s < 0 ? s + p : s;
}

export function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return Number.isInteger(n) && n >= 2;
}

const knownPrimes: number[] = [];

/** The primes on which the kernel is fast, largest first. */
export function* fastPrimes(): Generator<number, void> {
  for (let k = 0, n = FAST_PRIME_BOUND + 1; n > 3; k++) {
    while (k === knownPrimes.length) if (isPrime((n -= 2))) knownPrimes.push(n);
    yield (n = knownPrimes[k]);
  }
}
