import { isMonster } from '../../../workers/choosing/papersSetting';
import type { ProblemFile } from '../../formats/problem/problemFile';
import { surveyTable } from '../../formats/survey/surveyTable';
import { Button } from '../design/Button';
import { Busy } from '../design/Busy';
import { Choices } from '../design/Choices';
import { Disclosure } from '../design/Disclosure';
import { Notice } from '../design/Notice';
import { Pending } from '../design/Pending';
import { Term } from '../notation/Term';
import { TermCheckbox } from '../notation/TermCheckbox';
import { navigate } from '../routing/route';
import { useOnlyM8 } from '../shape/onlyM8';
import { ProblemTitle } from '../shape/ProblemTitle';
import { useShapeGraph } from '../shape/shapeStore';
import { useViewState } from '../state/kept';
import { CollapsingSubsets } from './CollapsingSubsets';
import { outcomeColumns, outcomeText, timeColumn } from './outcomeColumns';
import { shapesSource } from './plan';
import { RowLink } from './RowLink';
import { SortedTable, useSorted, type Column } from './SortedTable';
import { SurveyControls, TableDownloads } from './SurveyControls';
import { activityText, useSurveyRows, type LiveRow } from './useSurveyRows';
import { supportOf } from '../../formats/grounds/grounds';
import { premisesOf } from '../../formats/grounds/premises';
import { CAVEAT_SENTENCE, genericText, premisesTag } from '../../formats/grounds/wording';

const FILTERS = {
  all: 'All',
  complete: 'Algebras',
  collapsed: 'Collapses',
  infinite: 'Infinite',
  incomplete: 'Incomplete',
} as const;
type Filter = keyof typeof FILTERS;

const passes = (filter: Filter, row: LiveRow) => filter === 'all' || row.outcome?.status === filter;

function Survey({ problem }: { problem: ProblemFile }) {
  const [onlyM8, setOnlyM8] = useOnlyM8();
  const source = shapesSource(problem, onlyM8 && isMonster(problem));
  const survey = useSurveyRows(source);
  const { listing, rows, running, stabiliserRule } = survey;
  const graph = listing.value?.graph;
  const [filter, setFilter] = useViewState<Filter>('show', 'all');
  const premises = premisesOf(source.problem, stabiliserRule);
  const statusOf = (row: LiveRow) =>
    row.outcome
      ? `${outcomeText(row.outcome)}${supportOf(row.outcome) ? genericText(premises) : ''}`
      : activityText(row);

  const columns: Column<LiveRow>[] = [
    {
      title: 'Shape',
      cell: (row) => <RowLink row={row} />,
      sortKey: ({ heading }) => heading.label,
      className: 'wrapping',
    },
    ...outcomeColumns<LiveRow>(),
    {
      title: 'Outcome',
      cell: (row) => <span className={row.outcome ? '' : 'soft'}>{statusOf(row)}</span>,
      sortKey: statusOf,
    },
    timeColumn(),
  ];
  const sorted = useSorted(rows ?? [], columns);
  const shown = sorted.rows.filter((row) => passes(filter, row));
  const table = () =>
    surveyTable(
      shown.flatMap(({ heading, outcome }) => (outcome ? [{ ...outcome, label: heading.label, premises }] : [])),
    );

  return (
    <>
      <p>
        <ProblemTitle problem={problem} />, {stabiliserRule ? 'with' : 'without'} the{' '}
        <Term of="stabiliserRule">stabiliser rule</Term> ·{' '}
        <Button kind="link" onClick={() => navigate('')}>
          Choose other axes
        </Button>
      </p>
      <p className="soft small">
        Each shape first gets a moment, and those that need longer wait their turn. Results go to the library as they
        come. A shape’s label opens its result, or selects it if it has none.
        {problem.assumed?.length ? ' Your own gluings belong to one shape, and are left out here.' : ''}
        {premises.caveats && ` ${CAVEAT_SENTENCE}`}
      </p>
      {isMonster(problem) && (
        <TermCheckbox
          words="Only the shapes that satisfy"
          term="M8"
          of="m8"
          checked={onlyM8}
          disabled={running !== undefined}
          onChange={setOnlyM8}
        />
      )}
      <Pending answer={listing}>Listing the shapes…</Pending>
      {listing.value?.isCut && (
        <Notice tone="warning">
          These are only the first {rows?.length.toLocaleString('en')} shapes. The command <code>axial survey</code> can
          go through all of them.
        </Notice>
      )}
      {rows && (
        <SurveyControls survey={survey} noun="shape">
          {graph && rows.some(({ collapsesOn }) => collapsesOn) && (
            <Disclosure title="Minimal collapsing subsets">
              <CollapsingSubsets
                key={rows.length}
                problem={source.problem}
                premises={premises}
                graph={graph}
                rows={rows}
              />
            </Disclosure>
          )}
          <Choices
            legend="Show"
            value={filter}
            onChange={setFilter}
            options={(Object.keys(FILTERS) as Filter[]).map((value) => ({
              value,
              label: `${FILTERS[value]} (${rows.filter((row) => passes(value, row)).length.toLocaleString('en')})`,
            }))}
          />
          <TableDownloads
            name={`${problem.name ?? 'axes'} shapes ${source.onlyM8 ? 'M8' : ''} ${filter === 'all' ? '' : FILTERS[filter]} ${premisesTag(premises)}`}
            table={table}
          />
          <SortedTable caption="Shapes and their outcomes" {...sorted} rows={shown} />
        </SurveyControls>
      )}
    </>
  );
}

export default function SurveyView() {
  const { view, source, failure } = useShapeGraph();
  return (
    <div className="stack survey-view">
      <h1>All shapes of an action</h1>
      {view ? (
        <Survey problem={view.problem} />
      ) : source && !failure ? (
        <Busy />
      ) : (
        <Notice tone={failure ? 'error' : 'note'}>
          {failure ?? 'No axes are chosen yet.'}{' '}
          <Button kind="link" onClick={() => navigate('')}>
            Choose the axes
          </Button>
        </Notice>
      )}
    </div>
  );
}
