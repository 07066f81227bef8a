import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { allocate, release } from './storage';

vi.unmock('./storage');

it('reuses a released buffer once, and never one of which only a view was released', () => {
  const data = allocate(5000);
  release({ data: data.subarray(0) });
  expect(allocate(5000).buffer).not.toBe(data.buffer);
  release({ data });
  expect(allocate(5001).buffer).toBe(data.buffer);
  release({ data });
  expect(allocate(5001).buffer).not.toBe(data.buffer);
});

it('gives zeros that overlap no array in use, in any order of allocating and releasing', () => {
  const length = fc.oneof(fc.nat(1200), fc.integer({ min: 4000, max: 7000 }));
  const property = fc.property(fc.array(fc.tuple(length, fc.option(fc.nat())), { minLength: 30 }), (steps) => {
    const live = [];
    steps.forEach(([size, released], k) => {
      const data = allocate(size);
      expect([data.length, data.some(Boolean)]).toEqual([size, false]);
      live.push({ data: data.fill(k + 1), mark: k + 1 });
      if (released !== null) release(live.splice(released % live.length, 1)[0]);
    });
    expect(live.filter(({ data, mark }) => data.some((x) => x !== mark))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
