export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** Never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return abs(a);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** The image of n in [0, p). */
export function residueOf(n: bigint, p: number): number {
  const remainder = Number(n % BigInt(p));
  return remainder < 0 ? remainder + p : remainder;
}
