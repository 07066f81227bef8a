import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { paperLabels } from '../../../workers/choosing/shapes';
import { pack, unpack } from '../../../workers/packed';
import { forPage, wholeOf } from '../../../workers/results/held';
import { computedId } from '../../../workers/results/resultId';
import { paperTable } from '../../catalog/catalogue';
import { paperRow } from '../../catalog/testing/rows';
import { construct } from '../../core/construct/construct';
import { openAlgebra } from '../../formats/algebra/readAlgebra';
import { algebraFileOf } from '../../formats/algebra/writeAlgebra';
import { answersIn, entryOf, mayBeGluedIn, supersedes } from './entry';
import { passes } from '../survey/Filters';
import { matches, PROPERTIES } from './view/search';

const { problem, file } = paperRow('S4-6', '3A2B');
const whole = { problem: file, construction: await construct(problem, {}), seconds: 1 };
const finished = forPage(whole);
const reached = { limit: 'time', phase: 'round', rounds: 1, partialDimension: 9, knownProducts: 3 };
const unfinished = forPage({
  ...whole,
  construction: { status: 'incomplete', certificate: finished.construction.certificate, reached },
});
const { id } = entryOf(finished);

/** A tab has its own copy of the modules, and shares the database. */
async function openTab() {
  vi.resetModules();
  const tab = await import('./libraryStore');
  return { ...tab, put: (result) => tab.save(entryOf(result), result) };
}

beforeEach(() => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  // Tabs that hear nothing from each other are the hardest case.
  vi.stubGlobal(
    'BroadcastChannel',
    class {
      postMessage() {}
    },
  );
});
afterEach(() => vi.restoreAllMocks());

describe('the store', () => {
  test('never lets an incomplete run replace a finished one, whichever tab is last', async () => {
    const [first, second] = [await openTab(), await openTab()];
    await second.put(unfinished);
    await first.put(finished);
    await second.put(unfinished);
    expect(second.liveEntries().map(({ outcome }) => outcome.dimension)).toEqual([13]);
    expect(await wholeOf(await (await openTab()).readResult(id))).toEqual(whole);
  });

  test('does not erase what another tab has restored', async () => {
    const [first, second] = [await openTab(), await openTab()];
    await first.put(finished);
    await first.moveToBin([id]);
    await second.restore([id]);
    await first.erase([id]);
    expect(first.liveEntries()).toHaveLength(1);
    await first.moveToBin([id]);
    await first.erase([id]);
    await expect(second.readResult(id)).rejects.toThrow('does not hold that result');
  });

  test('discards no saved run to make room, and holds the result until there is some', async () => {
    const tab = await openTab();
    const store = await (await import('./database')).database();
    await store.put('checkpoints', { large: true }, 'job');
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
      throw new DOMException('Full.', 'QuotaExceededError');
    });
    await tab.put(finished);
    expect(tab.holdsUnstoredResults()).toBe(true);
    await tab.saveUnsaved();
    expect([await store.count('checkpoints'), await store.count('packedResults')]).toEqual([1, 1]);
    expect(tab.holdsUnstoredResults()).toBe(false);
  });

  test('keeps large results and saved runs in a browser that refuses Blobs', async () => {
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, key) {
      if ((value.constants ?? value).bulk instanceof Blob) throw new DOMException('No Blobs.', 'UnknownError');
      return put.call(this, value, key);
    });
    const tab = await openTab();
    await tab.put({ ...finished, constants: pack(finished.constants) });
    await (await import('./runs/savedRuns')).saveRun(id, { checkpoint: pack(finished.constants), seconds: 3 });
    expect(tab.holdsUnstoredResults()).toBe(false);

    expect(await wholeOf(await (await openTab()).readResult(id))).toEqual(whole);
    const { checkpoint, seconds } = await (await import('./runs/savedRuns')).readSavedRun(id);
    expect([await unpack(checkpoint), seconds]).toEqual([finished.constants, 3]);
  });

  test('counts a proved file as the answer to its problem, even one that an earlier release stored', async () => {
    const file = forPage({ ...whole, origin: 'file' });
    const { runId: _runId, ...entry } = entryOf(file);
    const first = await openTab();
    await first.save(entry, file);
    const answer = async () => {
      const tab = await openTab();
      await tab.loadLibrary();
      return [answersIn(tab.useLibrary.getState().entries).get(id)?.id, tab.liveEntries().length];
    };
    expect(await answer()).toEqual([undefined, 1]);
    await first.save({ ...entry, outcome: { ...entry.outcome, maximality: 'proved' } }, file);
    await first.put(unfinished);
    expect(await answer()).toEqual([file.id, 2]);
    await first.put(finished);
    expect(await answer()).toEqual([id, 1]);
  });

  test('makes way for a newer version, and then keeps its results in memory', async () => {
    const tab = await openTab();
    await tab.loadLibrary();
    await new Promise((resolve) => (indexedDB.open('axial-library', 1000).onsuccess = resolve));
    await tab.put(finished);
    expect(tab.useLibrary.getState().storageFailure).toContain('newer version');
    expect(tab.holdsUnstoredResults()).toBe(true);
    expect(await tab.readResult(id)).toBe(finished);
  });
});

