import { Command } from 'commander';
import { InputError } from '../../core/errors';
import { isomorphismVerdict } from '../../formats/study/sentences';
import { withProgress } from '../display/steps';
import { checkWritable, writeAnswer } from '../files';
import * as option from '../options';
import { isomorphismOf } from '../../api/symmetries';
import { ALGEBRA_HELP, axesOption, readSubject, type ReadOptions } from '../reading';

async function isomorphic(firstFile: string, secondFile: string, options: ReadOptions): Promise<void> {
  if (firstFile === '-' && secondFile === '-') throw new InputError('Only one of the files can be standard input.');
  checkWritable(options.out, [firstFile, secondFile]);
  const first = await readSubject(firstFile, options);
  const second = await readSubject(secondFile, { quiet: options.quiet });
  const report = withProgress(options.quiet, (onProgress) => isomorphismOf(first, second, onProgress));
  await writeAnswer(options, report, () => [isomorphismVerdict(report), report.reason]);
}

export function isomorphicCommand(): Command {
  return new Command('isomorphic')
    .description('decide whether two algebras are isomorphic')
    .argument('<first>', ALGEBRA_HELP)
    .argument('<second>', 'another')
    .addOption(axesOption(' of the first'))
    .option('--json', 'write JSON, with the map as a matrix')
    .addOption(option.out())
    .addOption(option.quiet())
    .action(isomorphic);
}
