import { Command, Option } from 'commander';
import { InputError } from '../../core/errors';
import type { Saved } from '../../formats/algebra/algebraFile';
import { savedLowerBound, savedMember } from '../../formats/algebra/members';
import { EXPORT_FORMATS, exportAlgebra, type ExportFormat } from '../../formats/export/exportAlgebra';
import { checkWritable, writeResult } from '../files';
import * as option from '../options';
import { readChecked } from './verify';

const formats = Object.keys(EXPORT_FORMATS);

interface ExportOptions {
  readonly format?: ExportFormat;
  readonly at?: string;
  readonly lowerBound?: boolean;
  readonly out?: string;
  readonly quiet?: boolean;
}

function chosenFrom(saved: Saved, { at, lowerBound }: ExportOptions, format: ExportFormat): Saved {
  if (at !== undefined) return savedMember(saved, at);
  if (lowerBound) return savedLowerBound(saved);
  if (saved.construction.status === 'infinite' && format !== 'json')
    throw new InputError('The shape is infinite. Choose a member of its family with --at, such as --at 0 or --at t.');
  return saved;
}

async function exportFile(file: string, options: ExportOptions): Promise<void> {
  const format = options.format ?? option.formatOfFile(options.out, EXPORT_FORMATS);
  if (!format) throw new InputError(`Choose a format with --format: ${formats.join(', ')}.`);
  checkWritable(options.out, [file]);
  const saved = chosenFrom(await readChecked(file, options.quiet), options, format);
  await writeResult(options.out, [...exportAlgebra(saved, format)]);
}

export function exportCommand(): Command {
  return new Command('export')
    .description('check an algebra file, and write it for GAP, Magma or LaTeX')
    .argument('<algebra>', 'an algebra file, axial-algebra/1')
    .addOption(option.format(formats, 'what to write, if the ending of --out does not say'))
    .option('--at <t>', 'for a family: its member at this rational number, or with t its general member')
    .addOption(new Option('--lower-bound', 'for an incomplete run: the algebra that it found').conflicts('at'))
    .addOption(option.out())
    .addOption(option.quiet())
    .action(exportFile);
}
