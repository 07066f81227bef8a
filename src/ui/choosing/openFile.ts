import { create } from 'zustand';
import { callOnce, isAbort, messageOf } from '../../../workers/client';
import { navigate } from '../routing/route';
import { fieldText, lawText } from '../../formats/law/settingText';
import { selectAction, selectLaw, selectProblem } from './selection';

interface Opening {
  readonly name: string;
  readonly status: 'reading' | 'note' | 'warning' | 'error';
  readonly message?: string;
}

export const useOpening = create<{ opening?: Opening }>(() => ({}));

let reading = new AbortController();

export function dismissOpening(): void {
  reading.abort();
  useOpening.setState({ opening: undefined });
}

/** Gives what there is to say about it. */
async function openOne(file: File, signal: AbortSignal): Promise<Omit<Opening, 'name'> | undefined> {
  const opened = await callOnce('opening', 'openAnyFile', file, { signal });
  if (opened.kind === 'algebra') {
    await (await import('../library/openAlgebraFile')).openAlgebraFile(file, signal);
    return undefined;
  }
  navigate('');
  if (opened.kind === 'law') {
    selectLaw(opened.setting);
    return { status: 'note', message: `The law is now ${lawText(opened.setting)}, over ${fieldText(opened.setting)}.` };
  }
  if (opened.kind === 'group') {
    selectAction({ kind: 'group', text: opened.text, recipe: { kind: 'involutions', classes: [] } });
    return undefined;
  }
  selectProblem(opened.problem);
  return opened.warning ? { status: 'warning', message: opened.warning } : undefined;
}

/** A file that cannot be used leaves the selection as it was. Several at once go to the library. */
export async function openFile(...files: File[]): Promise<void> {
  const name = files.length > 1 ? `${files.length} files` : files[0].name;
  const report = (opening?: Omit<Opening, 'name'>) => useOpening.setState({ opening: opening && { name, ...opening } });
  reading.abort();
  const { signal } = (reading = new AbortController());
  report({ status: 'reading' });
  try {
    if (files.length > 1) await (await import('../library/openAlgebraFile')).importAndReport(files, signal);
    const opening = files.length > 1 ? undefined : await openOne(files[0], signal);
    if (!signal.aborted) report(opening);
  } catch (error) {
    if (!isAbort(error)) report({ status: 'error', message: messageOf(error) });
  }
}
