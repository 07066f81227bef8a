import type { CatalogueRow } from '../../catalog/catalogue';
import { clearCache } from '../../core/construct/search/cache';
import { construct } from '../../core/construct/construct';
import type { Construction } from '../../core/construct/types';
import { fastPrimes } from '../../core/field/modulus';
import { multiply } from '../../core/linear/multiply';
import { Random } from '../../core/linear/random';
import { resolveProblem } from '../../formats/problem/resolveProblem';

export interface Measurement {
  readonly actionId: string;
  readonly label: string;
  readonly answer: string;
  /** Whether the answer is the published one; true for an open row. */
  readonly agrees: boolean;
  readonly seconds: number;
  /** The most that the process has held so far. */
  readonly megabytes: number;
}

function answerOf(result: Construction<unknown>): string {
  if (result.status === 'complete')
    return `dimension ${result.algebra.dimension}, m = ${result.analysis.m}, ${result.analysis.form}`;
  if (result.status === 'collapsed') return 'collapses';
  if (result.status === 'infinite') {
    const { algebra, analysis, origin } = result.family;
    return `infinite: members of dimension ${algebra.dimension}, ${origin?.parameters} parameters by ${origin?.method}, form ${analysis.form}`;
  }
  const bound = result.lowerBound ? `, lower bound ${result.lowerBound.algebra.dimension}` : '';
  const { limit, rounds, partialDimension, knownProducts } = result.reached;
  return `incomplete (${limit}): ${rounds} rounds, dim W = ${partialDimension}, ${knownProducts} products${bound}`;
}

function agrees(result: Construction<unknown>, { dimension, m, form }: CatalogueRow['published']): boolean {
  if (dimension === null) return true;
  if (result.status !== 'complete') return result.status === 'collapsed' && dimension === 0;
  const { algebra, analysis } = result;
  return (
    algebra.dimension === dimension && analysis.m === (m ?? analysis.m) && analysis.form === (form ?? analysis.form)
  );
}

/** From the problem file to the checked algebra over Q, on one thread, with a cold cache. */
export async function measureRow(row: CatalogueRow, limit?: number): Promise<Measurement> {
  clearCache();
  const started = performance.now();
  const result = await construct(resolveProblem(row.problem).problem, { limits: { seconds: limit } });
  return {
    actionId: row.actionId,
    label: row.paperLabel,
    answer: answerOf(result),
    agrees: agrees(result, row.published),
    seconds: (performance.now() - started) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
}

const KERNEL_SIZE = 1024;
const KERNEL_RUNS = 7;

/** Multiply-adds a second in a whole modular product, the reduction and all copying included: the median of several. */
export function kernelRate(): number {
  const [p] = fastPrimes();
  const random = new Random(1);
  const [a, b] = [0, 1].map(() => random.matrix(KERNEL_SIZE, KERNEL_SIZE, p));
  const rates = Array.from({ length: KERNEL_RUNS }, () => {
    const started = performance.now();
    multiply(a, b, p);
    return (1000 * KERNEL_SIZE ** 3) / (performance.now() - started);
  });
  return rates.sort((x, y) => x - y)[KERNEL_RUNS >> 1];
}
