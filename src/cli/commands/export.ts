import { Command } from 'commander';
import { InputError } from '../../core/errors';
import { EXPORT_FORMATS, exportAlgebra, type ExportFormat } from '../../formats/export/exportAlgebra';
import { checkWritable, writeResult } from '../files';
import * as option from '../options';
import { readChecked } from './verify';

const formats = Object.keys(EXPORT_FORMATS);

async function exportFile(
  file: string,
  options: { format?: ExportFormat; out?: string; quiet?: boolean },
): Promise<void> {
  const format = options.format ?? option.formatOfFile(options.out, EXPORT_FORMATS);
  if (!format) throw new InputError(`Choose a format with --format: ${formats.join(', ')}.`);
  checkWritable(options.out, [file]);
  await writeResult(options.out, [...exportAlgebra(await readChecked(file, options.quiet), format)]);
}

export function exportCommand(): Command {
  return new Command('export')
    .description('check an algebra file, and write it for GAP, Magma or LaTeX')
    .argument('<algebra>', 'an algebra file, axial-algebra/1')
    .addOption(option.format(formats, 'what to write, if the ending of --out does not say'))
    .addOption(option.out())
    .addOption(option.quiet())
    .action(exportFile);
}
