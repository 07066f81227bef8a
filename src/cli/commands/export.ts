import { Command, Option } from 'commander';
import { chosenFrom, type AlgebraChoice } from '../../api/changeField';
import { InputError } from '../../core/errors';
import { EXPORT_FORMATS } from '../../formats/export/exportAlgebra';
import { withProgress } from '../display/steps';
import { checkWritable, writeResult } from '../files';
import * as option from '../options';
import { exportAny, FILE_FORMATS, type FileFormat } from '../../api/exportAny';
import { algebraCommand, readOpened, type ReadOptions } from '../reading';

const formats = Object.keys(FILE_FORMATS);

interface ExportOptions extends ReadOptions, AlgebraChoice {
  readonly format?: FileFormat;
}

async function exportFile(file: string, options: ExportOptions): Promise<void> {
  const isChanged = options.at !== undefined || options.modulo !== undefined;
  const format = options.format ?? option.formatOfFile(options.out, EXPORT_FORMATS) ?? (isChanged && 'json');
  if (!format) throw new InputError(`Choose a format with --format: ${formats.join(', ')}.`);
  checkWritable(options.out, [file]);
  const source = await readOpened(file, options);
  const pieces = withProgress(options.quiet, (onProgress) => {
    const chosen = chosenFrom(source, options, onProgress);
    if (chosen.saved?.construction.status === 'infinite' && format !== 'json')
      throw new InputError('The shape is infinite. Choose a member of its family with --at, such as --at 0 or --at t.');
    return [...exportAny(chosen, format, onProgress)];
  });
  await writeResult(options.out, pieces);
}

export function exportCommand(): Command {
  return algebraCommand(
    'export',
    'check an algebra file, and write it for GAP, Magma or LaTeX, or as lines of products',
  )
    .addOption(option.format(formats, 'what to write, if the ending of --out does not say'))
    .option('--at <t>', 'over Q(t), or for a family: the algebra at this rational number; t gives the general member')
    .option('--modulo <p>', 'over Q: the algebra modulo this prime')
    .addOption(new Option('--lower-bound', 'for an incomplete run: the algebra that it found').conflicts('at'))
    .action(exportFile);
}
