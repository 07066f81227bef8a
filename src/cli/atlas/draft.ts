// The atlas while the script works on it. The file is written after every change, so a run may be stopped at any time.

import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { axialOf } from '../../api/openAny';
import type { AtlasAction, AtlasEntry, Effort, Finding } from '../../atlas/record';
import { packedText, problemOfRecord, unpackAtlas } from '../../atlas/stored';
import type { CheckedAlgebra } from '../../core/algebra/checkedAlgebra';
import { workDone } from '../../core/linear/meter';
import { getOrCompute } from '../../core/memo';
import type { Problem } from '../../core/shape/problem';
import { outcomeOf } from '../../core/survey/outcome';
import type { Saved } from '../../formats/algebra/algebraFile';
import { openAlgebra } from '../../formats/algebra/readAlgebra';
import { algebraChunks } from '../../formats/algebra/writeAlgebra';
import { resolveProblem } from '../../formats/problem/resolveProblem';
import { writeAtomically } from '../files';
import { build, type BuildRequest, type RunMemory } from '../../api/build';

const MILLISECONDS_BETWEEN_SAVES = 10_000;
const SECONDS_WORTH_A_FILE = 1;

export async function withEffort<R>(task: () => Promise<R>): Promise<[R, Effort]> {
  const [began, work] = [performance.now(), workDone()];
  const result = await task();
  const rounded = (x: number) => Number(x.toPrecision(2));
  return [result, { seconds: rounded((performance.now() - began) / 1000), multiplyAdds: rounded(workDone() - work) }];
}

export class AtlasDraft {
  readonly actions: AtlasAction[];
  readonly entries: Map<string, AtlasEntry>;
  private readonly problems = new Map<string, Problem<unknown>>();
  private readonly results = new Map<string, Saved>();
  private lastSave = Date.now();

  /** `folder` keeps the engine's result files, which only save building an algebra again. */
  constructor(
    private readonly file: string,
    private readonly folder: string,
  ) {
    const { actions, entries } = unpackAtlas(existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : []);
    this.actions = actions;
    this.entries = new Map(entries.map((entry) => [entry.id, entry]));
    mkdirSync(folder, { recursive: true });
  }

  set(entry: AtlasEntry): void {
    this.entries.set(entry.id, entry);
    if (Date.now() - this.lastSave > MILLISECONDS_BETWEEN_SAVES) this.save();
  }

  amend(id: string, change: Partial<Finding>): void {
    this.set({ ...this.entries.get(id)!, ...change });
  }

  /** Adds to the effort of a record what another search was given. */
  gaveUp({ id }: AtlasEntry, limits: Omit<Effort, 'seconds'>): void {
    this.amend(id, { effort: { seconds: 0, ...this.entries.get(id)!.effort, ...limits } });
  }

  where(test: (entry: AtlasEntry) => unknown): AtlasEntry[] {
    return [...this.entries.values()].filter(test);
  }

  save(): void {
    writeAtomically(this.file, [packedText(this.actions, this.entries.values())]);
    this.lastSave = Date.now();
  }

  problem(entry: AtlasEntry): Problem<unknown> {
    return getOrCompute(this.problems, entry.id, () => resolveProblem(problemOfRecord(entry)).problem);
  }

  /** Keeps a result for the later steps. A cheap collapse is not kept, as finding it again is quicker than reading it. */
  keep({ id }: AtlasEntry, saved: Saved, seconds = Infinity): void {
    if (saved.construction.status === 'collapsed' && seconds < SECONDS_WORTH_A_FILE) return;
    this.results.set(id, saved);
    writeAtomically(this.fileOf(id), algebraChunks(saved));
  }

  /** The engine's result for a settled record: from its file, checked again, or else built again. */
  async result(entry: AtlasEntry): Promise<Saved> {
    const { id } = entry;
    if (!this.results.has(id) && existsSync(this.fileOf(id))) {
      const opened = openAlgebra(readFileSync(this.fileOf(id)));
      if (opened.ok) this.results.set(id, opened);
    }
    let saved = this.results.get(id);
    if (saved?.construction.status !== entry.status) {
      [saved] = await this.build(entry, { isOneOfMany: entry.status === 'collapsed' });
      this.keep(entry, saved, 0);
    }
    const { status, dimension } = outcomeOf(saved.construction);
    if (status !== entry.status || dimension !== entry.dimension)
      throw new Error(`The engine no longer gives the result of the record ${id}.`);
    return saved;
  }

  /** The algebra of a complete record. Its axes may be numbered in another way than the record's. */
  async algebra(entry: AtlasEntry): Promise<CheckedAlgebra<unknown>> {
    return axialOf({ saved: await this.result(entry) }).checked;
  }

  /** Runs the engine on a record. Where another record's algebra has a subalgebra of the shape, it is there to deform. */
  async build(entry: AtlasEntry, options: Partial<BuildRequest>, known?: RunMemory['known']): Promise<[Saved, Effort]> {
    const container = this.entries.get(entry.lowerBoundIn ?? entry.deformedFrom ?? '');
    const containing = container && (await this.algebra(container));
    const request = { problem: problemOfRecord(entry), stabiliserRule: true, limits: {}, ...options };
    return withEffort(() => build(request, undefined, { known, containing }));
  }

  private fileOf(id: string): string {
    return path.join(this.folder, `${id}.json`);
  }
}
