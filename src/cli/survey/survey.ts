import { availableParallelism } from 'node:os';
import { Command } from 'commander';
import { isSettled } from '../../api/survey/lines';
import type { ShapeJob } from '../../api/survey/shapeJobs';
import { Survey } from '../../api/survey/survey';
import { shardSize, WHOLE, type Shard } from '../../core/survey/select';
import { premisesText } from '../../formats/grounds/wording';
import { describeLaw } from '../../formats/law/lawDescription';
import { shapeKey, type SurveyRecord } from '../../formats/survey/surveyRecord';
import { sheetToCsv, sheetToLatex } from '../../formats/text/sheet';
import { Display } from '../display/display';
import { duration } from '../../formats/text/phrases';
import { SurveyView } from '../display/surveyView';
import { SystemFailure } from '../failure';
import { checkWritable, isStandardOutput, writeResult } from '../files';
import * as option from '../options';
import * as posing from '../posing';
import { capWarning } from '../threads/addressSpace';
import { builderOn, commandThread } from '../threads/builder';
import { AlgebraFolder } from './algebraFolder';
import { appendToJournal, withJournal } from './journal';

interface SurveyOptions extends option.RunOptions, posing.PosingOptions {
  readonly shard?: Shard;
  readonly algebras?: string;
  readonly compact?: boolean;
  readonly subsets?: string;
}

async function run(
  shapes: Survey,
  earlier: ReadonlyMap<string, SurveyRecord>,
  { title, notes }: { title: string; notes: readonly string[] },
  options: SurveyOptions,
): Promise<void> {
  const { out, prove, shard = WHOLE } = options;
  const { limits } = option.settingsOf(options);
  const { total, premises } = shapes.shapes;
  const folder =
    options.algebras === undefined ? undefined : new AlgebraFolder(options.algebras, premises[0], options.compact);

  const view = new SurveyView(title, total && shardSize(total, shard));
  const display = new Display(view, options.quiet);
  display.say(...notes);
  if (earlier.size > 0) display.say(`Going on from the ${earlier.size} lines of ${out}.`);
  const threads = Array.from({ length: options.jobs ?? availableParallelism() }, commandThread);
  const faults: string[] = [];

  function finishedLine(job: ShapeJob) {
    const record = earlier.get(shapeKey(job));
    if (!record || !isSettled(record, limits, prove) || folder?.lacks(record)) return undefined;
    view.counts[record.status]++;
    return record;
  }

  try {
    await shapes.run({
      builders: threads.map(builderOn),
      shard,
      earlier: finishedLine,
      onActivity: (thread, running) => (view.running[thread] = running),
      onDeferred: (job) => view.deferred.add(job),
      async onLine(record, job, built) {
        if (built) folder?.save(record, built);
        else faults.push(`${record.label}: ${record.reason}`);
        view.deferred.delete(job);
        view.counts[record.status]++;
        if (isStandardOutput(out) && process.stdout.isTTY) display.clear();
        const capped = capWarning(record.limit);
        await appendToJournal(out, capped ? { ...record, reason: `${record.reason} ${capped}` } : record);
      },
    });
  } finally {
    for (const thread of threads) thread.close();
    display.close();
  }
  if (options.subsets !== undefined)
    await writeResult(
      options.subsets,
      (/\.tex$/i.test(options.subsets) ? sheetToLatex : sheetToCsv)(shapes.collapsingSubsets()),
    );
  display.say(
    `${view.line()}, in ${duration(display.seconds)}.`,
    premisesText(premises.find(({ caveats }) => caveats) ?? premises[0]),
  );
  if (faults.length > 0)
    throw new SystemFailure(
      `The run failed for ${faults.length} of the shapes, marked incomplete. The first is ${faults[0]}`,
    );
}

async function survey(file: string | undefined, options: SurveyOptions): Promise<void> {
  const { out, prove, shard = WHOLE } = options;
  const posed = await posing.actionFrom(file, options);
  const action = option.withAssumptions(posed.action, options);
  const inputs = [file, options.group, options.law];
  checkWritable(out, inputs);
  if (options.subsets !== undefined) checkWritable(options.subsets, [...inputs, out]);
  const needsTable = options.algebras !== undefined && !options.compact;
  const shapes = new Survey(action, { ...option.settingsOf(options), prove, needsTable });
  const heading = { title: action.name?.trim() || file!, notes: [...posed.notes, ...describeLaw(action).notes] };
  await withJournal(out, { survey: shapes.shapes.survey, shard }, (earlier) => run(shapes, earlier, heading, options));
}

export function surveyCommand(): Command {
  return new Command('survey')
    .description('build every shape of an action, cheap ones first, and write a line of JSON for each')
    .argument('[action]', 'a problem file; it needs no shape, and without tau every generating τ-map is taken')
    .addOption(posing.group())
    .addOption(posing.axes())
    .addOption(posing.cosets())
    .addOption(posing.law())
    .addOption(option.out('add the lines to this file, skipping the shapes that it holds'))
    .addOption(option.timeLimit('the limit for each shape'))
    .addOption(option.memoryLimit('the limit for each shape'))
    .addOption(option.universal())
    .addOption(option.majorana())
    .addOption(option.prove())
    .addOption(option.jobs('shapes to build at once (default: one for each core)'))
    .option('--shard <I/N>', 'do only part I of N, with I from 1 to N', option.parseShard)
    .option('--algebras <folder>', 'save the file of each complete algebra, family and proved collapse there')
    .option('--compact', 'save those algebras up to symmetry')
    .option('--subsets <file>', 'write the minimal collapsing subsets that were found there, as CSV, or LaTeX for .tex')
    .addOption(option.quiet())
    .action(survey);
}
