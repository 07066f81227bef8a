// The options by which a command is given a group in place of a file.

import { existsSync } from 'node:fs';
import { Option } from 'commander';
import { poseAction } from '../catalog/pose';
import { readAction } from '../catalog/readAction';
import { readGroup } from '../catalog/readGroup';
import { InputError, within } from '../core/errors';
import { readingAs } from '../formats/fileKind';
import { parseLaw } from '../formats/law/parseLaw';
import { decodeText, DEFAULT_MAX_BYTES } from '../formats/text/text';
import { readInput } from './files';

export interface PosingOptions {
  readonly group?: string;
  readonly axes?: string;
  readonly cosets?: readonly string[];
  readonly law?: string;
}

export const group = () =>
  new Option(
    '-g, --group <text>',
    'a group by name or by generators, such as S5 or "(1,2), (1,2,3,4)"; or a file with one',
  );

export const axes = () =>
  new Option(
    '--axes <text>',
    'with --group: the sizes of its classes of axes, such as 10+15, or an involution of each',
  );

export const cosets = () =>
  new Option(
    '--cosets <subgroup>',
    'with --group: act on the cosets of the subgroup with these generators; repeat it for each orbit',
  ).argParser((text, earlier: readonly string[] = []) => [...earlier, text]);

export const law = () =>
  new Option('--law <file>', 'with --group: take the field and the law from this law or problem file');

/** The text itself if it is a group, so that no file that happens to be called S4 changes the answer. */
async function groupText(given: string): Promise<string> {
  try {
    readGroup(given);
    return given;
  } catch (error) {
    const isFile = given === '-' || existsSync(given) || /^[\w./\\~-]+\.(txt|g|gap|m|magma)$/i.test(given);
    if (!(error instanceof InputError && isFile)) throw error;
  }
  const bytes = await readInput(given, DEFAULT_MAX_BYTES);
  const checked = (text: string) => readGroup(text) && text;
  return within(`In ${given}`, () => readingAs([], bytes, () => checked(decodeText(bytes))));
}

export function refuseWithoutGroup(options: object): void {
  const [stray] = Object.entries(options).find(([, value]) => value !== undefined) ?? [];
  if (stray) throw new InputError(`--${stray} goes with --group only.`);
}

/** The group and the law that the options name. Undefined if there is a file instead. */
export async function namedGroup(file: string | undefined, { group, axes, cosets, law }: PosingOptions) {
  if (group === undefined) {
    if (file === undefined) throw new InputError('Give an action file or a problem file, or a group with --group.');
    refuseWithoutGroup({ law, axes, cosets });
    return undefined;
  }
  if (file !== undefined) throw new InputError('Give a file or --group, not both.');
  const setting = law === undefined ? {} : parseLaw(await readInput(law, DEFAULT_MAX_BYTES));
  return { ...setting, group: await groupText(group), axes, cosets };
}

export async function actionFrom(file: string | undefined, options: PosingOptions) {
  const named = await namedGroup(file, options);
  return named ? poseAction(named) : readAction(await readInput(file!));
}
