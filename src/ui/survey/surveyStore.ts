import { create } from 'zustand';
import { CoreWorker, messageOf, spareCores } from '../../../workers/client';
import type { Result } from '../../../workers/results/result';
import type { SurveyListing, Row, SurveySource } from '../../../workers/results/surveying';
import { buildOn } from '../../../workers/running/buildOn';
import { buildShapes } from '../../api/survey/buildShapes';
import type { Collapsed } from '../../core/survey/sieve';
import { answersIn } from '../library/entry';
import { forgetWork, interruptedWork, recordWork } from '../library/runs/unfinishedWork';
import { keep } from '../library/keep';
import { loadLibrary, useLibrary } from '../library/libraryStore';
import { tryToProve, UNASKED_SECONDS } from '../proof/proving';
import { deviceMegabytes } from '../run/runStore';
import { isDone, isSameSurvey, type SurveyRequest } from './plan';

export type Activity = 'waiting' | 'running' | 'put off';

/** Results go to the library, and the tables show them from there. This holds only what is under way. */
interface Survey {
  readonly plan?: SurveyRequest;
  /** The rows that are still to be built, by id. It is changed in place: `changes` counts how often. */
  readonly activity: Map<string, Activity>;
  readonly changes: number;
  readonly total: number;
  /** The rows whose worker failed, with the reason. */
  readonly failures: Map<string, string>;
  readonly failure?: string;
}

const idle = (): Survey => ({ activity: new Map(), changes: 0, total: 0, failures: new Map() });

export const useSurvey = create<Survey>(idle);

/** Each may use the whole memory limit. */
const MOST_WORKERS = 4;

/** In a longer survey, proving the shapes that are ruled out would take most of the time. Opening one still proves it. */
const MOST_ALL_PROVED = 100;

/** The page itself has little to do during a survey, so a machine with two cores uses both. */
export function workerCount(): number {
  return Math.min(MOST_WORKERS, navigator.hardwareConcurrency, Math.max(2, spareCores()));
}

const lister = new CoreWorker();
let lastListing: { question: string; listing: SurveyListing } | undefined;

export async function listRows(
  source: SurveySource,
  stabiliserRule: boolean,
  signal: AbortSignal,
): Promise<SurveyListing> {
  const question = JSON.stringify([source, stabiliserRule]);
  if (lastListing?.question === question) return lastListing.listing;
  const listing = await lister.call('surveying', 'listSurvey', { source, stabiliserRule }, { signal });
  lastListing = { question, listing };
  return listing;
}

let current: AbortController | undefined;

export function stopSurvey(): void {
  current?.abort();
  useSurvey.setState({ plan: undefined, activity: new Map() });
}

async function buildRows(plan: SurveyRequest, { rows, graph }: SurveyListing, signal: AbortSignal): Promise<void> {
  const { stabiliserRule, limits } = plan;
  const { activity, failures } = useSurvey.getState();
  const workers = Array.from({ length: workerCount() }, () => new CoreWorker());
  function mark({ id }: Row, doing?: Activity) {
    if (doing) activity.set(id, doing);
    else activity.delete(id);
    useSurvey.setState(({ changes }) => ({ changes: changes + 1 }));
  }
  const builderOn = (worker: CoreWorker) => async (row: Row, seconds: number, collapse?: Collapsed) => {
    const ruledOut: Result | undefined = collapse && {
      id: row.id,
      problem: row.problem,
      construction: collapse,
      seconds: 0,
    };
    if (ruledOut && rows.length > MOST_ALL_PROVED) return ruledOut;
    mark(row, 'running');
    const request = {
      problem: row.problem,
      stabiliserRule,
      isOneOfMany: plan.source.kind === 'shapes',
      limits: { megabytes: limits.megabytes ?? deviceMegabytes(), seconds },
    };
    const result = ruledOut ?? (await buildOn(worker, request, { signal }));
    return (await tryToProve(worker, result, { seconds: UNASKED_SECONDS, signal })).result;
  };
  try {
    await buildShapes({
      jobs: rows,
      builders: workers.map(builderOn),
      shapeOf: ({ shape }) => ({ graph, choices: shape }),
      seconds: limits.seconds,
      signal,
      onDeferred: (row) => mark(row, 'put off'),
      async onResult(row, result) {
        if (result instanceof Error) failures.set(row.id, result.message);
        else await keep(result, row.heading);
        mark(row);
      },
    });
  } finally {
    for (const worker of workers) worker.close();
  }
}

const DISPLACED = 'displaced';

/** It goes on while other views are shown. Another survey that is under way makes way, and offers to go on later. */
export async function startSurvey(plan: SurveyRequest): Promise<void> {
  current?.abort(isSameSurvey(useSurvey.getState().plan, plan) ? undefined : DISPLACED);
  const { signal } = (current = new AbortController());
  const record = recordWork({ kind: 'survey', plan });
  useSurvey.setState({ ...idle(), plan }, true);
  try {
    for (const work of await interruptedWork())
      if (work.kind === 'survey' && isSameSurvey(work.plan, plan)) await forgetWork(work.id);
    const [listing] = await Promise.all([listRows(plan.source, plan.stabiliserRule, signal), loadLibrary()]);
    if (signal.aborted) return;
    const answers = answersIn(useLibrary.getState().entries);
    const left = listing.rows.filter(({ id }) => !isDone(plan, answers.get(id)));
    useSurvey.setState({ total: listing.rows.length, activity: new Map(left.map(({ id }) => [id, 'waiting'])) });
    await buildRows(plan, { ...listing, rows: left }, signal);
  } catch (error) {
    if (!signal.aborted) useSurvey.setState({ failure: messageOf(error) });
  } finally {
    if (signal.reason === DISPLACED) record.leave();
    else record.end();
    if (!signal.aborted) stopSurvey();
  }
}
