import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readGroup } from '../../catalog/readGroup';
import { parseSubgroup } from '../../formats/group/groupText';
import { cosetAction } from './cosets';
import { orbits } from './orbits';
import { conjugate } from './permutation';
import { PermutationGroup } from './permutationGroup';
import { subgroupClasses } from './subgroups';
import { allElements, asSet, smallGroups } from './testing/bruteForce';

function named(name) {
  const { degree, generators } = readGroup(name);
  return PermutationGroup.generatedBy(degree, generators);
}

describe('classes of subgroups', () => {
  // From GAP's ConjugacyClassesSubgroups.
  it.each(
    Object.entries({ C1: 1, Q8: 6, 'C2^4': 67, A5: 9, S3xS3: 22, S5: 19, 'L3(2)': 15, A6: 22, S6: 56, 'L2(11)': 16 }),
  )('of %s number %i', (name, count) => expect(subgroupClasses(named(name))).toHaveLength(count));

  it('have names', () => {
    const names = (name) =>
      subgroupClasses(named(name)).map((subgroup) => subgroup.name + (subgroup.normal ? '*' : ''));
    expect(names('S4').sort()).toEqual(['1*', 'A4*', 'C2', 'C2', 'C3', 'C4', 'D8', 'S3', 'S4*', 'V4', 'V4*']);
    expect(['C4xC6', 'C2^3', 'C3xC5', 'SL2(3)', 'C2xS3', 'S4xS3'].map((name) => names(name)[0])).toEqual([
      'C12xC2*',
      'C2^3*',
      'C15*',
      'SL2(3)*',
      'D12*',
      'order 144*',
    ]);
  });

  it('are not listed for a large group', () => expect(() => subgroupClasses(named('M11'))).toThrow(/order up to 2600/));
});

describe('an action on cosets', () => {
  it('has the given stabiliser, and its core as kernel', () => {
    const property = fc.property(smallGroups(7), fc.nat(), ({ degree, generators }, k) => {
      const elements = allElements(degree, generators);
      fc.pre(elements.length <= 200);
      const h = elements[k % elements.length];
      const subgroup = asSet(allElements(degree, [h]));
      const core = elements.filter((s) => elements.every((g) => subgroup.has(String(conjugate(s, g)))));
      const action = cosetAction(PermutationGroup.generatedBy(degree, [...generators, h]), [[h]]);
      expect(action.kernelOrder).toBe(BigInt(core.length));
      expect(orbits(action.degree, action.generators).map(({ length }) => length)).toEqual([
        elements.length / subgroup.size,
      ]);
      expect(action.generators.at(-1)[0]).toBe(0);
    });
    fc.assert(property, { seed: 2, numRuns: 50 });
  });

  it('allows repeats and fixed points', () => {
    const group = named('S4');
    const { degree, generators, kernelOrder } = cosetAction(group, [
      group.generators,
      ...['(1,2),(1,3,2,4)', '(1,2),(1,3,2,4)'].map((text) => parseSubgroup(text, 4)),
    ]);
    expect(orbits(degree, generators).map(({ length }) => length)).toEqual([1, 3, 3]);
    expect(kernelOrder).toBe(4n);
  });

  it('refuses a foreign element, and too many cosets', () => {
    expect(() => cosetAction(named('A4'), [[[1, 0, 2, 3]]])).toThrow('(1,2) does not lie in the group.');
    expect(() => cosetAction(named('M24'), [[]])).toThrow('244823040 axes, and the limit is 2000');
  });
});
