import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import type { Checkpoint } from '../core/construct/types';
import { InputError } from '../core/errors';
import type { ProblemFile } from '../formats/problem/resolveProblem';
import { causeOf } from './failure';
import { writeAtomically } from './files';

/** A file is one line, "FORMAT problem-key digest-of-state", and then the state as V8 serialises it. */
const FORMAT = 'axial-checkpoint/1';
const LONGEST_HEADER = 200;

const LEAST_MILLISECONDS_BETWEEN_SAVES = 1000;
/** Keeps the cost of saving to a twentieth of the run. */
const WORK_PER_SAVE = 20;

const digest = (data: string | Uint8Array) => createHash('sha256').update(data).digest('hex');

/** Equal for files that pose the same question, whatever they are named. */
export function problemKey(file: ProblemFile, stabiliserRule: boolean): string {
  const { field = 'Q', law = 'monster', generators, tau, shape, assumed = [], majorana } = file;
  return digest(
    JSON.stringify([field, law, generators, tau, shape, assumed, stabiliserRule, ...(majorana ? ['majorana'] : [])]),
  );
}

/** The engine's `onCheckpoint`. A save that fails is a warning: the run goes on, and the last good file stays. */
export function checkpointSaver(file: string, key: string, warn: (message: string) => void) {
  let due = 0;
  let hasWarned = false;
  return (take: () => Checkpoint): void => {
    const start = performance.now();
    if (start < due) return;
    const checkpoint = take();
    try {
      const state = serialize(checkpoint);
      writeAtomically(file, [`${FORMAT} ${key} ${digest(state)}\n`, state]);
    } catch (error) {
      if (!hasWarned) warn(`Cannot save the checkpoint ${file}: ${causeOf(error)}. The run goes on.`);
      hasWarned = true;
    }
    const end = performance.now();
    due = end + Math.max(LEAST_MILLISECONDS_BETWEEN_SAVES, WORK_PER_SAVE * (end - start));
  };
}

export function loadCheckpoint(file: string, key: string): Checkpoint {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new InputError(`Cannot read the checkpoint ${file}: ${causeOf(error)}.`);
  }
  const [header] = bytes.toString('latin1', 0, LONGEST_HEADER).split('\n');
  const [format, savedKey, savedDigest] = header.split(' ');
  const state = bytes.subarray(header.length + 1);
  if (!/^axial-checkpoint\/\d+$/.test(format)) throw new InputError(`${file} is not a checkpoint.`);
  if (format !== FORMAT)
    throw new InputError(`${file} is an ${format}, from a newer version. This one reads ${FORMAT}.`);
  if (savedDigest !== digest(state)) throw new InputError(`The checkpoint ${file} is damaged or cut short.`);
  if (savedKey !== key)
    throw new InputError(
      `The checkpoint ${file} belongs to another problem, or to another setting of --universal or --majorana.`,
    );
  return deserialize(state);
}
