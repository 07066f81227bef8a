import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { lookUp } from '../../atlas/lookUp';
import type { AtlasEntry } from '../../atlas/record';
import type { AlgebraFile } from '../../formats/algebra/algebraFile';
import { openAlgebra } from '../../formats/algebra/readAlgebra';
import { groundsOf } from '../../formats/grounds/grounds';
import { assumes } from '../../formats/grounds/premises';
import type { AtlasDraft } from './draft';
import { recordForm } from './forms';
import { record } from './settle';

/** Whether what a file claims would add to a record. It is asked before the check, which may take minutes. */
function mayAddTo({ status, maximality, familyWithForm, effort }: AtlasEntry, file: AlgebraFile, seconds = 0): boolean {
  if (file.status === 'infinite') return !familyWithForm && seconds > (effort?.form ?? -1);
  if (status === 'incomplete') return file.status === 'complete';
  return maximality === 'computed' && file.proof !== undefined;
}

/**
 * Takes in the algebras, the proofs and the families with a form of long runs that were made elsewhere, and checks each
 * again. Beside NAME.json, NAME.seconds may hold the processor time of its run.
 */
export function readResults(draft: AtlasDraft, folder: string): void {
  for (const name of readdirSync(folder).filter((one) => one.endsWith('.json'))) {
    const [source, timeFile] = [name, name.replace(/json$/, 'seconds')].map((one) => path.join(folder, one));
    const file = JSON.parse(readFileSync(source, 'utf8')) as AlgebraFile;
    const entry = draft.entries.get(lookUp(draft.actions, file.problem)?.id ?? '');
    const seconds = existsSync(timeFile) ? Math.round(parseFloat(readFileSync(timeFile, 'utf8'))) : undefined;
    if (!entry || !mayAddTo(entry, file, seconds)) continue;
    const opened = openAlgebra(file);
    if (!opened.ok) throw new Error(`${source} fails its check. ${opened.failure}`);
    const { construction } = opened;
    const grounds = groundsOf(opened);
    if (grounds.claim === 'none' || !assumes(grounds, 'stabiliser-rule')) continue;
    if (entry.status === 'incomplete') record(draft, entry, opened, seconds ? { seconds } : undefined);
    else if (entry.status !== grounds.status || entry.dimension !== grounds.dimension)
      throw new Error(`${source} contradicts the record ${entry.id}.`);
    if (construction.status === 'infinite') recordForm(draft, entry, construction.family, seconds);
    else if (entry.status !== 'incomplete' && grounds.support === 'proved') {
      // The file may number the axes in another way, and its proof need not stay on the record's closed set.
      draft.amend(entry.id, { maximality: 'proved', collapsesOn: undefined });
      draft.gaveUp(entry, { proof: undefined });
    }
    draft.save();
    console.log(entry.id, grounds.status, grounds.support, `from ${name}`);
  }
}
