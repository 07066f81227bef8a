// Writes the figures that the page shows for rows with no published answer.

import { writeFileSync } from 'node:fs';
import type { Answers } from '../../catalog/answers';
import { catalogueRows, paperTable } from '../../catalog/catalogue';
import { construct } from '../../core/construct/construct';
import { clearCache } from '../../core/construct/search/cache';
import { outcomeOf } from '../../core/survey/outcome';
import { resolveProblem } from '../../formats/problem/resolveProblem';

const FILE = 'src/catalog/answers.json';

export async function writeAnswers(seconds: number): Promise<void> {
  const answers: Answers = {};
  const open = paperTable().filter(({ published }) => published.dimension === null);
  for (const { actionId, label, problem } of [...open, ...catalogueRows('A7-105')]) {
    clearCache();
    const started = performance.now();
    const outcome = outcomeOf(await construct(resolveProblem(problem).problem, { limits: { seconds } }));
    (answers[actionId] ??= {})[label] = outcome;
    console.log(actionId, label, `${((performance.now() - started) / 1000).toFixed(1)} s`, JSON.stringify(outcome));
  }
  writeFileSync(FILE, `${JSON.stringify(answers, undefined, 2)}\n`);
}
