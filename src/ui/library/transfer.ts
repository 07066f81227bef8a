import { callOnce } from '../../../workers/client';
import type { OpenedResult } from '../../../workers/results/keeping';
import { download } from '../design/download';
import { showResult } from '../result/resultOnShow';
import { entryOf, repeatedRun, type Entry } from './entry';
import { keepProof } from './keep';
import { loadLibrary, readResult, save, useLibrary } from './libraryStore';

export async function exportEntries(entries: readonly Entry[], signal?: AbortSignal): Promise<void> {
  const items = await Promise.all(
    entries.map(async ({ id, heading, savedAt }) => ({ result: await readResult(id), heading, savedAt })),
  );
  const archive = await callOnce('keeping', 'writeArchive', items, { signal });
  download(`axial-library-${new Date().toISOString().slice(0, 10)}.zip`, archive);
}

/** Keeps a checked file, and says whether it is new. One that repeats a run is stored only if it is to be shown. */
async function keepOpened({ result, heading, savedAt }: OpenedResult, isToBeShown = false): Promise<boolean> {
  const entry = entryOf(result, heading);
  const { entries } = useLibrary.getState();
  const isHere = entries.has(entry.id) && !entries.get(entry.id)!.deletedAt;
  const run = repeatedRun(entry, entries);
  if (!isHere && (!run || isToBeShown)) await save({ ...entry, savedAt: savedAt ?? entry.savedAt }, result);
  // A file that is not new may still bring a proof.
  if (isHere || run) await keepProof(isHere ? entry.id : run!.id, result);
  return !isHere && !run;
}

export interface ImportReport {
  readonly added: number;
  readonly present: number;
  readonly refused: readonly { readonly name: string; readonly failure: string }[];
}

/** Takes exported libraries and algebra files. Each result is kept as soon as it has been checked. */
export async function importFiles(
  files: readonly File[],
  signal: AbortSignal,
  onProgress?: (done: number, total: number) => void,
): Promise<ImportReport> {
  await loadLibrary();
  const keepings: Promise<boolean>[] = [];
  const refused = await callOnce('keeping', 'checkImports', files, {
    signal,
    onEvent({ done, total, opened }) {
      if (opened) keepings.push(keepOpened(opened));
      onProgress?.(done, total);
    },
  });
  const added = (await Promise.all(keepings)).filter(Boolean).length;
  return { added, present: keepings.length - added, refused };
}

/** Keeps an algebra that has passed the check, and turns to it. */
export async function showOpened(opened: OpenedResult): Promise<void> {
  await loadLibrary();
  await keepOpened(opened, true);
  showResult(opened.result);
}
