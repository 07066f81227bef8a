import type { GraphView } from '../../../workers/choosing/shapeView';
import type { Atlas } from '../../atlas/atlas';
import type { AtlasEntry } from '../../atlas/record';
import { recordName } from '../../atlas/recordText';
import { problemOfRecord } from '../../atlas/stored';
import type { ShapeEntry } from '../../formats/problem/problemFile';
import { Notice } from '../design/Notice';
import { Pending } from '../design/Pending';
import { useAnswer } from '../design/useAnswer';
import { Term } from '../notation/Term';
import { navigate } from '../routing/route';
import { ShapeGraphView } from '../shape/graph/ShapeGraphView';
import { useTypes } from '../shape/useTypes';
import { useOperation } from '../state/useOperation';
import { atlasWorker } from '../state/workers';
import { viewOf } from './RecordLink';

interface Props {
  atlas: Atlas;
  entry: AtlasEntry;
}

function sourceOf(entry: AtlasEntry) {
  const { generators, tau } = problemOfRecord(entry);
  return { axes: { generators, tau }, setting: {} };
}

const shapeWith = (entry: AtlasEntry, entries: readonly ShapeEntry[], signal: AbortSignal) =>
  atlasWorker.call('shapes', 'shape', { source: sourceOf(entry), entries }, { signal });

function Drawn({ atlas, entry, graph, choice }: Props & { graph: GraphView; choice: readonly number[] }) {
  const turning = useOperation();

  async function turnTo(other: readonly number[], signal: AbortSignal): Promise<void> {
    const entries = graph.components.flatMap(({ choices }, k) => choices[other[k]].entries);
    const { representative } = await shapeWith(entry, entries, signal);
    const next = atlas.get(`${entry.action.id}.${representative.label}`);
    if (!next) throw new Error(`The atlas has no record of the shape ${representative.label}.`);
    navigate(viewOf(next));
  }

  return (
    <figure className="stack">
      <figcaption>
        The <Term of="shapeGraph">shape graph</Term>.
        {entry.action.choices.length > 0 &&
          ' Choose another type to go to the record of that shape, or of an equivalent one.'}
      </figcaption>
      <ShapeGraphView
        {...{ graph, choice, ...useTypes(graph, choice) }}
        name={recordName(entry)}
        onChoose={(c, k) => turning.start((signal) => turnTo(choice.with(c, k), signal))}
      />
      {turning.failure && <Notice>{turning.failure}</Notice>}
    </figure>
  );
}

export function RecordGraph(props: Props) {
  const { entry } = props;
  const answer = useAnswer(entry.id, async (_, signal) => {
    const graph = await atlasWorker.call('shapes', 'graph', sourceOf(entry), { signal });
    const { choice } = await shapeWith(entry, problemOfRecord(entry).shape!, signal);
    return { graph, choice };
  });
  if (!answer.value) return <Pending answer={answer}>Finding the shape graph…</Pending>;
  if (answer.value.graph.vertices.length === 0) return <p className="soft">A single axis has no pairs.</p>;
  return <Drawn {...props} {...answer.value} />;
}
