import { TableFrame } from '../design/Table';
import { usePages } from '../design/usePages';
import './sortedTable.css';
import { useMemo, type ReactNode } from 'react';
import { useViewState } from '../state/kept';

type SortKey = string | number | null | undefined;

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => ReactNode;
  /** Rows without a key come last, in either direction. */
  readonly sortKey?: (row: Row) => SortKey;
  readonly className?: string;
}

interface Order {
  readonly title: string;
  readonly descending: boolean;
}

const collator = new Intl.Collator('en', { numeric: true });

function sortRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[], order?: Order): readonly Row[] {
  const sortKey = columns.find(({ title }) => title === order?.title)?.sortKey;
  if (!order || !sortKey) return rows;
  const compare = (a: SortKey, b: SortKey) => {
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    const ascending =
      typeof a === 'number' && typeof b === 'number'
        ? Number(a > b) - Number(a < b)
        : collator.compare(String(a), String(b));
    return order.descending ? -ascending : ascending;
  };
  return rows
    .map((row) => ({ row, key: sortKey(row) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ row }) => row);
}

/** Rows in the order that the user chose, which is kept under this name; and the rest of what a `SortedTable` takes. */
export function useSorted<Row>(rows: readonly Row[], columns: readonly Column<Row>[], name = 'order') {
  const [order, onOrder] = useViewState<Order>(name);
  return { rows: useMemo(() => sortRows(rows, columns, order), [rows, columns, order]), columns, order, onOrder };
}

interface Props<Row> extends ReturnType<typeof useSorted<Row>> {
  caption: string;
  pageSize?: number;
  rowClass?(row: Row, above: Row | undefined): string | undefined;
}

/** A long table in pages. A heading sorts by its column, then the other way, then not at all. */
export function SortedTable<Row extends { id: string }>(props: Props<Row>) {
  const { caption, columns, rows, order, onOrder, pageSize = 50, rowClass } = props;
  const { shown, pager, setFrom } = usePages(rows, pageSize, `page of ${caption}`);

  function heading({ title, sortKey, className }: Column<Row>) {
    const direction = order?.title !== title ? undefined : order.descending ? 'descending' : 'ascending';
    const largestFirst = className?.includes('number') ?? false;
    function sort() {
      if (!direction) onOrder({ title, descending: largestFirst });
      else onOrder(order?.descending === largestFirst ? { title, descending: !largestFirst } : undefined);
      setFrom(0);
    }
    return (
      <th key={title} scope="col" className={className} aria-sort={direction}>
        {sortKey ? (
          <button type="button" className="sort" onClick={sort}>
            {title}
            <span aria-hidden>{direction ? { ascending: '↑', descending: '↓' }[direction] : '↕'}</span>
          </button>
        ) : (
          <span className="visually-hidden">{title}</span>
        )}
      </th>
    );
  }

  return (
    <>
      {pager}
      <TableFrame caption={caption} hideCaption className="sorted-table">
        <thead>
          <tr>{columns.map(heading)}</tr>
        </thead>
        <tbody>
          {shown.map((row, k, page) => (
            <tr key={row.id} className={rowClass?.(row, page[k - 1])}>
              {columns.map(({ title, cell, className }) => (
                <td key={title} className={className}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </TableFrame>
    </>
  );
}
