import { InputError, within } from '../../src/core/errors';
import { fileSentences, kindOfFile, PEEK_BYTES, type FileKind } from '../../src/formats/fileKind';
import { parseLaw } from '../../src/formats/law/parseLaw';
import { resolveSetting } from '../../src/formats/law/resolveSetting';
import { withQuotientsAssumed } from '../../src/formats/problem/assumed';
import type { SettingFile } from '../../src/formats/problem/problemFile';
import {
  parseProblem,
  resolveAction,
  resolveProblem,
  type ProblemFile,
} from '../../src/formats/problem/resolveProblem';
import { decodeText, DEFAULT_MAX_BYTES, MEGABYTE } from '../../src/formats/text/text';
import { bytesOf } from '../bytes';
import { shape } from './shapes';

type Opened =
  /** One algebra or table, or an archive of algebras. Another module reads it. */
  | { kind: 'algebra' }
  | { kind: 'problem'; problem: ProblemFile; warning?: string }
  | { kind: 'law'; setting: SettingFile }
  | { kind: 'group'; text: string };

async function kindOf(file: Blob): Promise<FileKind> {
  const ends = new Blob([file.slice(0, PEEK_BYTES), file.slice(Math.max(PEEK_BYTES, file.size - PEEK_BYTES))]);
  return kindOfFile(new Uint8Array(await ends.arrayBuffer()));
}

/** The text goes into the address with every change, so it is kept to what a link can hold. */
const MOST_GROUP_BYTES = 4 * MEGABYTE;

async function groupText(file: Blob): Promise<string> {
  const [{ readGroup }, bytes] = await Promise.all([
    import('../../src/catalog/readGroup'),
    bytesOf(file, MOST_GROUP_BYTES),
  ]);
  return within('It is no file of Axial, nor can it be read as a group', () => {
    const text = decodeText(bytes).replace(/\r\n?/g, '\n');
    readGroup(text);
    return text;
  });
}

/** A shape that is merely unfinished can be finished in the page. Any other fault is thrown. */
function unfinishedShape(problem: ProblemFile): string | undefined {
  try {
    resolveProblem(problem);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { field, law, shape: entries = [] } = problem;
    resolveProblem(shape({ source: { axes: problem, setting: { field, law } }, entries }).problem);
    return problem.shape && `${error.message} The first choice has been taken for now.`;
  }
}

/** A file of ours that the page cannot use is named for what it is. */
export async function openAnyFile(file: Blob): Promise<Opened> {
  const kind = await kindOf(file);
  if (kind === 'algebra' || kind === 'archive' || kind === 'products') return { kind: 'algebra' };
  if (kind === 'text') return { kind: 'group', text: await groupText(file) };
  if (kind !== 'problem' && kind !== 'law' && kind !== 'json') throw new InputError(fileSentences(kind)!);
  const bytes = await bytesOf(file, DEFAULT_MAX_BYTES);
  if (kind === 'law') {
    const setting = parseLaw(bytes);
    resolveSetting(setting);
    return { kind, setting };
  }
  const posed = parseProblem(bytes);
  const { action, setting } = resolveAction(posed);
  // The shape graph offers no quotients, so one that the file names shows as a gluing.
  const problem = action ? withQuotientsAssumed(posed, setting, action) : posed;
  return { kind: 'problem', problem, warning: action && unfinishedShape(problem) };
}
