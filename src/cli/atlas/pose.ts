// Gives an id and an open record to every shape of the sources that has none yet. No id is ever changed or used again.

import { actionKeyOf } from '../../atlas/lookUp';
import type { AtlasAction } from '../../atlas/record';
import { entryFor } from '../../atlas/stored';
import { orbitSizes } from '../../core/group/orbits';
import { groupOf } from '../../core/shape/axes';
import { labelOf } from '../../core/shape/resolve';
import { Shapes } from '../../core/shape/shapes';
import { groupName } from '../../core/study/symmetry/group/groupName';
import { resolveSetting } from '../../formats/law/resolveSetting';
import { actionFile } from '../../formats/problem/groupShapes';
import { pairFromOne } from '../../formats/text/numbering';
import type { AtlasDraft } from './draft';
import { sourceActions, type SourceAction } from './sources';

function newAction(draft: AtlasDraft, source: SourceAction, { graph }: Shapes, key: string): AtlasAction {
  const { action } = source;
  const group = groupOf(action);
  const stem = `${action.degree}.${group.order}.`;
  const letter = String.fromCharCode(97 + draft.actions.filter(({ id }) => id.startsWith(stem)).length);
  const { generators, tau } = actionFile(action);
  return {
    id: stem + letter,
    group: source.group ?? groupName(group) ?? source.number!,
    otherNames: [],
    order: Number(group.order),
    axes: orbitSizes(action.degree, action.generators).join('+'),
    collections: [],
    key,
    choices: graph.components
      .filter(({ choices }) => choices.length > 1)
      .map(({ pair, choices }) => ({ pair: pairFromOne(pair), types: choices.map(({ label }) => label) })),
    generators,
    tau: tau!,
  };
}

export function pose(draft: AtlasDraft): void {
  const { algebras } = resolveSetting({});
  const met = new Set<AtlasAction>();
  for (const source of sourceActions()) {
    const key = actionKeyOf(source.action);
    const shapes = new Shapes(source.action, algebras);
    const action = draft.actions.find((one) => one.key === key) ?? newAction(draft, source, shapes, key);
    if (!draft.actions.includes(action)) draft.actions.push(action);
    if (!met.has(action)) Object.assign(action, { group: source.group ?? action.group, otherNames: [] });
    met.add(action);
    const names = [...action.otherNames, source.group, source.number].filter((name) => name && name !== action.group);
    Object.assign(action, {
      otherNames: [...new Set(names)],
      collections: [...new Set([...action.collections, source.collection])],
    });
    for (const label of source.labels ?? Array.from(shapes.list(), (shape) => labelOf(shapes.graph, shape))) {
      const entry = entryFor(action, label, { status: 'incomplete', dimension: null });
      if (!draft.entries.has(entry.id)) draft.set(entry);
      const published = source.published?.(label);
      if (published) draft.amend(entry.id, { published });
    }
  }
}
