import { Command } from 'commander';
import { describeLaw, parseLaw } from '../../formats/law/lawDescription';
import { lawReport } from '../../formats/law/lawReport';
import { checkWritable, readInput, writeAnswer } from '../files';
import * as option from '../options';

async function showLaw(file: string | undefined, options: { json?: boolean; out?: string }): Promise<void> {
  checkWritable(options.out, [file]);
  const law = describeLaw(file === undefined ? {} : parseLaw(await readInput(file)));
  await writeAnswer(options, law, () => [lawReport(law).trimEnd()]);
}

export function lawCommand(): Command {
  return new Command('law')
    .description('show a fusion law, with its grading, useful rules and 2-generated algebras')
    .argument('[file]', 'a law file or a problem file (default: the Monster law)')
    .option('--json', 'write JSON')
    .addOption(option.out())
    .action(showLaw);
}
