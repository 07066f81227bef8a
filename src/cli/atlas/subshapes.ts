// The records whose shapes lie on closed sets of axes of another shape.

import { isomorphicAction } from '../../atlas/lookUp';
import type { AtlasEntry } from '../../atlas/record';
import { pairTypes } from '../../core/algebra/analysis/pairTypes';
import { closedSubsetsOf } from '../../core/construct/search/closedSubsets';
import { shapeOf } from '../../core/shape/resolve';
import { Shapes } from '../../core/shape/shapes';
import { problemOn } from '../../core/study/derived/subproblem';
import type { AtlasDraft } from './draft';

export interface SubshapeRecord {
  readonly entry: AtlasEntry;
  readonly axes: readonly number[];
}

/**
 * Gives, for any shape of this record's action, the records of its shapes on closed sets of axes, the smallest set first.
 * Each set is taken with its own Miyamoto group.
 */
export function subshapeFinder(draft: AtlasDraft, any: AtlasEntry): (entry: AtlasEntry) => SubshapeRecord[] {
  const whole = draft.problem(any);
  const sets = closedSubsetsOf(whole.action).flatMap(({ axes }) => {
    const { action } = problemOn(whole, axes);
    const listed = isomorphicAction(draft.actions, action);
    return listed ? [{ axes, id: listed.id, shapes: new Shapes(action, whole.listed!) }] : [];
  });
  return (entry) => {
    const typeOf = pairTypes(draft.problem(entry));
    return sets.toReversed().flatMap(({ axes, id, shapes }) => {
      const pairs = shapes.graph.components.map(({ pair }) => ({
        pair,
        type: typeOf(axes[pair[0]], axes[pair[1]]).algebra.type,
      }));
      const inner = draft.entries.get(`${id}.${shapes.label(shapeOf(shapes.graph, pairs))}`);
      return inner ? [{ entry: inner, axes }] : [];
    });
  };
}
