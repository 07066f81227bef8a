import { createHash } from 'node:crypto';
import { problemOfRecord } from '../stored';

/** A digest of the ids of an action with their problems. A name may be mended, so it is left out. */
export function meaningOf(atlas, action): string {
  const hash = createHash('sha256').update(JSON.stringify([action.key, action.generators, action.tau]));
  const entries = atlas.entries.filter((entry) => entry.action === action).sort((x, y) => (x.id < y.id ? -1 : 1));
  for (const entry of entries) hash.update(entry.id + JSON.stringify(problemOfRecord(entry).shape));
  return `${entries.length} ${hash.digest('hex').slice(0, 16)}`;
}
