import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import type { CheckpointKeeper } from '../api/checkpoints';
import type { RunCheckpoint } from '../core/construct/types';
import { InputError } from '../core/errors';
import { causeOf } from './failure';
import { writeAtomically } from './files';

/** A file is one line, "FORMAT problem-key digest-of-state", and then the state as V8 serialises it. */
const FORMAT = 'axial-checkpoint/1';
const LONGEST_HEADER = 200;

const digest = (data: Uint8Array) => createHash('sha256').update(data).digest('hex');

/** A save that fails is a warning: the run goes on, and the last good file stays. */
export function checkpointFile(file: string, key: string, warn: (message: string) => void): CheckpointKeeper {
  let hasWarned = false;
  function save(checkpoint: RunCheckpoint): void {
    try {
      const state = serialize(checkpoint);
      writeAtomically(file, [`${FORMAT} ${key} ${digest(state)}\n`, state]);
    } catch (error) {
      if (!hasWarned) warn(`Cannot save the checkpoint ${file}: ${causeOf(error)}. The run goes on.`);
      hasWarned = true;
    }
  }
  return { save, seconds: 1, atOnce: true };
}

export function loadCheckpoint(file: string, key: string): RunCheckpoint {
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
