import type { OnProgress } from '../core/algebra/analysis/analysis';
import { InputError } from '../core/errors';
import { isMajorana } from '../core/study/properties/majorana';
import { nortonInequality } from '../core/study/properties/norton';
import type { ProblemFile } from '../formats/problem/problemFile';
import { analysed } from '../formats/table/analysed';
import { describeResult } from '../formats/table/describeResult';
import { describeTable } from '../formats/table/describeTable';
import type { Description } from '../formats/table/description';
import { problemOfTable } from '../formats/table/shapeOfTable';
import { whyNotPrimitive } from '../formats/table/witnesses';
import { axialOf, type Opened } from './openAny';

/** What `axial describe --json` writes. */
export function describe(opened: Opened, onProgress?: OnProgress): Description {
  return opened.table ? describeTable(opened.table, onProgress) : describeResult(opened.saved, axialOf(opened).checked);
}

/** The run that builds the largest algebra of the shape that this one has. */
export interface Posed {
  readonly problem: ProblemFile;
  /** Off for an algebra that is not primitive, as the rule might exclude it. */
  readonly stabiliserRule: boolean;
  /** Of the subalgebra that the axes generate, which is a quotient of that largest one. */
  readonly dimension: number;
}

/** An InputError says why there is none. */
export function problemOf(opened: Opened, onProgress?: OnProgress): Posed {
  const { table } = opened;
  if (!table) {
    const { saved, checked } = axialOf(opened);
    return { problem: saved.problem, stabiliserRule: checked.analysis.primitive, dimension: checked.algebra.dimension };
  }
  const algebra = analysed(table, onProgress);
  const posed = problemOfTable(table);
  if (typeof posed === 'string') throw new InputError(`This table poses no problem. ${posed}`);
  return { problem: posed.file, stabiliserRule: !whyNotPrimitive(table), dimension: algebra.generated().rank };
}

/** Norton's inequality, and with it whether this is a Majorana algebra. */
export function majoranaOf(opened: Opened) {
  const { checked } = axialOf(opened);
  const norton = nortonInequality(checked);
  return { isMajorana: isMajorana(checked, norton), norton };
}
