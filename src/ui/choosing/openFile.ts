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

interface FileEffect {
  /** Whether a Build that was pressed meanwhile should go ahead. */
  readonly isPosed: boolean;
  readonly remark?: Omit<Opening, 'name'>;
}

const algebraFiles = () => import('../library/openAlgebraFile');

async function read(files: readonly File[], signal: AbortSignal): Promise<FileEffect> {
  if (files.length > 1) {
    await (await algebraFiles()).importAndReport(files, signal);
    return { isPosed: false };
  }
  const opened = await callOnce('opening', 'openAnyFile', files[0], { signal });
  if (opened.kind === 'algebra') {
    await (await algebraFiles()).openAlgebraFile(files[0], signal);
    return { isPosed: false };
  }
  navigate('');
  if (opened.kind === 'law') {
    selectLaw(opened.setting);
    const message = `The law is now ${lawText(opened.setting)}, over ${fieldText(opened.setting)}.`;
    return { isPosed: true, remark: { status: 'note', message } };
  }
  if (opened.kind === 'group') {
    selectAction({ kind: 'group', text: opened.text, recipe: { kind: 'involutions', classes: [] } });
    return { isPosed: true };
  }
  selectProblem(opened.problem);
  // A shape that was filled in for the user is not built unseen.
  return opened.warning
    ? { isPosed: false, remark: { status: 'warning', message: opened.warning } }
    : { isPosed: true };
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
      const { isPosed, remark } = await read(files, signal);
      if (!signal.aborted) report(remark);
      return isPosed;
    } catch (error) {
      if (!isAbort(error)) report({ status: 'error', message: messageOf(error) });
      return false;
    }
  });
}
