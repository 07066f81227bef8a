import { expect, test } from 'vitest';
import { prove } from '../../../workers/results/proving';
import { list } from '../../../workers/results/surveying';
import { build } from '../../../workers/running/building';
import threeGenerated from '../../catalog/testing/threeGenerated.json';
import { shapesOfFile } from '../../formats/problem/groupShapes';
import { RowSieve } from './rowSieve';

const { generators } = threeGenerated.actions.find(({ shapes }) => shapes === 80);
const [{ file }] = shapesOfFile({ generators: generators.map((images) => images.split(' ').map(Number)) });
const { rows, graph } = list({ source: { kind: 'shapes', problem: file, onlyM8: false }, stabiliserRule: true });

test('a row that is ruled out gets its own problem and id, no proof of another, and a collapse that can be proved', async () => {
  const sieve = new RowSieve(graph);
  let ruledOut = 0;
  for (const row of rows.toReversed().slice(0, 20)) {
    const request = { problem: row.problem, stabiliserRule: true, limits: { megabytes: 1 }, isOneOfMany: true };
    const built = await build(request, { report() {} });
    const result = sieve.resultFor(row);
    if (!result) {
      const certificate = { ...built.construction.certificate, proof: { lemmas: [] } };
      sieve.learn(row, { ...built, construction: { ...built.construction, certificate } });
      continue;
    }
    ruledOut++;
    expect([result.id, result.problem, 'collapsed']).toEqual([built.id, built.problem, built.construction.status]);
    expect(result.construction.certificate.proof).toBeUndefined();
    expect((await prove({ result, limits: {} })).proof.lemmas).not.toEqual([]);
  }
  expect(ruledOut).toBeGreaterThan(5);
});
