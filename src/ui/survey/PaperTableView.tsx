import { agreementWith, type Outcome, type Agreement } from '../../core/survey/outcome';
import { comparisonTable } from '../../formats/survey/surveyTable';
import { Choices } from '../design/Choices';
import { counted } from '../../formats/text/phrases';
import { groupTex } from '../notation/notation';
import { Notice } from '../design/Notice';
import { Pending } from '../design/Pending';
import { Term } from '../notation/Term';
import { ShapeLabel, Tex } from '../notation/Tex';
import { goesBeyond } from '../result/answers';
import { Name } from '../shape/ProblemTitle';
import { useViewState } from '../state/kept';
import { outcomeColumns, timeColumn } from './outcomeColumns';
import { RowLink } from './RowLink';
import { SortedTable, useSorted, type Column } from './SortedTable';
import { SurveyControls, TableDownloads } from './SurveyControls';
import { useLowerBounds, type Bound } from './useLowerBounds';
import { activityText, useSurveyRows, type LiveRow } from './useSurveyRows';

type Filter = Agreement | 'all' | 'open';

const VERDICTS: Record<Agreement, { mark: string; className: string; title: string }> = {
  agrees: { mark: '✓', className: 'verdict-agrees', title: 'Agreeing' },
  'newly settled': { mark: '★', className: 'verdict-new', title: 'Newly settled' },
  incomplete: { mark: '○', className: '', title: 'Incomplete' },
  disagrees: { mark: '✕', className: 'verdict-disagrees', title: 'Disagreeing' },
};

const isOpen = ({ paper }: LiveRow) => paper!.published.dimension === null;
const verdictOf = ({ outcome, paper }: LiveRow) => outcome && agreementWith(outcome, paper!.published);

/** The answer that came with this version, until a run here has done as well. */
function recordedOf({ outcome, paper }: LiveRow): Outcome | undefined {
  const { ours } = paper!;
  return ours && (!outcome || goesBeyond(ours, outcome)) ? ours : undefined;
}

function answerColumns(): Column<LiveRow>[] {
  const answered = (row: LiveRow) => ({ ...row, outcome: recordedOf(row) ?? row.outcome });
  return outcomeColumns<LiveRow>().map(({ title, cell, sortKey, className }) => ({
    title: title === 'Dim' ? 'Ours' : title,
    cell: (row) => (recordedOf(row) ? <i className="recorded">{cell(answered(row))}</i> : cell(row)),
    sortKey: (row) => sortKey!(answered(row)),
    className,
  }));
}

function OpenRows({ rows }: { rows: readonly LiveRow[] }) {
  const open = rows.filter(isOpen);
  const count = (status: Outcome['status']) => open.filter(({ paper }) => paper!.ours?.status === status).length;
  return (
    <p>
      The paper leaves {open.length} rows open, with a question mark. Axial settles{' '}
      {open.filter(({ paper }) => paper!.ours && paper!.ours.status !== 'incomplete').length} of them:{' '}
      {count('complete')} are finite and {count('infinite')} <Term of="infinite">infinite</Term>. Until you build such a
      row here, it shows in italics the answer that was recorded with this version.
    </p>
  );
}

function VerdictCell({ row, bound }: { row: LiveRow; bound?: Bound }) {
  const verdict = verdictOf(row);
  const answer = recordedOf(row) ?? row.outcome;
  return (
    <>
      {verdict ? (
        <span className={VERDICTS[verdict].className}>
          <span aria-hidden>{VERDICTS[verdict].mark}</span> {verdict === 'disagrees' ? 'DISAGREES' : verdict}
          {row.outcome?.limit && ` (${row.outcome.limit})`}
        </span>
      ) : (
        <span className="soft">{activityText(row)}</span>
      )}
      {bound && answer?.status !== 'infinite' && (answer?.dimension ?? answer?.lowerBound ?? -1) < bound.dimension && (
        <div className={answer?.dimension == null ? 'small' : 'small verdict-disagrees'}>
          dim ≥ {bound.dimension}, by a subalgebra of <Name name={bound.inside.name} />,{' '}
          <ShapeLabel label={bound.inside.label} />
        </div>
      )}
    </>
  );
}

