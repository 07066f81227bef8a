import { create } from 'zustand';
import { callOnce, isAbort, messageOf } from '../../../workers/client';
import { navigate } from '../routing/route';
import { fieldText, lawText } from '../../formats/law/settingText';
import { selectAction, selectLaw, selectProblem } from './selection';
import { edit } from './typing';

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

/** Gives what there is to say about them, or `kept` if they are algebras, which pose nothing new to build. */
async function read(files: readonly File[], signal: AbortSignal): Promise<Omit<Opening, 'name'> | 'kept' | undefined> {
  const opened = files.length > 1 ? undefined : await callOnce('opening', 'openAnyFile', files[0], { signal });
  if (!opened || opened.kind === 'algebra') {
    const { importAndReport, openAlgebraFile } = await import('../library/openAlgebraFile');
    await (opened ? openAlgebraFile(files[0], signal) : importAndReport(files, signal));
    return 'kept';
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
  await edit('file', false, async () => {
    try {
      const opening = await read(files, signal);
      if (!signal.aborted) report(opening === 'kept' ? undefined : opening);
      // A shape that was filled in for the user is not built unseen.
      return opening !== 'kept' && opening?.status !== 'warning';
    } catch (error) {
      if (!isAbort(error)) report({ status: 'error', message: messageOf(error) });
      return false;
    }
  });
}
