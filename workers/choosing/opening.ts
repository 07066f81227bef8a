import { InputError } from '../../src/core/errors';
import {
  parseProblem,
  resolveAction,
  resolveProblem,
  type ProblemFile,
} from '../../src/formats/problem/resolveProblem';
import { DEFAULT_MAX_BYTES, MEGABYTE } from '../../src/formats/text/text';
import { bytesOf } from '../bytes';
import { shape } from './shapes';

type Opened = { kind: 'algebra' } | { kind: 'problem'; problem: ProblemFile; warning?: string };

/** An algebra file may be too large to read twice, so only its ends are searched for its format. */
const PEEK_BYTES = 4 * MEGABYTE;

/** Whether this is an algebra file, or a whole library of them in a zip archive. */
async function holdsAlgebras(file: Blob): Promise<boolean> {
  const ends = new Blob([file.slice(0, PEEK_BYTES), file.slice(Math.max(PEEK_BYTES, file.size - PEEK_BYTES))]);
  // Without its zero bytes, ASCII in UTF-16 reads as ASCII.
  const text = new TextDecoder('latin1').decode(new Uint8Array(await ends.arrayBuffer()).filter((byte) => byte !== 0));
  return text.startsWith('PK') || /"format"\s*:\s*"\s*axial-algebra\\?\//i.test(text);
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

export async function openFile(file: Blob): Promise<Opened> {
  if (await holdsAlgebras(file)) return { kind: 'algebra' };
  const problem = parseProblem(await bytesOf(file, DEFAULT_MAX_BYTES));
  const { action } = resolveAction(problem);
  return { kind: 'problem', problem, warning: action && unfinishedShape(problem) };
}
