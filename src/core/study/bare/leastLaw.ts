// The eigenvalues of some idempotents, and the least fusion law that they all obey.

import type { OnProgress } from '../../algebra/analysis/analysis';
import type { ProductTable } from '../../algebra/table/productTable';
import { writeOut } from '../../exact/explicitMatrix';
import type { Field } from '../../field/field';
import { membersOf, setOf, type EigenvalueSet, type FusionLaw } from '../../law/fusionLaw';
import { finestGrading, gradingOver } from '../../law/grading';
import { MAX_EIGENVALUES } from '../../law/makeLaw';
import { miyamotoMaps } from '../../algebra/verify/decomposition';
import { lawOf } from '../elements/decompositions';
import { spectrumOf, type Spectrum } from '../elements/spectrum';
import type { StudiedAlgebra } from '../studiedAlgebra';
import { vectorKey } from '../../exact/sparseVector';

/** Axes that automorphisms take to each other, so that one of them speaks for all. */
export interface AxisClass<T> {
  readonly axes: readonly number[];
  readonly spectrum: Spectrum<T>;
  /** On the eigenvalues of the spectrum, in their order. Absent unless the axis is semisimple with few enough of them. */
  readonly law?: FusionLaw<T>;
}

/** For questions that need the product alone. */
export function tableAlone<T>(table: ProductTable<T>, names?: readonly string[]): StudiedAlgebra<T> {
  return {
    table,
    names,
    form: 'No form is known before the axes are.',
    group: 'No group is known before the axes are.',
  };
}

function finelyGraded<T>(field: Field<T>, eigenvalues: T[], table: EigenvalueSet[][]): FusionLaw<T> {
  return { field, eigenvalues, table, grading: gradingOver(field, finestGrading(table)) };
}

/** The spectrum and the law of each axis. One that a Miyamoto map takes to an earlier one joins that one's class. */
export function axisClasses<T>(table: ProductTable<T>, onProgress?: OnProgress): AxisClass<T>[] {
  const { field, axes } = table;
  const algebra = tableAlone(table);
  const numbers = new Map(axes.vectors().map((vector, x) => [vectorKey(field, vector), x]));
  const leaders = Array.from({ length: axes.rows }, (_, x) => x);
  const leaderOf = (x: number): number => (leaders[x] === x ? x : (leaders[x] = leaderOf(leaders[x])));
  function join(x: number, y = x): void {
    const [first, second] = [leaderOf(x), leaderOf(y)];
    leaders[Math.max(first, second)] = Math.min(first, second);
  }

  const found = new Map<number, Omit<AxisClass<T>, 'axes'>>();
  for (let x = 0; x < axes.rows; x++) {
    if (leaderOf(x) < x) continue;
    const report = (share: number) => onProgress?.('the fusion law', (x + share) / axes.rows);
    report(0);
    const axis = writeOut(axes.pickRows([x]));
    const spectrum = spectrumOf(algebra, axis);
    const values = spectrum.eigenvalues.map(({ value }) => value);
    const rules =
      spectrum.isDiagonal &&
      values.length <= MAX_EIGENVALUES &&
      lawOf(algebra, axis, (_, share) => report(share), spectrum).rules;
    const law = rules
      ? finelyGraded(
          field,
          values,
          rules.map((row) => row.map(setOf)),
        )
      : undefined;
    found.set(x, { spectrum, law });
    for (const map of law ? miyamotoMaps(law, table, axis)! : [])
      writeOut(axes.times(map))
        .vectors()
        .forEach((image, y) => join(y, numbers.get(vectorKey(field, image))));
  }
  return [...found].flatMap(([x, facts]) =>
    leaderOf(x) === x ? { ...facts, axes: [...leaders.keys()].filter((y) => leaderOf(y) === x) } : [],
  );
}

/** Those of all the axes: 1, then 0, then the others as they occur. */
export function allEigenvalues<T>(field: Field<T>, classes: readonly AxisClass<T>[]): T[] {
  const values = classes.flatMap(({ spectrum }) => spectrum.eigenvalues.map(({ value }) => value));
  const rank = (x: T) => (field.equals(x, field.one) ? 0 : field.isZero(x) ? 1 : 2);
  return [...new Map(values.map((x) => [field.format(x), x])).values()].sort((x, y) => rank(x) - rank(y));
}

/** With its finest grading over the field. Undefined if some axis has no law, or there are no axes or too many eigenvalues. */
export function leastLaw<T>(field: Field<T>, classes: readonly AxisClass<T>[]): FusionLaw<T> | undefined {
  const eigenvalues = allEigenvalues(field, classes);
  if (classes.length === 0 || eigenvalues.length > MAX_EIGENVALUES) return undefined;
  const table = eigenvalues.map(() => eigenvalues.map(() => 0));
  for (const { law } of classes) {
    if (!law) return undefined;
    const places = law.eigenvalues.map((x) => eigenvalues.findIndex((y) => field.equals(x, y)));
    law.table.forEach((row, i) =>
      row.forEach((set, j) => (table[places[i]][places[j]] |= setOf(membersOf(set).map((k) => places[k])))),
    );
  }
  return finelyGraded(field, eigenvalues, table);
}

/** The triples of eigenvalues with the third in the product of the first two by `law`, but not by `bound`. */
export function rulesBeyond<T>(law: FusionLaw<T>, bound: Omit<FusionLaw<T>, 'grading'>): [T, T, T][] {
  const { field, eigenvalues, table } = law;
  const places = eigenvalues.map((x) => bound.eigenvalues.findIndex((y) => field.equals(x, y)));
  const isAllowed = (i: number, j: number, k: number) =>
    Math.min(places[i], places[j], places[k]) >= 0 && membersOf(bound.table[places[i]][places[j]]).includes(places[k]);
  return table.flatMap((row, i) =>
    row.flatMap((set, j) =>
      membersOf(j < i ? 0 : set).flatMap((k): [T, T, T][] =>
        isAllowed(i, j, k) ? [] : [[eigenvalues[i], eigenvalues[j], eigenvalues[k]]],
      ),
    ),
  );
}
