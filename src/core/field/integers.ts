export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** Never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  a = abs(a);
  b = abs(b);
  while (b > SAFE || (a > SAFE && b > 0n)) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  if (b === 0n) return a;
  // Each step on big integers makes a new one, which takes many times as long.
  let x = Number(a);
  for (let y = Number(b); y !== 0;) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return BigInt(x);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** The image of n in [0, p). */
export function residueOf(n: bigint, p: number): number {
  const remainder = Number(n % BigInt(p));
  return remainder < 0 ? remainder + p : remainder;
}

/** A power by repeated squaring, for any associative product and an exponent that is not negative. */
export function powerBySquaring<V>(multiply: (x: V, y: V) => V, one: V, base: V, exponent: number): V {
  let power = one;
  for (const bit of exponent.toString(2)) {
    power = multiply(power, power);
    if (bit === '1') power = multiply(power, base);
  }
  return power;
}
