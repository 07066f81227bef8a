// A collapse on a closed set of axes decides every shape of the action that gives the pairs in that set the same types.

import type { AtlasEntry } from '../../atlas/record';
import { problemOfRecord } from '../../atlas/stored';
import type { Shape, ShapeGraph } from '../../core/shape/graph';
import { freeComponentsOn } from '../../core/survey/sieve';
import { shapeOfFile, shapesOfFile } from '../../formats/problem/groupShapes';
import type { AtlasDraft } from './draft';

/** A proved collapse comes before a computed one, and then a smaller set before a larger. */
const byMerit = (x: AtlasEntry, y: AtlasEntry): number =>
  Number(y.maximality === 'proved') - Number(x.maximality === 'proved') ||
  x.collapsesOn!.length - y.collapsesOn!.length;

/** The collapses on closed sets that the records of one action hold. */
export class KnownCollapses {
  private readonly graph: ShapeGraph;
  private known: { readonly components: number[]; readonly shape: Shape; readonly witness: AtlasEntry }[] = [];

  constructor(
    private readonly draft: AtlasDraft,
    private readonly any: AtlasEntry,
  ) {
    this.graph = shapesOfFile(problemOfRecord(any))[0].shapes.graph;
    this.relearn();
  }

  learn(witness: AtlasEntry): void {
    const subset = witness.collapsesOn?.map((x) => x - 1);
    const rival = subset && this.witnessAgainst(witness);
    if (!subset || (rival && byMerit(rival, witness) <= 0)) return;
    this.known.push({ components: freeComponentsOn(this.graph, subset), shape: this.shapeOf(witness), witness });
    this.known.sort((x, y) => byMerit(x.witness, y.witness));
  }

  witnessAgainst(entry: AtlasEntry): AtlasEntry | undefined {
    const shape = this.shapeOf(entry);
    return this.known.find((one) => one.components.every((k) => one.shape[k] === shape[k]))?.witness;
  }

  /** Whether a known collapse rules out this shape. Its record then becomes that collapse, unless it would lose a proof. */
  decide(entry: AtlasEntry): boolean {
    const witness = this.witnessAgainst(entry);
    if (!witness) return false;
    const { id, label, published, status, maximality, lowerBound } = this.draft.entries.get(entry.id)!;
    if (lowerBound || status === 'complete' || status === 'infinite')
      throw new Error(`The record ${id} has an algebra, but the collapse of ${witness.id} rules that out.`);
    if (maximality !== 'proved' || witness.maximality === 'proved')
      this.draft.set({ ...witness, id, label, published });
    return true;
  }

  decideAll(): void {
    this.relearn();
    for (const entry of this.records()) this.decide(entry);
  }

  private relearn(): void {
    this.known = [];
    const collapses = this.records().filter(({ collapsesOn }) => collapsesOn);
    for (const entry of collapses.sort(byMerit)) this.learn(entry);
  }

  private records(): AtlasEntry[] {
    return this.draft.where(({ action }) => action === this.any.action);
  }

  private shapeOf(entry: AtlasEntry): Shape {
    return shapeOfFile(this.graph, problemOfRecord(entry).shape!);
  }
}
