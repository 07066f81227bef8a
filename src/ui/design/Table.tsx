import { useId, type ReactNode } from 'react';

interface FrameProps {
  caption: ReactNode;
  /** For a table whose heading already says what it is. */
  hideCaption?: boolean;
  className?: string;
  children: ReactNode;
}

/** Its frame takes the focus, so that a wide table can be scrolled by keyboard.  */
export function TableFrame({ caption, hideCaption = false, className = '', children }: FrameProps) {
  const id = useId();
  return (
    <div className={`table-frame ${className}`} role="group" aria-labelledby={id} tabIndex={0}>
      <table className="table">
        <caption id={id} className={hideCaption ? 'visually-hidden' : undefined}>
          {caption}
        </caption>
        {children}
      </table>
    </div>
  );
}

interface Props extends Omit<FrameProps, 'children'> {
  head: readonly ReactNode[];
  /** The first cell of each heads it. */
  rows: readonly (readonly ReactNode[])[];
  /** The columns from this one on hold numbers, and align right. */
  numbersFrom?: number;
}

export function Table({ head, rows, numbersFrom = Infinity, ...frame }: Props) {
  const cell = (content: ReactNode, k: number, scope?: 'col' | 'row') => {
    const Cell = scope ? 'th' : 'td';
    return (
      <Cell key={k} scope={scope} className={k >= numbersFrom ? 'number' : undefined}>
        {content}
      </Cell>
    );
  };
  return (
    <TableFrame {...frame}>
      <thead>
        <tr>{head.map((title, k) => cell(title, k, 'col'))}</tr>
      </thead>
      <tbody>
        {rows.map((row, i) => (
          <tr key={i}>{row.map((content, k) => cell(content, k, k === 0 ? 'row' : undefined))}</tr>
        ))}
      </tbody>
    </TableFrame>
  );
}
