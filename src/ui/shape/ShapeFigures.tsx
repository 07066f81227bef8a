import { lazy, useState } from 'react';
import type { GraphView } from '../../../workers/choosing/shapeView';
import { Disclosure } from '../design/Disclosure';
import { OnDemand } from '../design/OnDemand';
import { counted } from '../../formats/text/phrases';
import { Notice } from '../design/Notice';
import { Term } from '../notation/Term';
import { ShapeLabel, Tex } from '../notation/Tex';
import { useGroupView } from './group/useGroupView';
import { useHighlight } from './highlight';
import { PairMatrix } from './PairMatrix';
import { INK_ON_TYPE } from './palette';
import { ShapeGraphView } from './graph/ShapeGraphView';
import { chooseShape, useShapeGraph } from './shapeStore';
import { inOrder, useTypes } from './useTypes';

const GroupPanel = lazy(() => import('./group/GroupPanel'));

/** Past these, drawing would stall the page, and nobody could read the picture. */
const MOST_DRAWN_VERTICES = 600;
const MOST_DRAWN_CHOICES = 2000;

function PairReadout({ graph, types }: { graph: GraphView; types: readonly string[] }) {
  const { vertex, pair } = useHighlight();
  // The first screen does without the group, until somebody points at a pair.
  const [pointed, setPointed] = useState(false);
  const shown = pair ?? (vertex === undefined ? undefined : graph.vertices[vertex].pair);
  if (shown && !pointed) setPointed(true);
  const tau = useGroupView(pointed).value?.tau;
  const axes = [...new Set(shown)];
  return (
    <div className="pair-readout" aria-live="polite">
      {vertex !== undefined ? (
        <p>
          Axes {axes.map((axis) => axis + 1).join(' and ')} generate <ShapeLabel label={types[vertex]} />: orbit of{' '}
          {counted(graph.vertices[vertex].size, 'pair')}.
        </p>
      ) : (
        <p>
          {pair
            ? `Axis ${pair[0] + 1}.`
            : 'Axes against axes. Point at a pair to see its involutions, and its orbit in the graph.'}
        </p>
      )}
      {tau &&
        axes.map((axis) => (
          <p key={axis} className="pair-tau">
            <Tex tex={`\\tau_{${axis + 1}} =`} /> {tau[axis]}
          </p>
        ))}
    </div>
  );
}

export function ShapeFigures({ graph, choice }: { graph: GraphView; choice: readonly number[] }) {
  const name = useShapeGraph(({ view }) => (view ? `${view.problem.name ?? 'shape'} ${view.label}` : 'shape'));
  const { types, colours } = useTypes(graph, choice);
  const labels = graph.components.flatMap(({ choices }) =>
    choices.length > 1 ? choices.map(({ label }) => label) : [],
  );
  const drawable = graph.vertices.length <= MOST_DRAWN_VERTICES && labels.length <= MOST_DRAWN_CHOICES;

  return (
    <div className="shape-figures">
      <figure>
        {drawable ? (
          <ShapeGraphView
            {...{ graph, choice, types, colours, name }}
            onChoose={(c, k) => chooseShape(choice.with(c, k))}
          />
        ) : (
          <Notice>
            This graph is too large to draw: the limits are {MOST_DRAWN_VERTICES} vertices and {MOST_DRAWN_CHOICES}{' '}
            choices. Take a shape from the list, or open a problem file that has one.
          </Notice>
        )}
        <figcaption>
          The <Term of="shapeGraph">shape graph</Term>: {counted(graph.vertices.length, 'orbit')} of pairs of axes, each
          with its <Term of="type">type</Term> and size, in {counted(graph.components.length, 'component')}.{' '}
          {graph.edges.length > 0 && (
            <>
              Arrows show <Term of="domination">domination</Term>.{' '}
            </>
          )}
          {labels.length > 0 ? 'Choose a type under each component that is not' : 'Every component is'}{' '}
          <Term of="forced">forced</Term>.
          {labels.some((label) => label.includes("'")) &&
            ' A prime marks an algebra whose generators lie the other way round.'}
          {graph.equivalent.length > 0 &&
            ' Symmetries of the axes permute components with the same letter, so some choices are equivalent.'}
        </figcaption>
      </figure>
      <figure className="matrix-figure">
        <figcaption>
          <PairReadout graph={graph} types={types} />
        </figcaption>
        <PairMatrix {...{ graph, types, colours }} />
        <ul className="plain-list type-key small" aria-label="Types in this shape">
          {inOrder(types).map((type) => (
            <li key={type} style={{ background: colours.get(type), color: INK_ON_TYPE }}>
              {type}
            </li>
          ))}
        </ul>
      </figure>
      <Disclosure title="The group: generators, involutions and stabilisers">
        <OnDemand>
          <GroupPanel graph={graph} />
        </OnDemand>
      </Disclosure>
    </div>
  );
}
