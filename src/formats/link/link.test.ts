import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../core/errors';
import { FIRST_SELECTION } from './selection';
import { fitsInLink, readLink, resultLink, writeLink } from './link';
import { MOST_UNPACKED_BYTES, packForLink } from './packing';

const axes = {
  name: 'S₃ & <b>“3”</b>',
  generators: [
    [2, 1, 3],
    [2, 3, 1],
  ],
  tau: [{ axis: 1, image: [1, 3, 2] }],
};
const shape = [{ pair: [1, 2], type: '3A' }];

describe('links of version 1', () => {
  test('an empty address is the first selection', () => {
    for (const hash of ['', '#', '#/', '#/?v=1'])
      expect(readLink(hash)).toEqual({ view: '', selection: FIRST_SELECTION });
  });

  test('a link that is retyped, or copied from HTML, poses the same question or is refused', () => {
    const hash = '#/?v=1&action=S4-6&shape=1-2:3C&rule=off&form=on';
    for (const other of [hash.replaceAll('&', '&amp;'), '#/?V=1&Action=S4-6&SHAPE=1-2:3C&Rule=OFF&form=On'])
      expect(readLink(other)).toEqual(readLink(hash));
    expect(readLink('#/?v=1&rule=on&form=off')).toEqual(readLink('#/?v=1'));
    expect(() => readLink('#/?v=1&rule=off.')).toThrow('“rule=off.”');
    expect(() => readLink(hash.slice(0, -1))).toThrow('“form=o”');
  });

  test('an action of the catalogue is readable', () => {
    const hash = '#/survey?v=1&action=S4-6+3&shape=1-2:3A,1-7:4B&rule=off&seconds=none&megabytes=2.5';
    const { view, selection } = readLink(hash);
    expect(selection).toEqual({
      action: { kind: 'catalog', id: 'S4-6+3' },
      shape: [...shape, { pair: [1, 7], type: '4B' }],
      setting: {},
      stabiliserRule: false,
      limits: { megabytes: 2.5 },
    });
    expect(writeLink(view, selection)).toBe(hash);
  });

  test('a result has an address, with a selection or alone', () => {
    const result = '0123456789abcdef'.repeat(2);
    expect(readLink(writeLink('', FIRST_SELECTION, result))).toEqual({ view: '', selection: FIRST_SELECTION, result });
    expect(readLink(resultLink(result))).toEqual({ view: '', result });
    expect(() => readLink(resultLink(result.slice(1)))).toThrow('cut short');
  });

  test('separators that were escaped on the way still read', () => {
    expect(readLink('#/?v=1&action=S4-6%2B3&shape=1-2%3A3A%2C1-7%3A4B')).toEqual(
      readLink('#/?v=1&action=S4-6+3&shape=1-2:3A,1-7:4B'),
    );
  });

  test('packed data that was once written keeps its meaning', () => {
    const { selection } = readLink(
      '#/?v=1&shape=1-2:3C&data=FYtBCoUwDAXv8tYBqd15DZcli8APpaIVasUPJXc3rh7MzBu4tPdSM5aBXZ5vtrP9pGJBmCLMCPLX6xNVDnW8RhCyVm3Sz-YmpZkCRSbfSIGZ0OV2PvxaPAiEckj2c_KOZjY2ewE',
    );
    expect(selection.setting).toEqual({ law: { jordan: '1/3' } });
    expect(selection.action).toEqual({ kind: 'problem', axes: { ...axes, name: 'S3' } });
  });

  test.each([
    { kind: 'problem', axes },
    { kind: 'group', text: 'G := Group([(1,2),\n(1,2,3)]);', recipe: { kind: 'cosets', stabilisers: ['(1,2)'] }, axes },
    { kind: 'group', text: 'S(', recipe: { kind: 'involutions', classes: [] } },
    { kind: 'catalog', id: 'A5-15' },
  ])('a selection of kind $kind comes back with its setting', (action) => {
    const setting = { field: { characteristic: 101 }, law: { ising: ['1/4', '1/32'] } };
    const selection = { ...FIRST_SELECTION, action, shape, setting };
    expect(readLink(writeLink('', selection)).selection).toEqual(selection);
  });

  test('any name of a type comes back', () => {
    const roundTrip = fc.property(fc.string({ minLength: 1, unit: 'grapheme' }), (type) => {
      const selection = { ...FIRST_SELECTION, shape: [{ pair: [1, 2], type }] };
      expect(readLink(writeLink('', selection)).selection).toEqual(selection);
    });
    fc.assert(roundTrip, { seed: 1 });
  });

  test.each([
    ['#/?v=2', /version 2/],
    ['#/?shape=1-2', /“1-2”/],
    ['#/?seconds=-1', /seconds/],
    ['#/?action=%E0', /damaged/],
    [`#/?data=${packForLink(JSON.stringify({ axes })).slice(0, 30)}`, /cut short/],
    [`#/?data=${packForLink(JSON.stringify({ axes: { generators: [[1, 1]] } }))}`, /permutation/],
    [`#/?data=${packForLink(JSON.stringify({ group: { text: 'S4' } }))}`, /how its group acts/],
  ])('%s is refused with its cause', (hash, cause) => {
    expect(() => readLink(hash)).toThrow(cause);
  });

  test('a selection too large for an address is left out whole', () => {
    const selection = {
      ...FIRST_SELECTION,
      action: { kind: 'problem', axes: { ...axes, name: 'x'.repeat(1e7) } },
      shape,
    };
    expect(fitsInLink(selection)).toBe(false);
    expect(writeLink('library', selection)).toBe('#/library?v=1');
  });

  test('data that unpacks past the limit is refused', () => {
    expect(() => readLink(`#/?data=${packForLink(' '.repeat(MOST_UNPACKED_BYTES + 1))}`)).toThrow(/more than 32 MB/);
  });

  test('a link damaged anywhere gives a selection or an InputError', () => {
    const hash = writeLink('', { ...FIRST_SELECTION, action: { kind: 'problem', axes }, shape });
    const damage = fc.property(fc.nat(hash.length), fc.nat(5), fc.string({ maxLength: 3 }), (at, lost, junk) => {
      try {
        expect(readLink(hash.slice(0, at) + junk + hash.slice(at + lost)).selection.action.kind).toMatch(
          /catalog|problem/,
        );
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(damage, { seed: 2, numRuns: 500 });
  });
});
