import type { Outcome } from '../core/survey/outcome';
import answers from './answers.json';

/** By action, then by our label. `npm run answers` writes the file, by running the engine. */
export type Answers = Record<string, Record<string, Outcome | undefined> | undefined>;

/** What the engine found for a row that has no published answer. It is for display, and no run reads it. */
export function ourAnswer(actionId: string, label: string): Outcome | undefined {
  return (answers as Answers)[actionId]?.[label];
}
