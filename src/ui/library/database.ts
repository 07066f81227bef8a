import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { BuildRequest, Result, WholeResult } from '../../../workers/results/result';
import type { RunCheckpoint } from '../../core/construct/types';
import type { SurveyRequest } from '../survey/plan';
import type { Entry } from './entry';
import { DATABASE_NAME, useLibraryInUse } from './inUse';

/**
 * Any change to what is stored, the layout of a Result included, but for a key that may be absent, needs a new version and a step in `upgrade`.
 * Version 2 adds `packedResults`, with families, compact algebras and proofs. It changes no older record.
 */
const VERSION = 2;

export type Work =
  | { readonly kind: 'run'; readonly request: BuildRequest; readonly resultId?: string }
  | { readonly kind: 'survey'; readonly plan: SurveyRequest };

/** Work that was begun, and has neither ended nor been cancelled. */
export type UnfinishedWork = Work & { readonly id: string };

interface Schema extends DBSchema {
  entries: { key: string; value: Entry };
  /** By the id of the entry. */
  packedResults: { key: string; value: Result };
  /** What version 1 stored in their place. Only a worker reads these, and none is added. */
  results: { key: string; value: WholeResult };
  jobs: { key: string; value: UnfinishedWork };
  /** See runs/savedRuns.ts. */
  checkpoints: { key: string; value: RunCheckpoint };
}

export type Database = IDBPDatabase<Schema>;

let opening: Promise<Database> | undefined;

async function open(): Promise<Database> {
  useLibraryInUse.setState(true);
  const forget = () => (opening = undefined);
  const opened: Database = await openDB<Schema>(DATABASE_NAME, VERSION, {
    upgrade(created, oldVersion) {
      if (oldVersion < 2) created.createObjectStore('packedResults');
      if (oldVersion >= 1) return;
      created.createObjectStore('entries', { keyPath: 'id' });
      created.createObjectStore('results');
      created.createObjectStore('jobs', { keyPath: 'id' });
      created.createObjectStore('checkpoints');
    },
    // A newer version in another tab waits until this connection is closed.
    blocking() {
      opened.close();
      forget();
    },
    terminated: forget,
  });
  return opened;
}

/** After a failure the next call tries again. */
export function database(): Promise<Database> {
  return (opening ??= open().catch((error: unknown) => {
    opening = undefined;
    throw error;
  }));
}

export function storageFailureOf(error: unknown): string {
  if (error instanceof DOMException && error.name === 'QuotaExceededError') return 'This browser’s storage is full.';
  if (error instanceof DOMException && error.name === 'VersionError') {
    return 'The library belongs to a newer version of this page.';
  }
  return 'This browser does not let the page use its storage.';
}
