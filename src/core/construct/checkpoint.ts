import { InputError } from '../errors';
import type { Image } from '../exact/image';
import type { Problem } from '../shape/problem';
import type { AttemptState } from './search/attempt';
import { lawKey, structureKey, type SavedCache } from './search/cache';
import type { SavedSearch, SearchResult } from './search/search';
import type { ModularResult } from './task';
import type { RunCheckpoint, LowerBound } from './types';

// A state of version 1 lacks only the records of its rounds, which a run can do without.
const VERSION = 2;

/** Where a run stands. Everything in it is plain data. */
export interface RunState {
  /** The image of the field in which the search works. */
  readonly place: Image;
  readonly cache: SavedCache;
  readonly usedKnownAlgebras: boolean;
  readonly search?: SavedSearch & { readonly budget: number };
  readonly lowerBound?: LowerBound<unknown>;
  /** Once the search is over. */
  readonly solution?: SearchResult;
  readonly residues?: ReadonlyMap<number, ModularResult | undefined>;
  readonly replay?: { readonly prime: number; readonly state: AttemptState };
}

function keyOf<T>({ law, action, shape, assumed, majorana }: Problem<T>, stabiliserRule: boolean): string {
  const placements = [shape, assumed].map((list) =>
    list.map(({ algebra, points }) => [structureKey(law, algebra), points]),
  );
  const question = [lawKey(law), action.degree, action.generators, action.tau, placements, stabiliserRule];
  return JSON.stringify(majorana ? [...question, 'majorana'] : question);
}

export function checkpointOf<T>(problem: Problem<T>, stabiliserRule: boolean, state: RunState): RunCheckpoint {
  return { version: VERSION, key: keyOf(problem, stabiliserRule), state };
}

export function stateOf<T>(problem: Problem<T>, stabiliserRule: boolean, checkpoint: RunCheckpoint): RunState {
  const { version, key, state } = (checkpoint ?? {}) as { version?: unknown; key?: unknown; state?: RunState };
  if (typeof version === 'number' && version > VERSION)
    throw new InputError('The saved run comes from a newer version of Axial');
  if ((version !== 1 && version !== VERSION) || !state) throw new InputError('The saved run is damaged');
  if (key !== keyOf(problem, stabiliserRule))
    throw new InputError('The saved run belongs to another problem, or another choice of the stabiliser rule');
  return state;
}
