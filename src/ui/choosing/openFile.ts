import { create } from 'zustand';
import { CoreWorker, isAbort, messageOf } from '../../../workers/client';
import { navigate } from '../routing/route';
import { selectProblem } from './selection';

interface Opening {
  readonly name: string;
  readonly status: 'reading' | 'warning' | 'error';
  readonly message?: string;
}

export const useOpening = create<{ opening?: Opening }>(() => ({}));

let reading = new AbortController();

export function dismissOpening(): void {
  reading.abort();
  useOpening.setState({ opening: undefined });
}

/** A file that cannot be used leaves the selection as it was. */
export async function openFile(file: File): Promise<void> {
  const report = (status: Opening['status'], message?: string) =>
    useOpening.setState({ opening: { name: file.name, status, message } });
  reading.abort();
  const { signal } = (reading = new AbortController());
  const reader = new CoreWorker();
  report('reading');
  try {
    const opened = await reader.call('opening', 'openFile', file, { signal });
    if (opened.kind === 'algebra') {
      await (await import('../library/openAlgebraFile')).openAlgebraFile(file, signal);
    } else {
      selectProblem(opened.problem);
      navigate('');
      if (opened.warning) return report('warning', opened.warning);
    }
    if (!signal.aborted) useOpening.setState({ opening: undefined });
  } catch (error) {
    if (!isAbort(error)) report('error', messageOf(error));
  } finally {
    reader.close();
  }
}
