// The closed sets of axes on which the shapes of a survey were found to collapse, up to isomorphism.

import { ClosedSubset, closedSubsetsOf } from '../construct/search/closedSubsets';
import { assumesNoMore, standardForm, type StandardForm } from '../construct/search/configuration';
import type { PermutationGroup } from '../group/permutationGroup';
import { getOrCompute } from '../memo';
import type { ListedAlgebra } from '../shape/admissible';
import { groupOf, miyamotoGroup } from '../shape/axes';
import type { Shape, ShapeGraph } from '../shape/graph';
import type { AxisAction } from '../shape/problem';
import { shapeOf, type TypedPair } from '../shape/resolve';
import { Shapes } from '../shape/shapes';
import { intermediateGroups } from './intermediateGroups';
import { freeComponentsOn, type FoundCollapse } from './sieve';

export interface CollapsingSubset extends FoundCollapse {
  /** The set's own Miyamoto group, on the set. */
  readonly miyamotoGroup: PermutationGroup;
  /** The order of the group that the collapse assumes: the set's stabiliser, as it acts on the set. */
  readonly groupOrder: bigint;
  /** The label of the shape on the set, for that group. */
  readonly label: string;
  /** The number of shapes in which a copy of it was seen. A rare copy may be missed. */
  readonly rulesOut: number;
}

/** A closed set of axes, with the restrictions of the shapes to it in standard form. */
class Restriction {
  private readonly components: number[];
  private readonly forms = new Map<string, StandardForm[]>();
  private groups?: PermutationGroup[];

  constructor(
    private readonly graph: ShapeGraph,
    private readonly typeNames: readonly string[],
    readonly subset: ClosedSubset,
  ) {
    this.components = freeComponentsOn(graph, subset.axes);
  }

  /** Every pair once, by its places in the set, in the order that its type asks for. */
  pairsIn(shape: Shape): TypedPair[] {
    const { degree, orbitOfPair, reversedPair, vertices, components } = this.graph;
    const { axes } = this.subset;
    return axes.flatMap((a, i) =>
      axes.slice(0, i).map((b, j): TypedPair => {
        const vertex = orbitOfPair[a * degree + b];
        const k = vertices[vertex].component;
        const { type, reversed } = components[k].choices[shape[k]].types[components[k].vertices.indexOf(vertex)];
        return { pair: reversed === (reversedPair[a * degree + b] === 1) ? [i, j] : [j, i], type };
      }),
    );
  }

  get groupOrder(): bigint {
    return groupOf(this.subset.action).order;
  }

  /** The restricted shape under each subgroup of this order in the stabiliser. Their collapses hold for it too. */
  formsIn(shape: Shape, groupOrder: bigint): StandardForm[] {
    return getOrCompute(this.forms, `${groupOrder} ${this.components.map((k) => shape[k])}`, () => {
      const size = this.subset.axes.length;
      const types = new Int32Array(size ** 2).fill(-1);
      for (const { pair, type } of this.pairsIn(shape)) {
        const [i, j] = pair;
        types[i * size + j] = 2 * this.typeNames.indexOf(type);
        types[j * size + i] = types[i * size + j] + (this.graph.symmetricTypes.includes(type) ? 0 : 1);
      }
      return this.actionsOfOrder(groupOrder).map((action) => standardForm({ action, types }));
    });
  }

  private actionsOfOrder(order: bigint): AxisAction[] {
    const { action } = this.subset;
    if (order === this.groupOrder) return [action];
    if (this.groupOrder % order !== 0n) return [];
    this.groups ??= intermediateGroups(miyamotoGroup(action), groupOf(action));
    return this.groups.filter((group) => group.order === order).map(({ generators }) => ({ ...action, generators }));
  }
}

const isCopyOf = (form: StandardForm, known: StandardForm): boolean =>
  form.key === known.key && assumesNoMore(known.configuration, form.configuration);

/**
 * The collapsing sets that hold no copy of another, with those that rule out the most shapes first. That does not
 * show that their own proper subsets survive: a run may have stopped before those collapsed.
 */
export function minimalCollapsingSubsets(
  action: AxisAction,
  algebras: readonly ListedAlgebra[],
  graph: ShapeGraph,
  found: readonly FoundCollapse[],
  shapes: Iterable<Shape>,
): CollapsingSubset[] {
  const names = algebras.map(({ type }) => type);
  const restrictions = new Map<string, Restriction>();
  function restrictionTo(subset: ClosedSubset): Restriction {
    const key = subset.axes.toSorted((x, y) => x - y).join();
    return getOrCompute(restrictions, key, () => new Restriction(graph, names, subset));
  }
  const sizes = new Set(found.map(({ subset }) => subset.length));
  for (const subset of found.length > 0 ? closedSubsetsOf(action) : [])
    if (sizes.has(subset.axes.length)) restrictionTo(subset);
  const all = found.map(({ shape, subset }) => ({
    shape,
    on: restrictionTo(new ClosedSubset(action, subset, subset)),
  }));

  const minimal: { shape: Shape; on: Restriction; form: StandardForm; rulesOut: number }[] = [];
  const copiesIn = (shape: Shape, candidates: readonly Restriction[]) =>
    minimal.filter(({ on, form }) =>
      candidates.some(
        (other) =>
          other.subset.axes.length === on.subset.axes.length &&
          other.formsIn(shape, on.groupOrder).some((its) => isCopyOf(its, form)),
      ),
    );
  const candidates = [...restrictions.values()];
  all.sort(
    ({ on: x }, { on: y }) => x.subset.axes.length - y.subset.axes.length || Number(x.groupOrder - y.groupOrder),
  );
  for (const { shape, on } of all) {
    if (copiesIn(shape, [on]).length > 0) continue;
    const inside = candidates.filter(({ subset }) => subset.liesIn(on.subset));
    if (copiesIn(shape, inside).length > 0) continue;
    minimal.push({ shape, on, form: on.formsIn(shape, on.groupOrder)[0], rulesOut: 0 });
  }
  for (const shape of shapes) for (const entry of copiesIn(shape, candidates)) entry.rulesOut++;

  return minimal
    .sort((x, y) => y.rulesOut - x.rulesOut)
    .map(({ shape, on, rulesOut }) => {
      const { axes, action: own } = on.subset;
      const itsShapes = new Shapes(own, algebras);
      return {
        shape,
        subset: axes.toSorted((x, y) => x - y),
        miyamotoGroup: miyamotoGroup(own),
        groupOrder: on.groupOrder,
        label: itsShapes.label(shapeOf(itsShapes.graph, on.pairsIn(shape))),
        rulesOut,
      };
    });
}
