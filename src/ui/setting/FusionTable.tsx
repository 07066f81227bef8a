import './fusionTable.css';
import { Fragment } from 'react';
import { scalarTex } from '../notation/notation';
import { Table } from '../design/Table';
import { Tex } from '../notation/Tex';

type Rules = readonly (readonly (readonly string[])[])[];

interface Props {
  caption: string;
  eigenvalues: readonly string[];
  table: Rules;
  /** If given, whatever else the table lists is struck out. */
  occurring?: Rules;
}

export function FusionTable({ caption, eigenvalues, table, occurring = table }: Props) {
  const formula = (value: string) => <Tex tex={scalarTex(value)} spoken={value} />;
  const member = (value: string, occurs: boolean) =>
    occurs ? (
      formula(value)
    ) : (
      <s>
        <span className="visually-hidden">not </span>
        {formula(value)}
      </s>
    );
  return (
    <Table caption={caption} hideCaption className="fusion-table">
      <thead>
        <tr>
          <td>⋆</td>
          {eigenvalues.map((value) => (
            <th key={value} scope="col">
              {formula(value)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.map((row, i) => (
          <tr key={i}>
            <th scope="row">{formula(eigenvalues[i])}</th>
            {row.map((values, j) => (
              <td key={j}>
                {values.map((value, k) => (
                  <Fragment key={value}>
                    {k > 0 && ', '}
                    {member(value, occurring[i][j].includes(value))}
                  </Fragment>
                ))}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
