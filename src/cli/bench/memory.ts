// Whether the command keeps its resident memory within --memory-limit and the allowance, in each kind of work.

import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { commandScript } from '../paths';
import { catalogueRow, type Measurement } from './measure';

/** As docs/commands.md states it, in megabytes. */
const allowanceFor = (limit: number): number => 250 + limit / 20;

/** `ending` shows that the run did the work that it is here for. */
const RUNS = [
  { work: 'a search', action: 'A6-45', label: '4A3A3A', limit: 200, flags: ['-j', '1'], ending: /memory limit/ },
  { work: 'a family', action: 'L3(2)-21', label: '4A3A', limit: 300, flags: ['-j', '1'], ending: /memory limit/ },
  { work: 'two threads', action: 'L3(2)-21', label: '4A3A', limit: 300, flags: ['-j', '2'], ending: /memory limit/ },
  { work: 'a proof', action: 'A6-45', label: '4B3A3C', limit: 100, flags: ['--prove'], ending: /complete/ },
  {
    work: 'a compact check',
    action: 'M11-165',
    label: 'forced',
    limit: 100,
    flags: ['--compact'],
    ending: /Dimension 286/,
  },
];

const REPORT_PEAK = `import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`;

export async function* measureMemory(): AsyncGenerator<Measurement> {
  const folder = mkdtempSync(path.join(tmpdir(), 'axial-'));
  const [input, output] = ['problem.json', 'result.json'].map((name) => path.join(folder, name));
  try {
    for (const { work, action, label, limit, flags, ending } of RUNS) {
      writeFileSync(input, JSON.stringify(catalogueRow(action, label).problem));
      const node = ['--import', `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`, commandScript];
      const command = ['build', input, '--out', output, '--memory-limit', `${limit}`, ...flags];
      const started = performance.now();
      const { stderr } = await promisify(execFile)(process.execPath, [...node, ...command]);
      const megabytes = Number(/^peak (\d+)/m.exec(stderr)![1]) / 1024;
      const most = limit + allowanceFor(limit);
      yield {
        actionId: action,
        label,
        answer: `${work}: ${megabytes.toFixed(0)} MB of ${most} allowed, for a limit of ${limit}`,
        agrees: megabytes <= most && ending.test(stderr),
        seconds: (performance.now() - started) / 1000,
        megabytes,
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
