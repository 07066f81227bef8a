import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Command } from 'commander';
import type { Built } from '../../api/build';
import { gluedInto } from '../../api/gluing';
import { linkedBy, type Linked } from '../../api/links';
import { resultText } from '../../api/resultText';
import { poseShape } from '../../catalog/pose';
import { InputError } from '../../core/errors';
import { parseProblem, resolveAction, type ProblemFile } from '../../formats/problem/resolveProblem';
import { describeLaw } from '../../formats/law/lawDescription';
import { BuildView } from '../display/buildView';
import { Display } from '../display/display';
import { readAxes } from '../../formats/text/numbering';
import { duration } from '../../formats/text/phrases';
import { withProgress } from '../display/steps';
import { warn } from '../failure';
import { checkWritable, isDevice, isStandardOutput, readInput, writeResult } from '../files';
import * as option from '../options';
import { summarise } from '../../formats/algebra/summary';
import * as posing from '../posing';
import { refuseFor, Writers } from '../writers';
import { capWarning } from '../threads/addressSpace';
import { builderOn, commandThread, type CommandBuild } from '../threads/builder';
import { problemOf, type Posed } from '../../api/describe';
import { groundsOf } from '../../formats/grounds/grounds';
import { isPeerFile } from '../../formats/peer/openPeer';
import { comparisonText } from '../../formats/table/comparison';
import { isTable } from '../../formats/table/readTable';
import { readOpened, readSubject } from '../reading';

interface BuildOptions extends option.RunOptions, posing.PosingOptions {
  readonly shape?: string;
  readonly glue?: string;
  readonly on?: string;
  readonly compact?: boolean;
  readonly form?: boolean;
  readonly checkpoint?: string;
  readonly resume?: string;
}

/** One build has work for a few threads only, and each takes memory. */
const MOST_USEFUL_JOBS = 4;

/** A checkpoint that exists is taken up, never overwritten, so the same command serves for the first run and the next. */
function checkpointFiles({ checkpoint, resume }: BuildOptions): Pick<CommandBuild, 'resumeFrom' | 'saveTo'> {
  const saveTo = checkpoint ?? resume;
  if (saveTo === undefined) return {};
  checkWritable(saveTo);
  if (isStandardOutput(saveTo) || isDevice(saveTo)) throw new InputError('A checkpoint must be an ordinary file.');
  if (!existsSync(saveTo)) return { resumeFrom: resume, saveTo };
  if (resume !== undefined && resume !== saveTo)
    throw new InputError(`${saveTo} exists already. Resume from it, or name another file for --checkpoint.`);
  return { resumeFrom: saveTo, saveTo };
}

async function run(request: CommandBuild, view: BuildView, display: Display): Promise<Built> {
  const { saveTo } = request;
  const writers = saveTo === undefined ? undefined : new Writers(saveTo, null);
  const thread = commandThread();
  try {
    await writers?.join(([rival]) => rival && refuseFor(saveTo!, rival, 'Name another checkpoint.'));
    return await builderOn(thread)(request, {
      onEvent(event) {
        if ('progress' in event) view.follow(event.progress);
        if ('started' in event && request.resumeFrom) display.say(`Going on from ${request.resumeFrom}.`);
        if ('warning' in event) {
          display.clear();
          warn(event.warning);
        }
      },
    });
  } finally {
    thread.close();
    writers?.leave();
    display.close();
  }
}

/** A problem, and what else the table or the link that poses it has. */
type Asked = { readonly problem: ProblemFile; readonly notes: readonly string[] } & Partial<Posed & Linked>;

async function problemInFile(file: string, options: BuildOptions): Promise<Asked> {
  const bytes = await readInput(file);
  if (!isTable(bytes) && !isPeerFile(bytes)) {
    await posing.namedGroup(file, options);
    return { problem: parseProblem(bytes), notes: [] };
  }
  posing.refuseWithoutGroup({ cosets: options.cosets });
  const opened = await readOpened(file, options, bytes);
  const posed = withProgress(options.quiet, (onProgress) => problemOf(opened, onProgress));
  return {
    ...posed,
    notes: posed.stabiliserRule ? [] : ['The table is not primitive, so the stabiliser rule is off.'],
  };
}

async function problemInLink(address: string, options: BuildOptions): Promise<Asked> {
  await posing.namedGroup(address, options);
  const linked = linkedBy(address);
  const problem = options.shape === undefined ? linked.problem : poseShape(linked.problem, options.shape);
  return { ...linked, problem, notes: linked.stabiliserRule ? [] : ['The link turns the stabiliser rule off.'] };
}

