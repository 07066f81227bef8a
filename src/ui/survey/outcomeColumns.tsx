import type { ReactNode } from 'react';
import type { Outcome } from '../../core/survey/outcome';
import { supportOf, type Support } from '../../formats/grounds/grounds';
import { NO_FORM } from '../../formats/grounds/wording';
import { duration } from '../../formats/text/phrases';
import { ShapeLabel } from '../notation/Tex';
import { SupportMark } from '../proof/SupportMark';
import type { Column } from './SortedTable';

const FORM_WORDS: Record<string, string> = { pos: 'pos. definite', semi: 'pos. semi-definite', none: NO_FORM };

export function outcomeText({ status, limit }: Outcome): string {
  if (status === 'incomplete') return `incomplete (${limit})`;
  return { complete: 'algebra', collapsed: 'collapses', infinite: 'infinite' }[status];
}

export function formCell({ form }: Outcome): string | undefined {
  return form && (FORM_WORDS[form] ?? form);
}

/** Null where it is not known. */
export function dimensionForSorting({ status, dimension }: Outcome): number | null {
  return status === 'infinite' ? Infinity : dimension;
}

export function dimensionText({ status, dimension, lowerBound }: Outcome): string {
  if (status === 'infinite') return '∞';
  return String(dimension ?? (lowerBound ? `≥\u00a0${lowerBound}` : '?'));
}

/** The columns that every list of results has. Unless `support` says otherwise, the results are those of runs. */
export function outcomeColumns<Row extends { outcome?: Outcome }>(
  support = ({ outcome }: Row): Support | undefined => outcome && supportOf(outcome),
): Column<Row>[] {
  const m = ({ outcome }: Row) => outcome?.m;
  const form = ({ outcome }: Row) => outcome && formCell(outcome);
  return [
    {
      title: 'Dim',
      cell: ({ outcome }) => outcome && dimensionText(outcome),
      sortKey: ({ outcome }) => outcome && dimensionForSorting(outcome),
      className: 'number',
    },
    { title: 'm', cell: m, sortKey: m, className: 'number minor' },
    { title: 'Form', cell: form, sortKey: form, className: 'minor' },
    {
      title: 'Grounds',
      cell: (row) => support(row) && <SupportMark support={support(row)!} />,
      sortKey: support,
      className: 'minor',
    },
  ];
}

export function timeColumn<Row extends { outcome?: Outcome }>(): Column<Row> {
  return {
    title: 'Time',
    cell: ({ outcome }) => outcome?.seconds !== undefined && duration(outcome.seconds),
    sortKey: ({ outcome }) => outcome?.seconds,
    className: 'number minor soft',
  };
}

/** A shape's label, which leads to its result, or to its problem if it has none yet. */
export function ShapeLink(props: { label: string; of?: string; href: string; isBuilt: boolean }): ReactNode {
  const { label, of, href, isBuilt } = props;
  return (
    <a className="shape-link" href={href} aria-label={`${isBuilt ? 'Open' : 'Select'} ${of ? `${of}, ` : ''}${label}`}>
      <ShapeLabel label={label} />
    </a>
  );
}
