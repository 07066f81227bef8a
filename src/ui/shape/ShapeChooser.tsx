import { lazy } from 'react';
import { useSelection, selectShape } from '../choosing/selection';
import { Button } from '../design/Button';
import { Disclosure } from '../design/Disclosure';
import { OnDemand } from '../design/OnDemand';
import { Notice } from '../design/Notice';
import { Pending } from '../design/Pending';
import { Term } from '../notation/Term';
import { ShapeLabel } from '../notation/Tex';
import { ShapeFigures } from './ShapeFigures';
import { ShapeList } from './ShapeList';
import { cancelShape, refreshShape, useShapeGraph } from './shapeStore';

const ShapeInAtlas = lazy(() => import('../atlas/ShapeInAtlas'));

export function ShapeChooser() {
  const { source, graph, choice, view, formerLabel, failure, cancelled = false } = useShapeGraph();
  const hasEntries = useSelection(({ shape }) => shape.length > 0);
  if (!source) return <p className="soft">The shapes will appear here once the group has its axes.</p>;

  if (failure) {
    return (
      <Notice tone="error">
        {failure}{' '}
        {graph && hasEntries && (
          <Button kind="link" onClick={() => selectShape([])}>
            Start from the first shape
          </Button>
        )}
      </Notice>
    );
  }
  if (!graph || !choice) {
    return (
      <div className="shape-placeholder">
        <Pending answer={{ busy: !cancelled, cancelled, cancel: cancelShape, retry: refreshShape }}>
          Finding the shape graph…
        </Pending>
      </div>
    );
  }
  return (
    <>
      {formerLabel && view && (
        <Notice tone="warning">
          This law and field offer other <Term of="type">types</Term>. The shape was <ShapeLabel label={formerLabel} />,
          and is now <ShapeLabel label={view.label} />.
        </Notice>
      )}
      <ShapeList source={source} />
      <Disclosure title="What the atlas knows of this shape">
        <OnDemand>{view && <ShapeInAtlas problem={view.problem} />}</OnDemand>
      </Disclosure>
      {graph.vertices.length > 0 ? (
        <ShapeFigures graph={graph} choice={choice} />
      ) : (
        <p className="soft">A single axis has no pairs, so there is nothing to choose.</p>
      )}
      {view && String(view.choice) !== String(view.representative.choice) && (
        <Notice>
          These choices, <ShapeLabel label={view.label} />, are <Term of="equivalentShapes">equivalent</Term> to the
          listed shape <ShapeLabel label={view.representative.label} />.
        </Notice>
      )}
    </>
  );
}
