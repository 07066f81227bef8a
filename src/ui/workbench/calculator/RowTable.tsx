import type { ReactNode } from 'react';
import { Table } from '../../design/Table';

type Row = readonly [title: string, cells: readonly ReactNode[]];

/** A few rows of numbers, each with a title. The first row heads the columns. */
export function RowTable({ caption, rows: [head, ...body] }: { caption: string; rows: readonly Row[] }) {
  const line = ([title, cells]: Row, Cell: 'th' | 'td') => (
    <tr key={title}>
      <th scope="row">{title}</th>
      {cells.map((cell, k) => (
        <Cell key={k} scope={Cell === 'th' ? 'col' : undefined} className="number">
          {cell}
        </Cell>
      ))}
    </tr>
  );
  return (
    <Table caption={caption} hideCaption>
      <thead>{line(head, 'th')}</thead>
      <tbody>{body.map((row) => line(row, 'td'))}</tbody>
    </Table>
  );
}