async function problemFrom(file: string | undefined, options: BuildOptions): Promise<Asked> {
  if (file?.includes('#/') && !existsSync(file)) return problemInLink(file, options);
  if (file !== undefined && (options.shape ?? options.group ?? options.law) === undefined)
    return problemInFile(file, options);
  const { action, notes } = await posing.actionFrom(file, options);
  return { problem: poseShape(action, options.shape), notes };
}

async function withGluing(asked: Asked, { glue, on, quiet }: BuildOptions): Promise<Asked> {
  if (glue === undefined) {
    if (on !== undefined) throw new InputError('--on goes with --glue only.');
    return asked;
  }
  const place = on === undefined ? undefined : readAxes(on, resolveAction(asked.problem).degree);
  if (typeof place === 'string') throw new InputError(`In --on: ${place}`);
  const problem = gluedInto(asked.problem, await readSubject(glue, { quiet }), place);
  const note = `${glue} is glued in on the axes ${problem.assumed.at(-1)!.on.join(', ')}.`;
  // A table need not meet the assumption, so the result is not compared with it.
  return { ...asked, problem, notes: [...asked.notes, note], dimension: undefined };
}

async function build(file: string | undefined, options: BuildOptions): Promise<void> {
  const posed = await withGluing(await problemFrom(file, options), options);
  const problem = option.withAssumptions(posed.problem, options);
  const checkpoints = checkpointFiles(options);
  checkWritable(options.out, [
    file,
    options.group,
    options.law,
    options.glue,
    checkpoints.saveTo,
    checkpoints.resumeFrom,
  ]);
  const jobs = options.jobs ?? Math.min(availableParallelism(), MOST_USEFUL_JOBS);
  const { eigenvalues, notes } = describeLaw(problem);
  const view = new BuildView(problem.name?.trim() || file!, eigenvalues, options.timeLimit);
  const display = new Display(view, options.quiet);
  display.say(...posed.notes, ...notes);

  const request = {
    problem,
    ...option.settingsOf(options),
    ...(posed.stabiliserRule === false && { stabiliserRule: false }),
    prove: options.prove,
    form: options.form ?? posed.form,
    spareThreads: jobs - 1,
    needsTable: !options.compact,
    ...checkpoints,
  };
  const built = await run(request, view, display);

  const { construction } = built;
  const capped = construction.status === 'incomplete' && capWarning(construction.reached.limit);
  if (capped) warn(capped);
  await writeResult(options.out, resultText(built, options.compact, warn));
  display.say(`${construction.status} after ${duration(built.seconds)}. ${summarise(built)}`);
  // A table need not meet the Majorana conditions, so nothing follows for it from a run that assumes them.
  if (posed.dimension && !options.majorana) display.say(comparisonText(groundsOf(built), posed.dimension));
  if (built.unproved) warn(`The result is computed, but not proved. ${built.unproved.reason}`);
  else if (construction.certificate.proof) display.say('It is proved, and the file holds the proof.');
  if (construction.status === 'incomplete' && checkpoints.saveTo && existsSync(checkpoints.saveTo))
    display.say(`To go on, run it again with --resume ${checkpoints.saveTo}`);
}

export function buildCommand(): Command {
  return new Command('build')
    .description('construct the algebra of a problem file, or of a group, its axes and a shape')
    .argument(
      '[problem]',
      'a problem file, axial-problem/1; a link from the page; or a multiplication table, for the shape of its axes',
    )
    .addOption(posing.group())
    .addOption(posing.axes())
    .addOption(posing.cosets())
    .option('--shape <label>', 'the label of the shape, such as 4A3C, as axial shapes lists it')
    .addOption(posing.law())
    .option('--glue <algebra>', 'assume that some axes of the right shape generate this algebra, or a quotient')
    .option('--on <list>', 'with --glue: the axes on which its axes 1, 2, … lie (default: the first that fit)')
    .addOption(option.out())
    .addOption(option.timeLimit('stop after this long, with the result "incomplete"'))
    .addOption(option.memoryLimit('the same for memory'))
    .addOption(option.universal())
    .addOption(option.majorana())
    .addOption(option.prove())
    .option('--form', 'for an infinite shape, look for a family with a Frobenius form, if possible a definite one')
    .addOption(option.jobs(`threads to use (default: one for each core, at most ${MOST_USEFUL_JOBS})`))
    .option('--compact', 'write the algebra up to symmetry, in a far smaller file')
    .option('--checkpoint <file>', 'save the state there as the run goes; go on from it if it exists')
    .option('--resume <file>', 'go on from this checkpoint, and keep saving to it')
    .addOption(option.quiet())
    .action(build);
}
