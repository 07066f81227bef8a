import { kindOfFile } from '../formats/fileKind';
import { parseProblem, problemFileOf } from '../formats/problem/parseProblem';
import type { ProblemFile } from '../formats/problem/problemFile';
import { decodeText } from '../formats/text/text';
import { readGroup } from './readGroup';

/** A problem file, or the text of a group whose points are the axes. The notes say how such a text was understood. */
export function readAction(input: Uint8Array): { action: ProblemFile; notes: readonly string[] } {
  if (kindOfFile(input) !== 'text') return { action: parseProblem(input), notes: [] };
  const { name, generators, notes } = readGroup(decodeText(input));
  return { action: problemFileOf({ name, generators: generators.map((g) => g.map((x) => x + 1)) }), notes };
}
