// One way in for whatever holds an algebra: our files and exports, those of other programs, and bare tables.

import type { OnProgress } from '../core/algebra/analysis/analysis';
import type { CheckedAlgebra } from '../core/algebra/checkedAlgebra';
import { asStudied, type StudiedAlgebra } from '../core/study/studiedAlgebra';
import type { Saved } from '../formats/algebra/algebraFile';
import { checkedAlgebraOf } from '../formats/algebra/derived';
import { readAny } from '../formats/algebra/readAlgebra';
import type { BasisLabels } from '../formats/study/termsText';
import { withNamedAxes } from '../formats/table/axesOfTable';
import type { Opened } from '../formats/table/bareTable';
import { savedOfTable } from '../formats/table/shapeOfTable';
import { studiedTable } from '../formats/table/studiedTable';
import { tableOfResult } from '../formats/table/tableOfResult';
import { getOrCompute } from '../core/memo';

export type { Opened };

export interface OpenOptions {
  /** A list such as "e1, (e2 + e3)/2", in place of the file's own axes. The algebra is then a bare table. */
  readonly axes?: string;
  readonly onProgress?: OnProgress;
}

/** Throws an InputError for what cannot be read, and a CheckFailure for a file that claims something false. */
export function openAny(input: Uint8Array | string | object, { axes, onProgress }: OpenOptions = {}): Opened {
  const opened = readAny(input, { onProgress, hasOtherAxes: axes !== undefined });
  if (axes !== undefined) return { table: withNamedAxes(opened.table ?? tableOfResult(opened.saved), axes) };
  // What the file says of its run is then only asserted.
  return opened.table ? opened : { saved: Object.assign(opened.saved, { origin: 'file' }) };
}

/** An axial algebra of a shape, in a basis of products of axes. */
export interface Axial {
  readonly saved: Saved;
  readonly checked: CheckedAlgebra<unknown>;
}

const axial = new WeakMap<object, Axial>();

/** A table gives one if its axes close up and generate it. Otherwise, and for a result with no algebra, an InputError says why not. */
export function axialOf(opened: Opened, onProgress?: OnProgress): Axial {
  return getOrCompute(axial, opened.table ?? opened.saved, () => {
    const saved = opened.saved ?? savedOfTable(opened.table, onProgress);
    return { saved, checked: checkedAlgebraOf(saved) };
  });
}

/** For the calculator, in the basis of the file. */
export function studiedOf(opened: Opened, onProgress?: OnProgress): StudiedAlgebra<unknown> {
  return opened.table ? studiedTable(opened.table, onProgress) : asStudied(axialOf(opened).checked);
}

/** What the basis vectors of the file are called. */
export const labelsOf = (opened: Opened): BasisLabels => opened.table?.names ?? axialOf(opened).checked.algebra.words;