describe('a proof, which can come at any time,', () => {
  const { construction } = finished;
  const proof = { format: 'axial-proof/1' };
  const proved = {
    ...finished,
    construction: { ...construction, certificate: { ...construction.certificate, proof } },
  };
  const heading = { name: 'S4', axes: '6', label: '3A2B' };
  const openProvingTab = async () => {
    vi.stubGlobal('addEventListener', () => {});
    return { ...(await openTab()), ...(await import('./keep')) };
  };
  const refuseOnce = () =>
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
      throw new DOMException('Full.', 'QuotaExceededError');
    });
  async function stored() {
    const store = await (await import('./database')).database();
    return [await store.get('entries', id), (await store.get('packedResults', id))?.construction.certificate.proof];
  }
  const provedEntry = (more) =>
    expect.objectContaining({ outcome: expect.objectContaining({ maximality: 'proved' }), ...more });

  test('undoes no heading, deletion or erasure', async () => {
    const tab = await openProvingTab();
    await tab.put(finished);
    await Promise.all([tab.setHeading(id, heading), tab.moveToBin([id]), tab.keepProof(id, proved)]);
    expect(await stored()).toEqual([provedEntry({ heading, deletedAt: expect.any(Number) }), proof]);

    await tab.put(finished);
    await tab.moveToBin([id]);
    await Promise.all([tab.keepProof(id, proved), tab.erase([id])]);
    expect(await stored()).toEqual([undefined, undefined]);
  });

  test('waits with a result that the store refuses, and is stored with it', async () => {
    const tab = await openProvingTab();
    refuseOnce();
    await Promise.all([tab.put(finished), tab.setHeading(id, heading), tab.keepProof(id, proved)]);
    expect([await stored(), tab.liveEntries()]).toEqual([[undefined, undefined], [provedEntry({ heading })]]);
    await tab.saveUnsaved();
    expect(await stored()).toEqual([provedEntry({ heading }), proof]);
  });

  test('is held in the tab if there is no room for it', async () => {
    const tab = await openProvingTab();
    await tab.put(finished);
    refuseOnce();
    await tab.keepProof(id, proved);
    expect(await stored()).toEqual([expect.objectContaining({ outcome: entryOf(finished).outcome }), undefined]);
    expect([tab.holdsUnstoredResults(), tab.liveEntries()]).toEqual([true, [provedEntry()]]);
    await tab.saveUnsaved();
    expect(await stored()).toEqual([provedEntry(), proof]);
  });
});

