// The largest algebras, up to symmetry: built and checked, written as a compact file, and opened again.

import { describeGroup } from '../../catalog/describeGroup';
import { construct } from '../../core/construct/construct';
import { openAlgebra } from '../../formats/algebra/readAlgebra';
import { algebraChunks } from '../../formats/algebra/writeAlgebra';
import { fullBytes, LARGE_DIMENSION, megabytesText } from '../../formats/compact/forms';
import { PROBLEM_FORMAT } from '../../formats/problem/problemFile';
import { resolveProblem } from '../../formats/problem/resolveProblem';
import { benchAnswer, measured, type Measurement } from './measure';

interface LargeRow {
  /** The place of the class of axes among the group's classes of involutions. */
  readonly involutions: number;
  readonly label: string;
  readonly dimension: number;
  readonly megabytes?: number;
  /** By default the field is Q. */
  readonly characteristic?: number;
}

const LARGE = {
  M11: { involutions: 1, label: 'forced', dimension: 286 },
  A8: { involutions: 2, label: '3A2B', dimension: 476 },
  // The dimension that Brouwer and Ivanov found.
  'U3(5)': { involutions: 1, label: 'forced', dimension: 798 },
  // These two are not published.
  A9: { involutions: 1, label: '3A2B', dimension: 1092, megabytes: 3000 },
  A10: { involutions: 1, label: '3A2B', dimension: 2304, megabytes: 12_000, characteristic: 8_388_593 },
} satisfies Record<string, LargeRow>;

export async function* measureLarge(group: keyof typeof LARGE): AsyncGenerator<Measurement> {
  const { involutions, label, dimension, megabytes = 4000, characteristic = 0 }: LargeRow = LARGE[group];
  const [{ generators, tauMaps }] = describeGroup(group, { classes: [involutions] }).actions;
  const [{ tau, shapes }] = tauMaps;
  const { shape } = shapes.find((listed) => listed.label === label)!;
  let text = '';
  yield measured(group, label, async () => {
    const { problem, file } = resolveProblem({
      format: PROBLEM_FORMAT,
      field: { characteristic },
      generators,
      tau,
      shape,
    });
    const construction = await construct(problem, { compactFrom: LARGE_DIMENSION, limits: { megabytes } });
    const saved = { problem: file, construction };
    text = [...algebraChunks(saved)].join('');
    return {
      answer: `${benchAnswer(construction)}; file ${megabytesText(text.length)}, in full about ${megabytesText(fullBytes(saved))}`,
      agrees: construction.status === 'complete' && construction.algebra.dimension === dimension,
    };
  });
  yield measured(group, 'opened again', async () => {
    const opened = openAlgebra(text);
    return { answer: opened.ok ? 'the axioms hold' : opened.failure, agrees: opened.ok };
  });
}
