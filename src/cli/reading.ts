import { Command, Option } from 'commander';
import { axialOf, openAny, type Opened } from '../api/openAny';
import { CheckFailure, orFailure, within } from '../core/errors';
import { MAX_ALGEBRA_BYTES } from '../formats/algebra/readAlgebra';
import { withProgress } from './display/steps';
import { readInput } from './files';
import { out, quiet } from './options';

/** The options of the commands that read an algebra. */
export interface ReadOptions {
  readonly axes?: string;
  readonly json?: boolean;
  readonly out?: string;
  readonly quiet?: boolean;
}

export const ALGEBRA_HELP =
  'an algebra file, or a multiplication table: lines such as a*b = a + b, or that of GAP or Magma';

export const axesOption = (whose = '') =>
  new Option('--axes <list>', `take these idempotents as the axes${whose}, such as 'e1, (e2 + e3)/2'`);

/** A command that reads one algebra. */
export function algebraCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .argument('<algebra>', ALGEBRA_HELP)
    .addOption(axesOption())
    .addOption(out())
    .addOption(quiet());
}

/** Reads an algebra file or a table, and checks it before anything trusts it. `known` is its content, if that has been read. */
export async function readOpened(file: string, { axes, quiet }: ReadOptions, known?: Uint8Array): Promise<Opened> {
  const bytes = known ?? (await readInput(file, MAX_ALGEBRA_BYTES));
  const opened = withProgress(quiet, (onProgress) => orFailure(() => openAny(bytes, { axes, onProgress })), file);
  if (opened instanceof CheckFailure) throw new CheckFailure(`${file} fails the check. ${opened.message}`);
  return opened;
}

/** An algebra to ask questions of. A result that holds none is refused. */
export async function readSubject(file: string, options: ReadOptions): Promise<Opened> {
  const opened = await readOpened(file, options);
  if (opened.saved) within(file, () => axialOf(opened));
  return opened;
}
