import { Command } from 'commander';
import { answerLine, type Answered } from '../../core/study/calculator/answerLine';
import type { Calculation } from '../../core/study/calculator/calculator';
import { CALCULATOR_HELP } from '../../core/study/calculator/help';
import { InputError, quote, within } from '../../core/errors';
import { answerForFile, linesIn } from '../../formats/study/answers';
import { replyLines } from '../../formats/study/plainText';
import { DEFAULT_MAX_BYTES, decodeText } from '../../formats/text/text';
import { withProgress } from '../display/steps';
import { checkWritable, readInput, writeAnswer, writeDerived, writeResult } from '../files';
import * as option from '../options';
import { openSubalgebra, quotientBy } from '../../api/derive';
import { exportAny } from '../../api/exportAny';
import { labelsOf, studiedOf } from '../../api/openAny';
import { EXPORT_FORMATS } from '../../formats/export/exportAlgebra';
import { algebraCommand, readSubject, type ReadOptions } from '../reading';

interface Options extends ReadOptions {
  readonly script?: string;
  readonly quotient?: string;
  readonly subalgebra?: string;
}

const NO_IDEAL = '--quotient needs a line such as "ideal(a1 - a2)".';

async function linesOf(typed: readonly string[], script: string | undefined): Promise<string[]> {
  const bytes = script === undefined ? '' : await readInput(script, DEFAULT_MAX_BYTES);
  const lines = [within(script ?? '', () => decodeText(bytes)), ...typed].flatMap(linesIn);
  if (lines.length === 0) throw new InputError('Give something to calculate, such as "spectrum(a1 + a2)".');
  return lines;
}

async function calculate(file: string, typed: string[], options: Options): Promise<void> {
  if (file === '-' && options.script === '-') throw new InputError('Only one of the files can be standard input.');
  checkWritable(options.out, [file, options.script]);
  checkWritable(options.quotient, [file, options.script, options.out]);
  checkWritable(options.subalgebra, [file, options.script, options.out, options.quotient]);
  const lines = await linesOf(typed, options.script);
  if (options.quotient && !lines.some((line) => /\b(ideal|radical)\b/i.test(line))) throw new InputError(NO_IDEAL);
  const opened = await readSubject(file, options);
  const variables = new Map<string, Calculation<unknown>>();
  const answers = withProgress(options.quiet, (onProgress) =>
    lines.map((line): Answered<unknown> =>
      within(quote(line), () => answerLine(studiedOf(opened, onProgress), line, variables, onProgress)),
    ),
  );
  const data = answers.map(({ reply }, k) => ({ input: lines[k], ...answerForFile(reply) }));
  await writeAnswer(options, data, () =>
    answers.flatMap(({ reply }, k) => [
      ...(lines.length > 1 ? [`> ${lines[k]}`] : []),
      ...replyLines(labelsOf(opened), reply),
    ]),
  );
  if (options.subalgebra) {
    const k = answers.findLastIndex((answer) => answer.subalgebra);
    if (k < 0) throw new InputError('--subalgebra needs a line such as "subalgebra(a1, a2)".');
    const format = option.formatOfFile(options.subalgebra, EXPORT_FORMATS) ?? 'json';
    await writeResult(options.subalgebra, [
      ...exportAny(openSubalgebra(opened, answers[k].subalgebra!, lines[k]), format),
    ]);
  }
  const last = answers.findLastIndex((answer) => answer.ideal);
  if (!options.quotient) return;
  if (last < 0) throw new InputError(NO_IDEAL);
  await writeDerived(options.quotient, quotientBy(opened, answers[last].ideal!, lines[last]));
}

export function calculateCommand(): Command {
  const examples = CALCULATOR_HELP.map(({ example, meaning }) => `  ${example.padEnd(35)} ${meaning}`);
  return algebraCommand(
    'calculate',
    'work in an algebra: products, spectra, laws, subspaces, idempotents, the character',
  )
    .argument('[lines...]', 'what to calculate; put -- before a line that starts with a minus sign')
    .option('--script <file>', 'take lines from this file first')
    .option('--quotient <file>', 'write the quotient by the last ideal as an algebra file')
    .option('--subalgebra <file>', 'write the last subalgebra as a table of its own')
    .option('--json', 'write JSON: a list with one answer for each line')
    .addHelpText('after', ['', 'Lines:', ...examples].join('\n'))
    .action(calculate);
}
