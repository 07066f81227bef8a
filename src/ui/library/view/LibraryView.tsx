import { lazy, useEffect, useRef, useState } from 'react';
import { Busy } from '../../design/Busy';
import { Button } from '../../design/Button';
import { Disclosure } from '../../design/Disclosure';
import { counted } from '../../../formats/text/phrases';
import { Notice } from '../../design/Notice';
import { OnDemand } from '../../design/OnDemand';
import { resultLink } from '../../../formats/link/link';
import { Name } from '../../shape/ProblemTitle';
import { outcomeColumns, ShapeLink } from '../../survey/outcomeColumns';
import { SortedTable, useSorted, type Column } from '../../survey/SortedTable';
import { useThrottled } from '../../state/useThrottled';
import { groundsOfEntry, type Entry } from '../entry';
import { dayOf, remarksOf, settingOf, titleOf } from './entryText';
import { Filters, passes, type Filter } from '../../survey/Filters';
import { erase, liveEntries, loadLibrary, moveToBin, restore, useLibrary } from '../libraryStore';
import { matches, PROPERTIES, usePaperLabels } from './search';
import { Transfers } from './Transfers';
import { useOperation } from '../../state/useOperation';
import { useViewState } from '../../state/kept';
import { askToPersist } from '../persistence';
import { UnfinishedRuns } from './UnfinishedRuns';

const IsomorphicEntries = lazy(() => import('../../workbench/symmetry/IsomorphicEntries'));

const idsOf = (entries: readonly Entry[]) => entries.map(({ id }) => id);

function Entries(props: { caption: string; entries: readonly Entry[]; verb: string; act(entry: Entry): void }) {
  const columns: Column<Entry>[] = [
    {
      title: 'Axes',
      cell: ({ heading }) => <Name name={heading.name} />,
      sortKey: ({ heading }) => heading.name,
      className: 'wrapping',
    },
    {
      title: 'Shape',
      cell: ({ id, heading }) => <ShapeLink label={heading.label} of={heading.name} href={resultLink(id)} isBuilt />,
      sortKey: ({ heading }) => heading.label,
    },
    ...outcomeColumns<Entry>((entry) => groundsOfEntry(entry).support),
    { title: 'Law', cell: settingOf, sortKey: settingOf, className: 'minor' },
    {
      title: 'Remarks',
      cell: (entry) => (
        <>
          <span className="narrow-only">{settingOf(entry)}, </span>
          {remarksOf(entry)}
        </>
      ),
      sortKey: remarksOf,
      className: 'wrapping small',
    },
    {
      title: 'Saved',
      cell: dayOf,
      sortKey: ({ savedAt }) => savedAt,
      className: 'number minor soft small',
    },
    {
      title: 'Action',
      cell: (entry) => (
        <Button once kind="link" aria-label={`${props.verb} ${titleOf(entry)}`} onClick={() => props.act(entry)}>
          {props.verb}
        </Button>
      ),
      className: 'small',
    },
  ];
  return <SortedTable caption={props.caption} {...useSorted(props.entries, columns, `order of ${props.caption}`)} />;
}

function Bin({ entries, change }: { entries: readonly Entry[]; change(work: () => Promise<void>): void }) {
  const [asking, setAsking] = useState(false);
  return (
    <Disclosure name="bin" title={`Deleted results (${entries.length.toLocaleString('en')})`}>
      <div className="row">
        <Button onClick={() => change(() => restore(idsOf(entries)))}>Restore all</Button>
        <Button once onClick={() => setAsking(!asking)}>
          {asking ? 'Keep them' : 'Erase for good…'}
        </Button>
        {asking && (
          <Button once onClick={() => change(() => erase(idsOf(entries)))}>
            Erase {counted(entries.length, 'result')}. This cannot be undone
          </Button>
        )}
      </div>
      <Entries
        caption="Deleted results"
        entries={entries}
        verb="Restore"
        act={({ id }) => change(() => restore([id]))}
      />
    </Disclosure>
  );
}

export default function LibraryView() {
  const { loaded, entries, storageFailure, unsaved } = useThrottled(useLibrary);
  const [query, setQuery] = useViewState('search', '');
  const [filter, setFilter] = useViewState<Filter>('filter', {});
  const [lastDeleted, setLastDeleted] = useState<{ title: string; ids: readonly string[] }>();
  const undo = useRef<HTMLButtonElement>(null);
  const search = useRef<HTMLInputElement>(null);
  const task = useOperation();
  useEffect(() => void loadLibrary().then(() => (liveEntries().length > 0 ? askToPersist() : undefined)), []);
  // The button that was pressed has gone with its row.
  useEffect(() => undo.current?.focus(), [lastDeleted]);

  const live = liveEntries(entries);
  const paperLabels = usePaperLabels(live, query);
  const found = live.filter((entry) => matches(entry, query, paperLabels) && passes(entry, filter, PROPERTIES));
  const deleted = [...entries.values()]
    .filter(({ deletedAt }) => deletedAt)
    .sort((a, b) => b.deletedAt! - a.deletedAt!);
  const change = (work: () => Promise<void>) =>
    void task.start(async () => {
      await work();
      setLastDeleted(undefined);
      search.current?.focus();
    });
  const remove = (chosen: readonly Entry[]) =>
    task.start(async () => {
      const title = chosen.length > 1 ? counted(chosen.length, 'result') : titleOf(chosen[0]);
      setLastDeleted({ title, ids: await moveToBin(idsOf(chosen)) });
    });

  return (
    <div className="stack">
      <h1>Library</h1>
      <p>
        Every result is kept here, in this browser. Algebras that were built here are glued into later runs. One from a
        file is checked again but is glued in only if you ask, as a check cannot show that it is the largest of its
        shape.
      </p>
      {storageFailure && unsaved.size === 0 && (
        <Notice tone="warning">{storageFailure} New results will last only as long as this tab.</Notice>
      )}
      <Transfers entries={live} />
      <div className="row">
        <input
          ref={search}
          type="search"
          className="search"
          aria-label="Search the library"
          placeholder="Search: S4 3A2B, 46, collapses, dim>20…"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <span role="status">
          {loaded &&
            `${query.trim() || found.length < live.length ? `${found.length.toLocaleString('en')} of ` : ''}${counted(live.length, 'result')}`}
        </span>
        {found.length > 1 && (
          <Button once kind="link" onClick={() => remove(found)}>
            Delete these {found.length.toLocaleString('en')}
          </Button>
        )}
      </div>
      {live.length > 0 && <Filters rows={live} properties={PROPERTIES} filter={filter} onChange={setFilter} />}
      {task.failure && <Notice tone="error">The library could not be changed. {task.failure}</Notice>}
      {lastDeleted && (
        <Notice>
          Deleted {lastDeleted.title}.{' '}
          <Button once kind="link" ref={undo} onClick={() => change(() => restore(lastDeleted.ids))}>
            Undo
          </Button>
        </Notice>
      )}
      {!loaded && <Busy />}
      {loaded && live.length === 0 && <p className="soft">Nothing yet. Build an algebra, and it will appear here.</p>}
      {found.length > 0 && (
        <Entries caption="Stored results" entries={found} verb="Delete" act={(entry) => remove([entry])} />
      )}
      <OnDemand quiet>{live.length > 1 && <IsomorphicEntries entries={live} />}</OnDemand>
      <UnfinishedRuns />
      {deleted.length > 0 && <Bin entries={deleted} change={change} />}
    </div>
  );
}