function Published({ row }: { row: LiveRow }) {
  const { dimension, m, form } = row.paper!.published;
  if (dimension === null) return '?';
  return verdictOf(row) === 'disagrees' && dimension > 0 ? `${dimension}, m = ${m}, ${form}` : dimension;
}

export default function PaperTableView() {
  const survey = useSurveyRows({ kind: 'paper' });
  const { listing, rows, running } = survey;
  const bounds = useLowerBounds(rows, running !== undefined);
  const [filter, setFilter] = useViewState<Filter>('show', 'all');

  const columns: Column<LiveRow>[] = [
    {
      title: 'Group',
      cell: ({ paper, heading }) => (
        <>
          <Tex tex={groupTex(paper!.group)} />
          <div className="narrow-only soft">on {heading.axes}</div>
        </>
      ),
      sortKey: ({ paper }) => paper!.group,
    },
    {
      title: 'Axes',
      cell: ({ heading }) => heading.axes,
      sortKey: ({ problem }) => problem.generators[0].length,
      className: 'minor',
    },
    {
      title: 'Shape',
      cell: (row) => (
        <>
          <RowLink row={row} />
          {row.paper!.label !== row.heading.label && (
            <span className="soft small printed-label"> (printed {row.paper!.label})</span>
          )}
        </>
      ),
      sortKey: ({ heading }) => heading.label,
    },
    {
      title: 'Paper',
      cell: (row) => <Published row={row} />,
      sortKey: ({ paper }) => paper!.published.dimension,
      className: 'number',
    },
    ...answerColumns(),
    {
      title: 'Verdict',
      cell: (row) => <VerdictCell row={row} bound={bounds.value?.get(row.id)} />,
      sortKey: verdictOf,
      className: 'wrapping',
    },
    timeColumn(),
  ];
  const sorted = useSorted(rows ?? [], columns);
  const having = (wanted: Filter) =>
    sorted.rows.filter((row) => wanted === 'all' || (wanted === 'open' ? isOpen(row) : verdictOf(row) === wanted));
  const disagreeing = having('disagrees');
  const table = () =>
    comparisonTable(
      having(filter).map(({ id, heading: { axes, label }, paper, outcome }) => ({
        ...paper!,
        axes,
        label,
        outcome,
        lowerBound: bounds.value?.get(id)?.dimension,
      })),
    );
  const rowClass = (row: LiveRow, above?: LiveRow) =>
    verdictOf(row) === 'disagrees'
      ? 'disagreeing'
      : !sorted.order && above && above.heading.name !== row.heading.name
        ? 'group-start'
        : undefined;

  return (
    <div className="stack survey-view">
      <h1>The paper’s table</h1>
      <p>
        Every row of McInroy and Shpectorov’s table, built here and set beside their figures. A row agrees if its
        dimension, <Term of="closure">m</Term> and <Term of="frobeniusForm">form</Term> all do. A dimension of 0 is a{' '}
        <Term of="collapse">collapse</Term>. The construction never sees the published figures.
      </p>
      {rows && <OpenRows rows={rows} />}
      <Pending answer={listing}>Listing the rows…</Pending>
      {disagreeing.length > 0 && (
        <Notice tone="error">
          <strong>{counted(disagreeing.length, 'row disagrees', 'rows disagree')} with the paper:</strong>{' '}
          {disagreeing.map(({ heading }) => `${heading.name}, ${heading.label}`).join('; ')}. Cite neither figure until
          the difference is explained.
        </Notice>
      )}
      {rows && (
        <SurveyControls survey={survey} noun="row">
          <Choices
            legend="Show"
            value={filter}
            onChange={setFilter}
            options={[
              { value: 'all', label: `All (${rows.length})` },
              { value: 'open', label: `Open in the paper (${having('open').length})` },
              ...(Object.keys(VERDICTS) as Agreement[]).map((value) => ({
                value,
                label: `${VERDICTS[value].title} (${having(value).length})`,
              })),
            ]}
          />
          <div className="row">
            <TableDownloads name={`paper table ${filter === 'all' ? '' : filter}`} table={table} />
            <Pending answer={bounds}>Looking for lower bounds in the library…</Pending>
          </div>
          <SortedTable
            caption="The paper’s rows beside ours"
            {...sorted}
            rows={having(filter)}
            pageSize={rows.length}
            rowClass={rowClass}
          />
        </SurveyControls>
      )}
    </div>
  );
}
