import { Command } from 'commander';
import { symmetryLines } from '../../formats/study/plainText';
import { withProgress } from '../display/steps';
import { checkWritable, writeAnswer, writeDerived } from '../files';
import { symmetriesOf } from '../../api/symmetries';
import { algebraCommand, readSubject, type ReadOptions } from '../reading';

async function symmetries(file: string, options: ReadOptions & { algebra?: string }): Promise<void> {
  checkWritable(options.out, [file]);
  checkWritable(options.algebra, [file, options.out]);
  const opened = await readSubject(file, options);
  const { report, enlargement } = withProgress(options.quiet, (onProgress) => symmetriesOf(opened, onProgress));
  await writeAnswer(options, report, () => symmetryLines(report));
  if (options.algebra) await writeDerived(options.algebra, enlargement());
}

export function symmetriesCommand(): Command {
  return algebraCommand('symmetries', 'find the further axes and the automorphisms of an algebra')
    .option('--json', 'write JSON, with the new axes and the generators as matrices')
    .option('--algebra <file>', 'also write the algebra on all its axes, with the larger group')
    .action(symmetries);
}
