import type { OnProgress } from '../../core/algebra/analysis/analysis';
import { duration } from '../../formats/text/phrases';
import { bar, Display } from './display';

/** Shows the steps of work on this thread. With a file, they are those of its check. */
export function stepDisplay(quiet: boolean | undefined, file?: string): { onProgress: OnProgress; close(): void } {
  let [step, fraction] = [file ? 'reading' : 'starting', 0];
  const line = () => (file ? `checking: ${step}` : step);
  const block = (seconds: number) =>
    file
      ? [`${file}  ${duration(seconds)}`, `  ${line()}`, `  ${bar(fraction)}`]
      : [`${step}  ${duration(seconds)}`, ...(fraction ? [bar(fraction)] : [])];
  const display = new Display({ line, block }, quiet);
  return {
    onProgress(...progress) {
      [step, fraction] = progress;
      display.refresh();
    },
    close: () => display.close(),
  };
}

export function withProgress<R>(quiet: boolean | undefined, task: (onProgress: OnProgress) => R, file?: string): R {
  const { onProgress, close } = stepDisplay(quiet, file);
  try {
    return task(onProgress);
  } finally {
    close();
  }
}