describe('an entry', () => {
  const opened = forPage({ ...openAlgebra(algebraFileOf(whole)), seconds: 0, origin: 'file' });

  test('has an id that ignores the name and the order of keys, but not the rule or the field', () => {
    const shape = file.shape.map(({ pair, type }) => ({ type, pair }));
    expect(computedId({ ...file, name: 'Mine', law: 'monster', shape }, true)).toBe(id);
    expect(computedId(file, false)).not.toBe(id);
    expect(computedId({ ...file, field: { characteristic: 11 } }, true)).not.toBe(id);
  });

  test('from a file neither replaces a run nor feeds one', () => {
    expect(entryOf(opened).id).not.toBe(id);
    expect(entryOf(opened).id).toBe(entryOf(forPage({ ...whole, origin: 'file' })).id);
    const entries = [entryOf(finished), entryOf(opened), entryOf(unfinished), { ...entryOf(finished), deletedAt: 1 }];
    expect(entries.map(mayBeGluedIn)).toEqual([true, false, false, false]);
  });

  test('is found by its words and its whole numbers', () => {
    const entry = entryOf(finished, { name: 'S3xS3 on 3+3 axes', axes: '3+3', label: '3A3C2B' });
    const found = (query) => matches(entry, query);
    expect(['', ' S_3×S_3  3c2b', '13', '3+3, monster'].map(found)).toEqual([true, true, true, true]);
    expect(['1', 'S4', 'collapsed'].map(found)).toEqual([false, false, false]);
  });

  test('is found by its dimension, its proof and its label in the paper', () => {
    const { problem, label, paperLabel } = paperTable().find((row) => row.label.length < row.paperLabel.length);
    const entry = entryOf(finished, { name: problem.name, axes: '6', label });
    const proved = { ...entry, outcome: { ...entry.outcome, maximality: 'proved' } };
    expect([matches(proved, 'dim 13 proved'), matches(entry, 'proved')]).toEqual([true, false]);
    expect([matches(entry, paperLabel, paperLabels([problem.name])), matches(entry, paperLabel)]).toEqual([
      true,
      false,
    ]);
  });

  test('is found by every word that the table shows of it', () => {
    const collapse = { ...entryOf(finished), outcome: { status: 'collapsed', dimension: 0 }, stabiliserRule: false };
    expect(matches(collapse, 'collapses, built here, no stabiliser rule')).toBe(true);
    expect(['pos. definite', 'positive definite', 'algebra'].map((query) => matches(entryOf(finished), query))).toEqual(
      [true, true, true],
    );
    expect(matches(entryOf(unfinished), 'incomplete (time)')).toBe(true);
  });

  test('keeps the best lower bound, until its shape is settled', () => {
    const having = (outcome) => ({ ...entryOf(unfinished), outcome });
    const [none, low, high] = [undefined, 5, 9].map((lowerBound) => having({ status: 'incomplete', lowerBound }));
    const infinite = having({ status: 'infinite', dimension: null, familyDimension: 18 });
    expect([none, low, high, infinite].map((entry) => supersedes(entry, low))).toEqual([false, true, true, true]);
    expect(supersedes(high, infinite)).toBe(false);
    expect(matches(infinite, 'infinite ∞ family 18 dim>1000')).toBe(true);
  });

  test('is filtered by its properties', () => {
    const entry = { ...entryOf(finished), outcome: { status: 'complete', dimension: 13, m: 3, form: 'pos' } };
    expect(['dim>12', 'dim ≥ 13 m=3', 'dimension <= 13', 'axes:6'].filter((query) => !matches(entry, query))).toEqual(
      [],
    );
    expect(['dim>13', 'dim<13', 'dim=13 m=2'].filter((query) => matches(entry, query))).toEqual([]);
    expect(passes(entry, { least: '13', most: '13', m: '3', Form: 'pos. definite', Law: '' }, PROPERTIES)).toBe(true);
    expect(
      [{ least: '14' }, { most: '0' }, { Form: 'none' }].filter((filter) => passes(entry, filter, PROPERTIES)),
    ).toEqual([]);
    expect(passes(entryOf(unfinished), { most: '99' }, PROPERTIES)).toBe(false);
  });
});
