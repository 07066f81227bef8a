// The benchmark. Each suite runs in a process of its own, so that its peak memory is its own.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { paperTable, type CatalogueRow } from '../../catalog/catalogue';
import { compileLess } from '../threads/compiler';
import { measureAtlas } from './atlas';
import { measureIdempotents } from './idempotents';
import { measureLarge } from './large';
import { kernelRate, measureRow, catalogueRow, type Measurement } from './measure';
import { PEER_SECONDS } from './peer';
import { measureProofs } from './proofs';
import { measureSmall } from './small';
import { measureSymmetries } from './symmetries';
import { measureThreeGenerated } from './threeGenerated';
import { measureMemory } from './memory';

/** Rows to be built, or measurements of something else. */
const SUITES: Record<string, () => CatalogueRow[] | AsyncIterable<Measurement>> = {
  table: () => paperTable().filter(({ published }) => published.dimension !== null),
  peer: () =>
    Object.entries(PEER_SECONDS).flatMap(([id, times]) => Object.keys(times).map((label) => catalogueRow(id, label))),
  small: measureSmall,
  A6: () => [catalogueRow('A6-45', '4A3C3C')],
  'A7-3A': () => [catalogueRow('A7-105', '3A')],
  'A7-3C': () => [catalogueRow('A7-105', '3C')],
  M11: () => measureLarge('M11'),
  A8: () => measureLarge('A8'),
  U35: () => measureLarge('U3(5)'),
  A9: () => measureLarge('A9'),
  A10: () => measureLarge('A10'),
  '3-generated': measureThreeGenerated,
  symmetries: measureSymmetries,
  idempotents: () => measureIdempotents('usual'),
  'idempotents-limit': () => measureIdempotents('limit'),
  proofs: measureProofs,
  memory: measureMemory,
  atlas: () => measureAtlas(values.search, Number(values['time-limit'])),
  open: () => paperTable().filter(({ published }) => published.dimension === null),
};
const SLOW_SUITES = ['idempotents-limit', 'atlas', 'open', 'proofs', 'memory', 'A8', 'U35', 'A9', 'A10', '3-generated'];
const OPEN_ROW_SECONDS = 60;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { search: { type: 'string', default: '' }, rows: { type: 'boolean' }, 'time-limit': { type: 'string' } },
});

const processorText = (seconds: number | undefined, digits: number): string =>
  seconds ? ` (${seconds.toFixed(digits).padStart(6)} s of CPU)` : '';

function rowLine({ actionId, label, answer, agrees, seconds, processorSeconds }: Measurement): string {
  return `  ${`${actionId} ${label}`.padEnd(30)} ${seconds.toFixed(3).padStart(8)} s${processorText(processorSeconds, 3)}  ${answer}${agrees ? '' : '  NOT THE EXPECTED ANSWER'}`;
}

async function runSuite(name: string): Promise<boolean> {
  const rows: Measurement[] = [];
  const child = fork(process.argv[1], [
    name,
    `--search=${values.search}`,
    '--time-limit',
    values['time-limit'] ?? (name === 'open' ? `${OPEN_ROW_SECONDS}` : 'Infinity'),
  ]);
  child.on('message', (row: Measurement) => {
    rows.push(row);
    if (values.rows || ['open', 'memory', 'small', 'M11', 'A8', 'U35', 'A9', 'A10'].includes(name) || !row.agrees)
      console.log(rowLine(row));
  });
  const [status] = await once(child, 'close');
  const seconds = rows.reduce((total, row) => total + row.seconds, 0);
  const processor = rows.reduce((total, row) => total + (row.processorSeconds ?? 0), 0);
  const what =
    rows.length === 1
      ? rows[0].answer
      : name === 'open'
        ? `${rows.length} rows`
        : `${rows.filter((row) => row.agrees).length} of ${rows.length} rows agree`;
  const megabytes = Math.max(0, ...rows.map((row) => row.megabytes)).toFixed(0);
  const time = `${seconds.toFixed(1).padStart(7)} s${processorText(processor, 1)}`;
  console.log(`${name.padEnd(7)} ${time} ${megabytes.padStart(6)} MB  ${what}`);
  for (const row of name === 'peer' ? rows : []) {
    const theirs = PEER_SECONDS[row.actionId][row.label];
    if (row.seconds > Math.max(1, theirs)) console.log(`${rowLine(row)}; the peer takes ${theirs} s`);
  }
  return status === 0 && rows.every((row) => row.agrees);
}

const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exitCode = 2;
} else if (process.send) {
  compileLess();
  for await (const row of SUITES[positionals[0]]()) {
    const measurement = 'agrees' in row ? row : await measureRow(row, Number(values['time-limit']));
    await new Promise((resolve) => process.send!(measurement, resolve));
  }
} else {
  console.log(`${cpus()[0].model}, Node ${process.version}, one thread`);
  console.log(`kernel  ${(kernelRate() / 1e9).toFixed(1).padStart(7)} G multiply-adds a second at n = 1024`);
  for (const name of positionals.length > 0
    ? positionals
    : Object.keys(SUITES).filter((suite) => !SLOW_SUITES.includes(suite))) {
    if (!(await runSuite(name))) process.exitCode = 1;
  }
}
