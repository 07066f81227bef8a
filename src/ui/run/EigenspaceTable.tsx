import type { EigenspaceDimensions } from '../../core/expansion/progress';
import { scalarTex } from '../notation/notation';
import { Table } from '../design/Table';
import { Term } from '../notation/Term';
import { Tex } from '../notation/Tex';
import type { Sample } from './trace';

interface Props {
  eigenvalues: readonly string[];
  orbits: readonly EigenspaceDimensions[];
  at: Sample;
  /** Whether the run has moved on to a later round. */
  isOld: boolean;
}

export function EigenspaceTable({ eigenvalues, orbits, at, isOld }: Props) {
  const members = (set: number) => eigenvalues.filter((_, k) => set & (1 << k));
  const sets = (orbits[0]?.spaces ?? []).map(({ set }) => set).sort((s, t) => members(s).length - members(t).length);
  return (
    <Table
      className={isOld ? 'eigenspace-table soft' : 'eigenspace-table'}
      caption={
        <>
          <Tex tex="\dim W_I" /> for each <Term of="pureSubset">pure subset</Term> and each orbit of axes,{' '}
          {isOld ? 'last measured' : 'as known'} in round {at.round}, when <Tex tex="\dim W" /> was{' '}
          {at.dimension.toLocaleString('en')}
        </>
      }
      head={[<Tex tex="I" spoken="Eigenvalues" />, ...orbits.map(({ axis }) => `axis ${axis + 1}`)]}
      rows={sets.map((set) => [
        <Tex tex={`\\{${members(set).map(scalarTex).join(', ')}\\}`} spoken={members(set).join(', ')} />,
        ...orbits.map(({ spaces }) => spaces.find((space) => space.set === set)?.dimension.toLocaleString('en')),
      ])}
      numbersFrom={1}
    />
  );
}
