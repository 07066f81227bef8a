import type { Atlas } from './atlas';
import type { AtlasEntry } from './record';
import { problemOfRecord } from './stored';

/** An open shape may run for ever. */
const SECONDS_FOR_AN_OPEN_SHAPE = 300;

/** The run that gives a record's result again. */
export function rebuildRequest(entry: AtlasEntry, atlas: Atlas) {
  const limits = entry.status === 'incomplete' ? { seconds: SECONDS_FOR_AN_OPEN_SHAPE } : {};
  return {
    problem: problemOfRecord(entry),
    stabiliserRule: true,
    limits,
    form: entry.familyWithForm !== undefined,
    containing: entry.deformedFrom ? problemOfRecord(atlas.get(entry.deformedFrom)!) : undefined,
    isOneOfMany: entry.collapsesOn !== undefined,
  };
}
