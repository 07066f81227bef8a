import { useDeferredValue, useMemo } from 'react';
import type { Atlas } from '../../atlas/atlas';
import type { AtlasEntry } from '../../atlas/record';
import { publishedText, tallyText, nortonSakumaType } from '../../atlas/recordText';
import { collectionsOf } from '../../atlas/search';
import { atlasActionName, axisCountOf } from '../../atlas/stored';
import { supportOf } from '../../formats/grounds/grounds';
import { premisesText } from '../../formats/grounds/wording';
import { counted } from '../../formats/text/phrases';
import { Disclosure } from '../design/Disclosure';
import { Term } from '../notation/Term';
import { ShapeLabel } from '../notation/Tex';
import { ViewLink } from '../routing/ViewLink';
import { Name } from '../shape/ProblemTitle';
import { useViewState } from '../state/kept';
import { Filters, passes, type Filter, type FilterLists } from '../survey/Filters';
import { formCell, outcomeColumns } from '../survey/outcomeColumns';
import { SortedTable, useSorted, type Column } from '../survey/SortedTable';
import { AtlasPicture } from './AtlasPicture';
import { Identify } from './Identify';
import { RecordLink } from './RecordLink';
import { PAPER_PREMISES } from '../../formats/grounds/premises';

interface Row {
  readonly id: string;
  readonly outcome: AtlasEntry;
}

const OUTCOMES = { complete: 'algebra', infinite: 'infinite', incomplete: 'open', collapsed: 'collapses' };

const PROPERTIES: FilterLists<Row> = {
  Group: ({ outcome }) => outcome.action.group,
  Axes: ({ outcome }) => outcome.action.axes,
  Outcome: ({ outcome }) => OUTCOMES[outcome.status],
  Form: ({ outcome }) => formCell(outcome),
  Grounds: ({ outcome }) => supportOf(outcome),
  Collection: ({ outcome }) => collectionsOf(outcome),
};

const COLUMNS: Column<Row>[] = [
  {
    title: 'Axes',
    cell: ({ outcome }) => <Name name={atlasActionName(outcome.action)} />,
    sortKey: ({ outcome }) => axisCountOf(outcome.action),
    className: 'wrapping',
  },
  {
    title: 'Order',
    cell: ({ outcome }) => outcome.action.order.toLocaleString('en'),
    sortKey: ({ outcome }) => outcome.action.order,
    className: 'number minor',
  },
  {
    title: 'Shape',
    cell: ({ outcome }) => (
      <RecordLink entry={outcome}>
        <ShapeLabel label={nortonSakumaType(outcome) ?? outcome.label} />
      </RecordLink>
    ),
    sortKey: ({ outcome }) => outcome.label,
    className: 'wrapping',
  },
  ...outcomeColumns<Row>(),
  {
    title: 'Reference',
    cell: ({ outcome: { published } }) => published && publishedText({ ...published, m: undefined, form: undefined }),
    sortKey: ({ outcome }) => outcome.published?.dimension,
    className: 'minor soft',
  },
];

export function AtlasIndex({ atlas }: { atlas: Atlas }) {
  const [query, setQuery] = useViewState('search', '');
  const [filter, setFilter] = useViewState<Filter>('filter', {});
  const asked = useDeferredValue(query);
  const all = useMemo(() => atlas.entries.map((entry) => ({ id: entry.id, outcome: entry })), [atlas]);
  const found = useMemo(
    () =>
      atlas
        .search(asked)
        .map((entry) => ({ id: entry.id, outcome: entry }))
        .filter((row) => passes(row, filter, PROPERTIES)),
    [atlas, asked, filter],
  );
  const sorted = useSorted(found, COLUMNS);
  const entries = useMemo(() => found.map(({ outcome }) => outcome), [found]);

  return (
    <div className="atlas">
      <div className="stack">
        <h1>Atlas</h1>
        <p>
          What is known of {counted(all.length, 'shape')}, each found by the engine of this page:{' '}
          {premisesText(PAPER_PREMISES)} Open a record to see the invariants of its{' '}
          <Term of="axialAlgebra">algebra</Term>, to build it again or to cite it.{' '}
          <ViewLink view="manual/atlas">What the atlas holds</ViewLink>
        </p>
        <Disclosure title="Is your algebra here? Identify it">
          <Identify atlas={atlas} />
        </Disclosure>
        <div className="row">
          <input
            type="search"
            className="search"
            aria-label="Search the atlas"
            placeholder="Search: A5, 46, dim>100, census open…"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
          <span role="status">{entries.length > 0 ? tallyText(entries) : 'No record matches.'}</span>
        </div>
        <Filters rows={all} properties={PROPERTIES} filter={filter} onChange={setFilter} />
      </div>
      <div className="stack atlas-records">
        {found.length > 0 && <SortedTable caption="Records" {...sorted} pageSize={25} />}
      </div>
      <AtlasPicture all={atlas.entries} found={entries} onSearch={setQuery} />
    </div>
  );
}
