// The actions whose shapes the atlas holds. These are questions only: the engine gives every answer.

import { readFileSync } from 'node:fs';
import type { Collection, PublishedRecord } from '../../atlas/record';
import { CATALOGUE, EXAMPLES } from '../../catalog/actions';
import { catalogueAction, catalogueRows, type CatalogueRow } from '../../catalog/catalogue';
import { PUBLISHED_SYMMETRIES, sourceOfSymmetries } from '../../catalog/automorphisms';
import { NORTON_SAKUMA, PAPER_ROWS, U35_DIMENSION } from '../../catalog/paper';
import { poseAction } from '../../catalog/pose';
import { PAPER, U35_PAPER } from '../../catalog/sources';
import { identity } from '../../core/group/permutation';
import type { AxisAction } from '../../core/shape/problem';
import { FORCED } from '../../core/shape/resolve';
import { shapesOfFile } from '../../formats/problem/groupShapes';
import { PROBLEM_FORMAT, type ProblemFile } from '../../formats/problem/problemFile';

export interface SourceAction {
  readonly collection: Collection;
  /** Absent where the source does not name the group. */
  readonly group?: string;
  /** A name in a library of groups. */
  readonly number?: string;
  readonly action: AxisAction;
  /** By default, all its shapes. */
  readonly labels?: readonly string[];
  /** By our label. */
  readonly published?: (label: string) => PublishedRecord | undefined;
}

const actionOf = (file: ProblemFile): AxisAction => shapesOfFile(file)[0].shapes.action;

/** Two axes that close up to n: the axis i reflects the axis j to 2i − j. */
function dihedralAction(n: number): AxisAction {
  const tau = identity(n).map((i) => [identity(n).map((j) => (2 * i - j + n) % n)]);
  return { degree: n, generators: tau.slice(0, 2).flat(), tau };
}

/** The 31 actions of Khasraw, McInroy and Shpectorov, each with its published number of shapes. */
export function threeGeneratedActions(): { group: string; axes: string; shapes: number; file: ProblemFile }[] {
  const { actions } = JSON.parse(readFileSync('src/catalog/testing/threeGenerated.json', 'utf8')) as {
    actions: { group: string; axes: string; shapes: number; generators: string[] }[];
  };
  return actions.map(({ generators, ...action }) => ({
    ...action,
    file: { format: PROBLEM_FORMAT, generators: generators.map((images) => images.split(' ').map(Number)) },
  }));
}

const THE_PAPER = { authors: PAPER.authors, title: PAPER.title, arxiv: PAPER.arxiv };

function publishedIn({ actionId, paperLabel, published, source = THE_PAPER }: CatalogueRow): PublishedRecord {
  const known = PUBLISHED_SYMMETRIES.find((one) => one.actionId === actionId && one.paperLabel === paperLabel);
  const symmetries = known && {
    name: known.groupName,
    order: known.groupOrder,
    axes: known.axes,
    source: sourceOfSymmetries(known),
  };
  return { ...published, label: paperLabel, source, symmetries };
}

/** A group, the size of a class of its involutions, and the shapes, if not all. */
const LARGER: readonly (readonly [string, number, string[]?])[] = [
  ['U4(2)', 45],
  ['U3(3)', 63],
  ['A8', 105],
  ['A8', 210, ['3A2B']],
  ['A9', 378, ['3A2B']],
  ['M12', 396],
  ['M12', 495],
  ['U3(5)', 525],
];

/** An action that is met again keeps the numbering and the name that it had first. */
export function* sourceActions(): Generator<SourceAction> {
  for (let n = 1; n <= 6; n++) {
    function published(label: string): PublishedRecord {
      const type = label === FORCED ? `${n}A` : label;
      return {
        dimension: NORTON_SAKUMA[type],
        label: type,
        source: { ...THE_PAPER, place: 'the Norton-Sakuma algebras' },
      };
    }
    yield { collection: 'Norton-Sakuma', group: n <= 2 ? 'C1' : undefined, action: dihedralAction(n), published };
  }

  for (const entry of [...CATALOGUE, ...EXAMPLES]) {
    const { id, group } = entry;
    const rows = catalogueRows(id);
    const isExample = EXAMPLES.includes(entry);
    const collection = isExample || PAPER_ROWS.some(({ actionId }) => actionId === id) ? 'paper' : 'larger';
    const labels = isExample ? rows.map(({ label }) => label) : undefined;
    const published = (label: string) => rows.filter((row) => row.label === label).map(publishedIn)[0];
    yield { collection, group, action: catalogueAction(id), labels, published };
  }

  // From Alexander Hulpke's library of transitive groups in GAP, and with its names.
  for (const line of readFileSync('src/cli/atlas/transitiveActions.jsonl', 'utf8').trim().split('\n')) {
    const file = JSON.parse(line) as ProblemFile;
    yield { collection: 'census', number: file.name!.replace(/b$/, ''), action: actionOf(file) };
  }

  for (const { group, file } of threeGeneratedActions())
    yield { collection: 'three-generated', group, action: actionOf(file) };

  for (const [group, axes, labels] of LARGER) {
    const published = (label: string) =>
      group === 'U3(5)' ? { dimension: U35_DIMENSION, label, source: U35_PAPER } : undefined;
    yield { collection: 'larger', group, action: actionOf(poseAction({ group, axes }).action), labels, published };
  }
}
