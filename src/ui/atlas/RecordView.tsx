import type { Atlas } from '../../atlas/atlas';
import type { AtlasEntry, Inclusion } from '../../atlas/record';
import { rebuildRequest } from '../../atlas/rebuild';
import {
  citedRecord,
  COLLECTIONS,
  factsOf,
  answerText,
  publishedSymmetriesText,
  publishedText,
  recordName,
  standingText,
} from '../../atlas/recordText';
import { collectionsOf } from '../../atlas/search';
import { problemOfRecord } from '../../atlas/stored';
import { capitalised } from '../../formats/text/phrases';
import { Button } from '../design/Button';
import { download, fileName } from '../design/download';
import { Facts } from '../design/Facts';
import { Section } from '../design/Section';
import { CitationForms } from '../result/CitationForms';
import { SourceLink } from '../result/SourceLink';
import { TabTitle } from '../routing/TabTitle';
import { ViewLink } from '../routing/ViewLink';
import { startRun } from '../run/runStore';
import { RecordGraph } from './RecordGraph';
import { RecordLink, RecordName, viewOf } from './RecordLink';

/** A longer list opens on demand. */
const MOST_SHOWN = 8;

interface Props {
  atlas: Atlas;
  entry: AtlasEntry;
}

function Related({
  atlas,
  title,
  records,
}: {
  atlas: Atlas;
  title: string;
  records: readonly { id: string; remark?: string }[];
}) {
  if (records.length === 0) return null;
  const list = (some: typeof records) => (
    <ul>
      {some.map(({ id, remark }) => (
        <li key={id}>
          <RecordLink entry={atlas.get(id)!} /> {remark && <span className="soft small">{remark}</span>}
        </li>
      ))}
    </ul>
  );
  return (
    <div>
      <h3>{title}</h3>
      {list(records.slice(0, MOST_SHOWN))}
      {records.length > MOST_SHOWN && (
        <details className="disclosure">
          <summary className="small">{records.length - MOST_SHOWN} more</summary>
          {list(records.slice(MOST_SHOWN))}
        </details>
      )}
    </div>
  );
}

function Relations({ atlas, entry }: Props) {
  const size = (small: AtlasEntry, { dimension }: Inclusion) =>
    `${dimension === small.dimension ? '' : 'at least '}${dimension}`;
  const lists = {
    'Collapses as': entry.collapsesAs ? [{ id: entry.collapsesAs }] : [],
    'Isomorphic to': (entry.isomorphic ?? []).map((id) => ({ id })),
    Contains: atlas
      .subalgebrasOf(entry)
      .map((one) => ({ ...one, remark: `dimension ${size(atlas.get(one.id)!, one)}` })),
    'Lies in': atlas
      .containersOf(entry)
      .map((one) => ({ ...one, remark: `as ${size(entry, one)} of ${atlas.get(one.id)!.dimension} dimensions` })),
  };
  if (Object.values(lists).every(({ length }) => length === 0)) return null;
  return (
    <Section title="Relations">
      <div className="side-by-side">
        {Object.entries(lists).map(([title, records]) => (
          <Related key={title} {...{ atlas, title, records }} />
        ))}
      </div>
      <p className="small soft" hidden={entry.status === 'collapsed'}>
        An algebra contains a shape if a closed set of its axes has that shape. What those axes generate may be a proper
        quotient of the shape’s own algebra.
      </p>
    </Section>
  );
}

function Sources({ entry }: { entry: AtlasEntry }) {
  const { published, label } = entry;
  return (
    <Section title="Sources">
      {published && (
        <p>
          <SourceLink {...published.source} />
          {published.label !== label && `, under the label ${published.label}`}: {publishedText(published)}.
        </p>
      )}
      {published?.symmetries && (
        <p>
          <SourceLink {...published.symmetries.source} />: {publishedSymmetriesText(published.symmetries)}.
        </p>
      )}
      {collectionsOf(entry).map((one) => (
        <p key={one} className="soft">
          It is one of {COLLECTIONS[one]}.
        </p>
      ))}
    </Section>
  );
}

export function RecordView({ atlas, entry }: Props) {
  const { id, status } = entry;
  const saveProblem = () => download(fileName(id, 'json'), JSON.stringify(problemOfRecord(entry)), 'application/json');
  return (
    <div className="atlas-record">
      <TabTitle title={recordName(entry)} />
      <div className="stack atlas-heading">
        <p className="small soft">
          <ViewLink view="atlas">Atlas</ViewLink> › record <code>{id}</code>
        </p>
        <h1>
          <RecordName entry={entry} />
        </h1>
        <p>
          <strong>{capitalised(answerText(entry))}.</strong> {standingText(entry)}
        </p>
        <div className="row">
          <Button kind="primary" onClick={() => startRun(rebuildRequest(entry, atlas), { record: id })}>
            {status === 'incomplete' ? 'Try to build it' : 'Rebuild and check'}
          </Button>
          <Button onClick={saveProblem}>Download the problem</Button>
        </div>
      </div>
      <Section title="Invariants">
        <Facts className="atlas-facts" facts={factsOf(entry)} />
      </Section>
      <Section title="Shape">
        <RecordGraph atlas={atlas} entry={entry} />
      </Section>
      <Relations atlas={atlas} entry={entry} />
      <Sources entry={entry} />
      <Section title="Cite">
        <CitationForms cited={citedRecord(entry, new URL(`#/${viewOf(entry)}`, location.href).href)}>
          The id and the address of this record will always name this shape.
        </CitationForms>
      </Section>
    </div>
  );
}
