import { ScalarTex } from '../notation/Tex';
import './fusionTable.css';
import { Fragment } from 'react';
import { Table } from '../design/Table';

type Rules = readonly (readonly (readonly string[])[])[];

interface Props {
  caption: string;
  eigenvalues: readonly string[];
  table: Rules;
  /** If given, whatever else the table lists is struck out. */
  occurring?: Rules;
}

export function FusionTable({ caption, eigenvalues, table, occurring = table }: Props) {
  const heads = eigenvalues.map((value) => <ScalarTex value={value} />);
  const entry = (values: readonly string[], occurs: readonly string[]) =>
    values.map((value, k) => (
      <Fragment key={value}>
        {k > 0 && ', '}
        {occurs.includes(value) ? (
          <ScalarTex value={value} />
        ) : (
          <s>
            <span className="visually-hidden">not </span>
            <ScalarTex value={value} />
          </s>
        )}
      </Fragment>
    ));
  const rows = table.map((row, i) => [heads[i], ...row.map((values, j) => entry(values, occurring[i][j]))]);
  return <Table caption={caption} hideCaption className="fusion-table" head={['⋆', ...heads]} rows={rows} />;
}
