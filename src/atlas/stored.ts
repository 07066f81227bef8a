// The file of the atlas. Shapes of one action that have the same finding share a line, as most collapses do.

import { getOrCompute } from '../core/memo';
import { FORCED } from '../core/shape/resolve';
import { PROBLEM_FORMAT, type ProblemFile } from '../formats/problem/problemFile';
import type { AtlasAction, AtlasEntry, Finding } from './record';

/** A finding for one label, or for several shapes by number. Digit k of a number is the place of a type in `choices[k]`. */
type StoredFinding = Finding & ({ readonly label: string } | { readonly shapes: readonly number[] });

export type StoredAtlas = readonly (AtlasAction & { readonly findings: readonly StoredFinding[] })[];

const typesOf = (label: string): string[] => label.match(/\d[A-Z]/g) ?? [];

function numberOfLabel({ choices }: AtlasAction, label: string): number {
  return typesOf(label).reduce(
    (number, type, k) => number * choices[k].types.length + choices[k].types.indexOf(type),
    0,
  );
}

function labelOfNumber({ choices }: AtlasAction, number: number): string {
  let label = '';
  for (const { types } of choices.toReversed()) {
    label = types[number % types.length] + label;
    number = Math.floor(number / types.length);
  }
  return label || FORCED;
}

export const axisCountOf = ({ generators }: AtlasAction): number => generators[0].length;

export const entryFor = (action: AtlasAction, label: string, finding: Finding): AtlasEntry => ({
  id: `${action.id}.${label}`,
  label,
  action,
  ...finding,
});

export const atlasActionName = ({ group, axes }: AtlasAction): string =>
  `${group} on ${axes} ${axes === '1' ? 'axis' : 'axes'}`;

export function problemOfRecord({ action, label }: Pick<AtlasEntry, 'action' | 'label'>): ProblemFile {
  const { generators, tau, choices } = action;
  const shape = typesOf(label).map((type, k) => ({ pair: choices[k].pair, type }));
  return { format: PROBLEM_FORMAT, name: atlasActionName(action), generators, tau, shape };
}

/** By action, and within an action by label. */
export function unpackAtlas(stored: StoredAtlas): { actions: AtlasAction[]; entries: AtlasEntry[] } {
  const actions: AtlasAction[] = [];
  const entries = stored.flatMap(({ findings, ...action }) => {
    actions.push(action);
    return findings
      .flatMap((found) => {
        if ('label' in found) return entryFor(action, found.label, found);
        const { shapes, ...finding } = found;
        return shapes.map((number) => entryFor(action, labelOfNumber(action, number), finding));
      })
      .sort((x, y) => (x.label < y.label ? -1 : 1));
  });
  return { actions, entries };
}

/** A line for each action and each finding, so that a change to the file can be read. */
export function packedText(actions: readonly AtlasAction[], entries: Iterable<AtlasEntry>): string {
  const sharing = new Map(actions.map(({ id }) => [id, new Map<string, string[]>()]));
  for (const { id: _, label, action, ...finding } of [...entries].sort((x, y) => (x.label < y.label ? -1 : 1))) {
    const [own, text] = [sharing.get(action.id)!, JSON.stringify(finding)];
    getOrCompute(own, text, () => []).push(label);
  }
  const blocks = actions.map((action) => {
    const lines = [...sharing.get(action.id)!].map(([text, labels]) => {
      const shapes =
        labels.length > 1 ? { shapes: labels.map((one) => numberOfLabel(action, one)) } : { label: labels[0] };
      return JSON.stringify({ ...shapes, ...JSON.parse(text) });
    });
    return `${JSON.stringify(action).slice(0, -1)},\n"findings":[\n${lines.join(',\n')}]}`;
  });
  return `[\n${blocks.join(',\n')}\n]\n`;
}
