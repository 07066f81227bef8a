/** Groups that are the only ones with their numbers of elements of each order, written order:number. */
const NAME_BY_ORDERS: Readonly<Record<string, string>> = {
  '1:1 2:1 4:6': 'Q8',
  '1:1 2:3 3:8': 'A4',
  '1:1 2:11 4:4': 'C2xD8',
  '1:1 2:5 4:6 8:4': 'SD16',
  '1:1 2:9 3:8': '(C3^2):C2',
  '1:1 2:3 3:8 6:6': 'C3xS3',
  '1:1 2:5 4:10 5:4': 'C5:C4',
  '1:1 3:14 7:6': 'C7:C3',
  '1:1 2:9 3:8 4:6': 'S4',
  '1:1 2:7 3:8 6:8': 'C2xA4',
  '1:1 2:1 3:8 4:6 6:8': 'SL2(3)',
  '1:1 2:15 3:8 6:12': 'S3xS3',
  '1:1 2:19 3:8 4:12 6:8': 'C2xS4',
  '1:1 2:15 3:20 5:24': 'A5',
  '1:1 2:25 3:20 4:30 5:24 6:20': 'S5',
  '1:1 2:21 3:56 4:42 7:48': 'L3(2)',
  '1:1 2:45 3:80 4:90 5:144': 'A6',
  '1:1 2:55 3:110 5:264 6:110 11:120': 'L2(11)',
  '1:1 2:75 3:80 4:180 5:144 6:240': 'S6',
  '1:1 2:105 3:350 4:630 5:504 6:210 7:720': 'A7',
};

/** An abelian group is named by its invariant factors, which the numbers of solutions of x^(p^k) = 1 determine. */
function abelianName(orders: readonly number[]): string {
  const dividing = (n: number) => orders.filter((order) => n % order === 0).length;
  const factors: number[] = [];
  for (let p = 2, rest = orders.length; rest > 1; p++) {
    for (let power = p; rest % p === 0; power *= p) {
      const rank = Math.round(Math.log(dividing(power) / dividing(power / p)) / Math.log(p));
      for (let k = 0; k < rank; k++) factors[k] = (factors[k] ?? 1) * p;
      rest /= p ** rank;
    }
  }
  return [...new Set(factors)]
    .map((n) => {
      const count = factors.filter((factor) => factor === n).length;
      return count > 1 ? `C${n}^${count}` : `C${n}`;
    })
    .join('x');
}

/** A name for display, from the orders of all the elements of a small group. */
export function structureName(orders: readonly number[], abelian: boolean): string {
  const size = orders.length;
  if (size === 1) return '1';
  if (abelian) return abelianName(orders).replace(/^C2\^2$/, 'V4');
  const count = (n: number) => orders.filter((order) => order === n).length;
  if (count(size / 2) > 0 && count(2) >= size / 2) return size === 6 ? 'S3' : `D${size}`;
  const counts = [...new Set(orders)].sort((a, b) => a - b).map((n) => `${n}:${count(n)}`);
  return NAME_BY_ORDERS[counts.join(' ')] ?? `order ${size}`;
}
