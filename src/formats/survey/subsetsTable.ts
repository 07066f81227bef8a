import { orbits } from '../../core/group/orbits';
import type { CollapsingSubset } from '../../core/survey/collapsingSubsets';
import type { Sheet } from '../text/sheet';

export interface SubsetRow extends CollapsingSubset {
  readonly tauMap: number;
  /** The label of the shape in which it was found. */
  readonly foundIn: string;
}

export function subsetsTable(rows: readonly SubsetRow[]): Sheet {
  return {
    columns: [
      'tau-map',
      'orbits',
      'Miyamoto group order',
      'stabiliser order',
      'shape',
      'shapes ruled out',
      'found in',
      'on the axes',
    ],
    rows: rows.map(({ tauMap, miyamotoGroup, groupOrder, label, rulesOut, foundIn, subset }) => [
      tauMap,
      orbits(subset.length, miyamotoGroup.generators)
        .map(({ length }) => length)
        .sort((x, y) => x - y)
        .join('+'),
      `${miyamotoGroup.order}`,
      `${groupOrder}`,
      label,
      rulesOut,
      foundIn,
      subset.map((x) => x + 1).join(' '),
    ]),
  };
}
