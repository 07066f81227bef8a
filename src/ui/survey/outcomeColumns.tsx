import type { ReactNode } from 'react';
import type { Outcome } from '../../core/survey/outcome';
import { Button } from '../design/Button';
import { duration, typeTex } from '../notation/notation';
import { Tex } from '../notation/Tex';
import type { Column } from './SortedTable';

const FORM_WORDS: Record<string, string> = { pos: 'pos. definite', semi: 'pos. semi-definite' };

export function outcomeText({ status, limit }: Outcome): string {
  if (status === 'incomplete') return `incomplete (${limit})`;
  return status === 'collapsed' ? 'collapses' : 'algebra';
}

/** The columns that every list of results has. */
export function outcomeColumns<Row extends { outcome?: Outcome }>(): Column<Row>[] {
  const figure = (title: string, key: (row: Row) => number | null | undefined, className: string): Column<Row> => ({
    title,
    cell: (row) => (key(row) === null ? '?' : key(row)),
    sortKey: key,
    className,
  });
  const form = ({ outcome }: Row) => outcome?.form && (FORM_WORDS[outcome.form] ?? outcome.form);
  return [
    figure('Dim', ({ outcome }) => outcome?.dimension, 'number'),
    figure('m', ({ outcome }) => outcome?.m, 'number minor'),
    { title: 'Form', cell: form, sortKey: form, className: 'minor' },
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

/** A shape's label, which opens its result if there is one. */
export function ShapeLink({ label, of, onOpen }: { label: string; of?: string; onOpen?: () => void }): ReactNode {
  const formula = <Tex tex={typeTex(label)} />;
  if (!onOpen) return formula;
  return (
    <Button kind="link" className="shape-link" aria-label={`Open ${of ? `${of}, ` : ''}${label}`} onClick={onOpen}>
      {formula}
    </Button>
  );
}
