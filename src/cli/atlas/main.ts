// Writes the atlas, by running the engine. Each step goes on from what the file holds.

import { parseArgs } from 'node:util';
import type { AtlasEntry } from '../../atlas/record';
import { recordSearch } from '../../atlas/search';
import { axisCountOf } from '../../atlas/stored';
import { groupedBy } from '../../core/memo';
import { AtlasDraft } from './draft';
import { seekForm } from './forms';
import { pose } from './pose';
import { proveRecords } from './proofs';
import { findInclusions, findIsomorphic, findRecordSymmetries, raiseLowerBounds } from './relations';
import { readResults } from './results';
import { settle } from './settle';

// The engine reads its limits from this clock. Here it counts processor time, so that a busy machine changes no effort.
performance.now = () => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
};

/** Cheap work first. Each is a step, its seconds for one record, and a search that chooses the records. */
const PROGRAMME = [
  'pose',
  'settle:1',
  'settle:10',
  'settle:60',
  'settle:3600:published',
  'relate:60',
  'settle:60',
  'relate:60',
  'prove:60',
  'symmetries:60',
  'form:300',
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    file: { type: 'string', default: 'src/atlas/records.json' },
    results: { type: 'string', default: 'build/atlas-results' },
    from: { type: 'string' },
  },
});
const draft = new AtlasDraft(values.file, values.results);

const byAction = (entries: readonly AtlasEntry[]) => groupedBy(entries, ({ action }) => action).values();

const STEPS: Record<string, (chosen: AtlasEntry[], seconds: number) => unknown> = {
  pose: () => pose(draft),
  read: () => readResults(draft, values.from!),
  async settle(chosen, seconds) {
    for (const open of byAction(chosen.filter(({ status }) => status === 'incomplete')))
      await settle(draft, open, seconds);
  },
  async relate(chosen, seconds) {
    for (const entry of chosen) {
      await findInclusions(draft, entry);
      await findIsomorphic(draft, entry, seconds);
    }
    raiseLowerBounds(draft);
  },
  async prove(chosen, seconds) {
    for (const entries of byAction(chosen)) await proveRecords(draft, entries, seconds);
  },
  async form(chosen, seconds) {
    for (const entry of chosen) await seekForm(draft, entry, seconds);
  },
  async symmetries(chosen, seconds) {
    for (const entry of chosen) await findRecordSymmetries(draft, entry, seconds);
  },
};

for (const step of positionals.length > 0 ? positionals : PROGRAMME) {
  const [name, seconds, query = ''] = step.split(':');
  if (!Object.hasOwn(STEPS, name))
    throw new Error(`There is no step "${name}". Choose from: ${Object.keys(STEPS).join(', ')}.`);
  const chosen = draft.where(recordSearch(query)).sort((x, y) => axisCountOf(x.action) - axisCountOf(y.action));
  await STEPS[name](chosen, Number(seconds));
  draft.save();
  console.log(`${step} ended after ${(performance.now() / 1000).toFixed(0)} s`);
}
