import type { Rational } from '../../core/field/field';
import type { Problem } from '../../core/shape/problem';
import { resolveProblem } from '../../formats/problem/resolveProblem';
import { catalogueRows, paperTable, type CatalogueRow } from '../catalogue';

function ready({ problem: file, ...row }: CatalogueRow) {
  let problem: Problem<Rational> | undefined;
  return {
    ...row,
    file,
    get problem() {
      return (problem ??= resolveProblem(file).problem as Problem<Rational>);
    },
  };
}

/** A row as a problem over Q, by the paper's label or else by ours. */
export function paperRow(id: string, label: string) {
  const rows = catalogueRows(id);
  const row = rows.find(({ paperLabel }) => paperLabel === label) ?? rows.find((one) => one.label === label);
  if (!row) throw new Error(`${id} has no row ${label}; it has ${rows.map((one) => one.paperLabel).join(', ')}.`);
  return ready(row);
}

export const allRows = () => paperTable().map(ready);
