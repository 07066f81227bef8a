import type { ShapeGraph } from '../../core/shape/graph';
import { DistinctCollapses } from '../../core/survey/sieve';
import type { ProblemFile } from '../../formats/problem/problemFile';
import { rangesText } from '../../formats/study/sentences';
import { subsetsTable, type SubsetRow } from '../../formats/survey/subsetsTable';
import { Pending } from '../design/Pending';
import { useAnswer } from '../design/useAnswer';
import { counted } from '../../formats/text/phrases';
import { ShapeLabel } from '../notation/Tex';
import { subsetsWorker } from '../state/workers';
import { RowLink } from './RowLink';
import { SortedTable, useSorted, type Column } from './SortedTable';
import { TableDownloads } from './SurveyControls';
import type { LiveRow } from './useSurveyRows';
import type { Premises } from '../../formats/grounds/premises';
import { premisesTag } from '../../formats/grounds/wording';

interface Props {
  problem: ProblemFile;
  premises: Premises;
  graph: ShapeGraph;
  rows: readonly LiveRow[];
}

function useSubsets({ problem, graph, rows }: Props) {
  const distinct = new DistinctCollapses(graph);
  for (const { shape, collapsesOn } of rows) if (collapsesOn) distinct.add(shape!, collapsesOn);
  const found = distinct.list();
  const input = { problem, found, listed: rows.map(({ shape }) => shape!) };
  return useAnswer(found.length > 0 ? { problem, found, total: rows.length } : undefined, (_, signal) =>
    subsetsWorker.call('surveying', 'collapsingSubsets', input, { signal }),
  );
}

function columnsFor(rows: readonly LiveRow[]): Column<SubsetRow>[] {
  const order = (title: string, key: 'miyamotoOrder' | 'stabiliserOrder', className: string): Column<SubsetRow> => ({
    title,
    cell: (row) => row[key],
    sortKey: (row) => Number(row[key]),
    className,
  });
  function example({ shape }: SubsetRow) {
    const row = rows.find((other) => other.shape!.every((choice, k) => choice === shape[k]));
    return row && <RowLink row={row} />;
  }
  return [
    { title: 'Orbits', cell: ({ orbits }) => orbits, sortKey: ({ axes }) => axes.length },
    {
      title: 'Shape',
      cell: ({ label }) => <ShapeLabel label={label} />,
      sortKey: ({ label }) => label,
      className: 'wrapping',
    },
    order('Miyamoto group', 'miyamotoOrder', 'number minor'),
    order('Stabiliser', 'stabiliserOrder', 'number'),
    {
      title: 'Rules out',
      cell: ({ rulesOut }) => rulesOut.toLocaleString('en'),
      sortKey: ({ rulesOut }) => rulesOut,
      className: 'number',
    },
    { title: 'Found in', cell: example, sortKey: ({ foundIn }) => foundIn, className: 'wrapping minor' },
    {
      title: 'On the axes',
      cell: ({ axes }) => rangesText(axes),
      sortKey: ({ axes }) => axes.join(),
      className: 'wrapping minor',
    },
  ];
}

/** The minimal ones among the closed sets on which the shapes in the library collapse. */
export function CollapsingSubsets(props: Props) {
  const { problem, premises, rows } = props;
  const answer = useSubsets(props);
  const subsets = answer.value ?? answer.previous;
  const keyed = subsets?.map((row) => ({ ...row, id: `${row.shape} ${row.axes}` })) ?? [];
  const sorted = useSorted<(typeof keyed)[number]>(keyed, columnsFor(rows), 'order of the subsets');
  if (!subsets) return <Pending answer={answer}>Comparing the subsets…</Pending>;
  return (
    <>
      <p className="soft small">
        Each row is a closed set of axes on which a shape collapses already, if the set’s stabiliser acts by
        automorphisms. None holds a copy of another, but a smaller set may collapse with more time. A row rules out
        those of the {counted(rows.length, 'shape')} that were seen to hold a copy, so a shape may count in several.
        Groups are given by their order on the set.
      </p>
      <SortedTable caption="Minimal collapsing subsets" {...sorted} pageSize={20} />
      <TableDownloads
        name={`${problem.name ?? 'axes'} collapsing subsets ${premisesTag(premises)}`}
        table={() => subsetsTable(sorted.rows, () => premises)}
      />
    </>
  );
}
