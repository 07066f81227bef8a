import { expect, test } from 'vitest';
import { prove } from '../../../workers/results/proving';
import { listSurvey } from '../../../workers/results/surveying';
import { build } from '../../../workers/running/building';
import threeGenerated from '../../catalog/testing/threeGenerated.json';
import { shapesOfFile } from '../../formats/problem/groupShapes';
import { buildShapes } from './buildShapes';

const { generators } = threeGenerated.actions.find(({ shapes }) => shapes === 80);
const [{ file }] = shapesOfFile({ generators: generators.map((images) => images.split(' ').map(Number)) });
const { rows, graph } = await listSurvey({
  source: { kind: 'shapes', problem: file, onlyM8: false },
  stabiliserRule: true,
});

test('a row that is ruled out gets no proof of another, and a collapse that can be proved', async () => {
  let ruledOut = 0;
  async function builder(row, _seconds, construction) {
    const request = { problem: row.problem, stabiliserRule: true, limits: { megabytes: 1 }, isOneOfMany: true };
    const built = await build(request, { report() {} });
    if (construction) {
      ruledOut++;
      expect([row.id, row.problem, 'collapsed']).toEqual([built.id, built.problem, built.construction.status]);
      expect(construction.certificate.proof).toBeUndefined();
      expect((await prove({ result: { ...row, construction }, limits: {} })).proof.lemmas).not.toEqual([]);
    }
    const certificate = { ...built.construction.certificate, proof: { lemmas: [] } };
    return { construction: { ...built.construction, certificate } };
  }
  await buildShapes({
    jobs: rows.toReversed().slice(0, 20),
    builders: [builder],
    shapeOf: ({ shape }) => ({ graph, choices: shape }),
    onResult(_row, result) {
      if (result instanceof Error) throw result;
    },
  });
  expect(ruledOut).toBeGreaterThan(5);
});
