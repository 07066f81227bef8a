import { build } from '../../api/build';
import { catalogueRows, type CatalogueRow } from '../../catalog/catalogue';
import { clearCache } from '../../core/construct/search/cache';
import type { Construction } from '../../core/construct/types';
import { fastPrimes } from '../../core/field/modulus';
import { multiply } from '../../core/linear/multiply';
import { Random } from '../../core/linear/random';
import type { Saved } from '../../formats/algebra/algebraFile';

export interface Measurement {
  readonly actionId: string;
  readonly label: string;
  readonly answer: string;
  /** Whether the answer is the published one; true for an open row. */
  readonly agrees: boolean;
  readonly seconds: number;
  /** User and system time, of the compiler's and the collector's threads too. A busy machine changes it less. */
  readonly processorSeconds?: number;
  /** The most that the process has held so far. */
  readonly megabytes: number;
}

export const catalogueRow = (actionId: string, label: string): CatalogueRow =>
  catalogueRows(actionId).find((row) => row.paperLabel === label)!;

/** The whole table of a row, for a suite that times a question about it. */
export const wholeTableOf = ({ problem }: CatalogueRow): Promise<Saved> =>
  build({ problem, stabiliserRule: true, limits: {}, needsTable: true }, { report() {} });

export function benchAnswer(result: Construction<unknown>): string {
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

/** Times some work that starts with a cold cache. */
export async function measured(
  actionId: string,
  label: string,
  work: () => Promise<Pick<Measurement, 'answer' | 'agrees'>>,
): Promise<Measurement> {
  clearCache();
  const [started, usage] = [performance.now(), process.cpuUsage()];
  const outcome = await work();
  const { user, system } = process.cpuUsage(usage);
  return {
    actionId,
    label,
    ...outcome,
    seconds: (performance.now() - started) / 1000,
    processorSeconds: (user + system) / 1e6,
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
}

/** From the problem file to the checked algebra over Q, on one thread. A large one is held up to symmetry. */
export function measureRow(row: CatalogueRow, seconds?: number): Promise<Measurement> {
  return measured(row.actionId, row.paperLabel, async () => {
    const { construction: result } = await build({ problem: row.problem, stabiliserRule: true, limits: { seconds } });
    return { answer: benchAnswer(result), agrees: agrees(result, row.published) };
  });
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
