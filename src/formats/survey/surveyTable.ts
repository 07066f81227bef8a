import { agreementWith, type ComparisonRow, type Outcome, type SurveyRow } from '../../core/survey/outcome';
import type { Cell, Sheet } from '../text/sheet';
import { supportOf } from '../grounds/grounds';
import { PAPER_PREMISES, type Premises } from '../grounds/premises';
import { withPremises } from '../grounds/sheetPremises';

function figures(outcome: Outcome | undefined): Cell[] {
  return [outcome?.status === 'infinite' ? 'infinite' : (outcome?.dimension ?? undefined), outcome?.m, outcome?.form];
}

function seconds(outcome: Outcome): Cell {
  return outcome.seconds === undefined ? undefined : Number(outcome.seconds.toFixed(2));
}

export function surveyTable(rows: readonly (SurveyRow & { readonly premises: Premises | undefined })[]): Sheet {
  const sheet = {
    columns: [
      'shape',
      'status',
      'dimension',
      'm',
      'form',
      'limit reached',
      'seconds',
      'family dimension',
      'lower bound',
      'grounds',
    ],
    rows: rows.map((row) => [
      row.label,
      row.status,
      ...figures(row),
      row.limit,
      seconds(row),
      row.familyDimension,
      row.lowerBound,
      supportOf(row),
    ]),
  };
  return withPremises(sheet, (k) => rows[k].premises);
}

export function comparisonTable(rows: readonly ComparisonRow[]): Sheet {
  const sheet = {
    columns: ['group', 'axes', 'shape', 'published', 'dimension', 'm', 'form', 'verdict', 'lower bound', 'grounds'],
    rows: rows.map(({ group, axes, label, published, outcome, lowerBound }) => [
      group,
      axes,
      label,
      published.dimension ?? 'open',
      ...figures(outcome),
      outcome ? agreementWith(outcome, published) : 'not run',
      Math.max(lowerBound ?? 0, outcome?.lowerBound ?? 0) || undefined,
      outcome && supportOf(outcome),
    ]),
  };
  return withPremises(sheet, () => PAPER_PREMISES);
}
