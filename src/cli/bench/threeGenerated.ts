// Every shape of the 31 actions of Khasraw, McInroy and Shpectorov, as a survey takes them, on one thread.

import { readFileSync } from 'node:fs';
import { construct } from '../../core/construct/construct';
import type { Shape } from '../../core/shape/graph';
import { outcomeOf, ranOutOfTime, type Outcome } from '../../core/survey/outcome';
import { runSurvey } from '../../core/survey/schedule';
import { Sieve } from '../../core/survey/sieve';
import { shapeEntries, shapesOfFile } from '../../formats/problem/groupShapes';
import { PROBLEM_FORMAT } from '../../formats/problem/problemFile';
import { resolveProblem } from '../../formats/problem/resolveProblem';
import { measured, type Measurement } from './measure';

const ACTIONS = 'src/catalog/testing/threeGenerated.json';
const SECONDS_FOR_A_SHAPE = 2;

interface Action {
  readonly group: string;
  readonly axes: string;
  readonly shapes: number;
  readonly generators: readonly string[];
}

async function statusesOf(action: Action): Promise<string[]> {
  const generators = action.generators.map((images) => images.split(' ').map(Number));
  const [{ file, shapes }] = shapesOfFile({ format: PROBLEM_FORMAT, generators });
  const sieve = new Sieve<Outcome>(shapes.graph);
  async function build(shape: Shape, seconds: number): Promise<Outcome> {
    const { problem } = resolveProblem({ ...file, shape: shapeEntries(shapes.graph, shape) });
    const result = await construct(problem, { limits: { seconds }, isOneOfMany: true });
    if (result.status === 'collapsed' && result.collapse.subset)
      sieve.add(shape, result.collapse.subset, outcomeOf(result));
    return outcomeOf(result);
  }
  const statuses: string[] = [];
  await runSurvey({
    jobs: shapes.list(),
    workers: [async (shape, seconds) => sieve.witnessAgainst(shape) ?? build(shape, seconds)],
    seconds: SECONDS_FOR_A_SHAPE,
    ranOutOfTime,
    onResult: (_, { status }) => void statuses.push(status),
  });
  return statuses;
}

export async function* measureThreeGenerated(): AsyncGenerator<Measurement> {
  for (const action of (JSON.parse(readFileSync(ACTIONS, 'utf8')) as { actions: Action[] }).actions) {
    yield measured(action.group, action.axes, async () => {
      const statuses = await statusesOf(action);
      const counts = [...new Set(statuses)]
        .sort()
        .map((status) => `${statuses.filter((other) => other === status).length} ${status}`);
      return { answer: counts.join(', '), agrees: statuses.length === action.shapes };
    });
  }
}
