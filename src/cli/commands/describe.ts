import { Command } from 'commander';
import { describe, problemOf } from '../../api/describe';
import { within } from '../../core/errors';
import { descriptionLines } from '../../formats/table/description';
import { withProgress } from '../display/steps';
import { warn } from '../failure';
import { checkWritable, writeAnswer, writeResult } from '../files';
import { algebraCommand, readOpened, type ReadOptions } from '../reading';

async function describeFile(file: string, options: ReadOptions & { problem?: string }): Promise<void> {
  checkWritable(options.out, [file]);
  checkWritable(options.problem, [file, options.out]);
  const opened = await readOpened(file, options);
  const description = withProgress(options.quiet, (onProgress) => within(file, () => describe(opened, onProgress)));
  await writeAnswer(options, description, () => descriptionLines(description));
  if (options.problem === undefined) return;
  const { problem, stabiliserRule } = within(`${options.problem} was not written`, () => problemOf(opened));
  await writeResult(options.problem, `${JSON.stringify(problem)}\n`);
  if (!stabiliserRule) warn('The algebra is not primitive, so build its problem with --universal.');
}

export function describeCommand(): Command {
  return algebraCommand(
    'describe',
    'find the fusion law, the forms, the Miyamoto group and the shape of a multiplication table',
  )
    .option('--json', 'write JSON')
    .option('--problem <file>', 'also write the problem that asks for the largest algebra of its shape')
    .action(describeFile);
}
