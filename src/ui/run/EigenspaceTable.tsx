import type { EigenspaceDimensions } from '../../core/expansion/progress';
import { scalarTex } from '../notation/notation';
import { Table } from '../design/Table';
import { Term } from '../notation/Term';
import { Tex } from '../notation/Tex';

interface Props {
  eigenvalues: readonly string[];
  orbits: readonly EigenspaceDimensions[];
  round: number;
}

export function EigenspaceTable({ eigenvalues, orbits, round }: Props) {
  const members = (set: number) => eigenvalues.filter((_, k) => set & (1 << k));
  const sets = (orbits[0]?.spaces ?? []).map(({ set }) => set).sort((s, t) => members(s).length - members(t).length);
  return (
    <Table
      className="eigenspace-table"
      caption={
        <>
          <Tex tex="\dim W_I" /> for each <Term of="pureSubset">pure subset</Term> and each orbit of axes, as known in
          round {round}
        </>
      }
    >
      <thead>
        <tr>
          <th scope="col">
            <Tex tex="I" spoken="Eigenvalues" />
          </th>
          {orbits.map(({ axis }) => (
            <th scope="col" className="number" key={axis}>
              axis {axis + 1}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sets.map((set) => (
          <tr key={set}>
            <th scope="row">
              <Tex tex={`\\{${members(set).map(scalarTex).join(', ')}\\}`} spoken={members(set).join(', ')} />
            </th>
            {orbits.map(({ axis, spaces }) => (
              <td className="number" key={axis}>
                {spaces.find((space) => space.set === set)?.dimension.toLocaleString('en')}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
