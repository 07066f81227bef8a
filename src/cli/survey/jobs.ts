import { labelledShapes, shapesOfFile } from '../../formats/problem/groupShapes';
import type { ProblemFile, ShapeEntry } from '../../formats/problem/problemFile';
import { problemKey } from '../checkpoint';

export interface ShapeJob {
  /** Both count from 1, as `axial shapes` lists them; `index` counts within the τ-map. */
  readonly tauMap: number;
  readonly index: number;
  /** Of all the τ-maps together; undefined where the shapes are too many to count. */
  readonly total?: number;
  readonly label: string;
  readonly shape: readonly ShapeEntry[];
  /** With its τ-map. */
  readonly action: ProblemFile;
}

const KEY_LENGTH = 16;

/** Every shape of an action, lazily. The total is undefined where they are too many to count. */
export function listShapes(action: ProblemFile, stabiliserRule: boolean) {
  const tauMaps = shapesOfFile(action);
  const counts = tauMaps.map(({ shapes }) => shapes.count());
  const total = counts.includes(undefined) ? undefined : counts.reduce((sum, count) => sum + Number(count), 0);

  function* jobs(): Generator<ShapeJob> {
    for (const [k, tauMap] of tauMaps.entries()) {
      let index = 0;
      for (const { label, shape } of labelledShapes(tauMap.shapes))
        yield { tauMap: k + 1, index: ++index, total, label, shape, action: tauMap.file };
    }
  }

  // The τ-maps that need further algebras are left out, so that lines written without them belong to the same survey.
  const tau = tauMaps.flatMap(({ file, isFurther }) => (isFurther ? [] : (file.tau ?? [])));
  return {
    survey: problemKey({ ...action, tau, shape: undefined }, stabiliserRule).slice(0, KEY_LENGTH),
    total,
    jobs: jobs(),
  };
}
