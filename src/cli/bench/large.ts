// The largest algebras, up to symmetry: built and checked, written as a compact file, and opened again.

import { poseAction, poseShape } from '../../catalog/pose';
import { openAlgebra } from '../../formats/algebra/readAlgebra';
import { algebraChunks } from '../../formats/algebra/writeAlgebra';
import { fullBytes, megabytesText } from '../../formats/compact/forms';
import { build } from '../../api/build';
import { benchAnswer, measured, type Measurement } from './measure';

interface LargeRow {
  /** The size of the class of involutions. */
  readonly axes: number;
  readonly label: string;
  readonly dimension: number;
  readonly megabytes?: number;
  /** By default the field is Q. */
  readonly characteristic?: number;
}

const LARGE = {
  M11: { axes: 165, label: 'forced', dimension: 286 },
  A8: { axes: 210, label: '3A2B', dimension: 476 },
  // The dimension that Brouwer and Ivanov found.
  'U3(5)': { axes: 525, label: 'forced', dimension: 798 },
  // These two are not published.
  A9: { axes: 378, label: '3A2B', dimension: 1092, megabytes: 3000 },
  A10: { axes: 630, label: '3A2B', dimension: 2304, megabytes: 12_000, characteristic: 8_388_593 },
} satisfies Record<string, LargeRow>;

export async function* measureLarge(group: keyof typeof LARGE): AsyncGenerator<Measurement> {
  const { axes, label, dimension, megabytes = 4000, characteristic = 0 }: LargeRow = LARGE[group];
  const problem = poseShape(poseAction({ group, axes, field: { characteristic } }).action, label);
  let text = '';
  yield measured(group, label, async () => {
    const saved = await build({ problem, stabiliserRule: true, limits: { megabytes } });
    const { construction } = saved;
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
