import { orbitSizes } from '../../core/group/orbits';
import type { Shape, ShapeGraph } from '../../core/shape/graph';
import { labelOf } from '../../core/shape/resolve';
import type { CollapsingSubset } from '../../core/survey/collapsingSubsets';
import type { Sheet } from '../text/sheet';
import type { Premises } from '../grounds/premises';
import { withPremises } from '../grounds/sheetPremises';
import { countedFromOne } from '../text/numbering';

/** A collapsing subset as plain data. */
export interface SubsetRow {
  readonly tauMap?: number;
  /** Of the set's own Miyamoto group, such as "2+2+4". */
  readonly orbits: string;
  readonly miyamotoOrder: string;
  readonly stabiliserOrder: string;
  readonly label: string;
  readonly rulesOut: number;
  /** The shape in which it was found, and its label. */
  readonly shape: Shape;
  readonly foundIn: string;
  /** From 1. */
  readonly axes: readonly number[];
}

export function subsetRow(graph: ShapeGraph, found: CollapsingSubset): SubsetRow {
  const { miyamotoGroup, groupOrder, label, rulesOut, shape, subset } = found;
  return {
    orbits: orbitSizes(subset.length, miyamotoGroup.generators)
      .sort((x, y) => x - y)
      .join('+'),
    miyamotoOrder: `${miyamotoGroup.order}`,
    stabiliserOrder: `${groupOrder}`,
    label,
    rulesOut,
    shape,
    foundIn: labelOf(graph, shape),
    axes: countedFromOne(subset),
  };
}

export function subsetsTable(rows: readonly SubsetRow[], premisesOfTauMap: (tauMap: number) => Premises): Sheet {
  const sheet = {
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
    rows: rows.map((row) => [
      row.tauMap ?? 1,
      row.orbits,
      row.miyamotoOrder,
      row.stabiliserOrder,
      row.label,
      row.rulesOut,
      row.foundIn,
      row.axes.join(' '),
    ]),
  };
  return withPremises(sheet, (k) => premisesOfTauMap(rows[k].tauMap ?? 1));
}
