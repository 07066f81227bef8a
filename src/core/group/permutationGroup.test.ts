import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areConjugate, centraliser, setStabiliser } from './backtrack';
import { StepLimit } from './limits';
import { commute, compose, conjugate, identity, inverse, permutationOrder, permutationPower } from './permutation';
import { fixedRandom, PermutationGroup } from './permutationGroup';
import { allElements, asSet, permutations, smallGroups } from './testing/bruteForce';
import { VectorImages } from './vectorImages';

/** Checks a property of small groups, which is given the group, a list of its elements, and a way to pick from lists. */
function forSmallGroups(check, numRuns = 60) {
  const property = fc.property(smallGroups(8), fc.infiniteStream(fc.nat()), ({ degree, generators }, numbers) => {
    const pick = (list) => list[numbers.next().value % list.length];
    check(PermutationGroup.generatedBy(degree, generators), allElements(degree, generators), pick);
  });
  fc.assert(property, { seed: 1, numRuns });
}

function expectElements(group, elements) {
  expect(group.order).toBe(BigInt(elements.length));
  expect(asSet(group.elements())).toEqual(asSet(elements));
  expect(asSet(allElements(group.degree, group.generators))).toEqual(asSet(elements));
}

describe('permutations', () => {
  it('act on the right', () => {
    expect(compose([1, 0, 2], [0, 2, 1])).toEqual([2, 0, 1]);
    const property = fc.property(permutations(9), permutations(9), (g, h) => {
      expect(conjugate(g, h)).toEqual(compose(compose(inverse(h), g), h));
      expect(permutationPower(g, -1)).toEqual(inverse(g));
      expect(permutationOrder(g)).toBe(allElements(9, [g]).length);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('a stabiliser chain', () => {
  it('holds exactly the products of the generators', () =>
    forSmallGroups((group, elements, pick) => {
      expectElements(group, elements);
      expectElements(group.withBase(identity(group.degree).reverse()), elements);
      expect(allElements(group.degree, group.fewGenerators())).toHaveLength(elements.length);
      const [x, y] = [pick(identity(group.degree)), pick(identity(group.degree))];
      const other = compose(pick(elements), identity(group.degree).with(x, y).with(y, x));
      expect(group.contains(other)).toBe(asSet(elements).has(String(other)));
    }));

  it('gives stabilisers, transporters and normal closures', () =>
    forSmallGroups((group, elements, pick) => {
      const [x, y] = [pick(identity(group.degree)), pick(identity(group.degree))];
      expectElements(
        group.stabiliser(x).stabiliser(y),
        elements.filter((g) => g[x] === x && g[y] === y),
      );
      expect(group.transporter(x, y)?.[x]).toBe(elements.find((g) => g[x] === y)?.[x]);
      const s = pick(elements);
      const conjugates = new Map(elements.map((g) => [String(conjugate(s, g)), conjugate(s, g)]));
      expectElements(group.normalClosure([s]), allElements(group.degree, [...conjugates.values()]));
    }));

  it('draws every element about equally often', () => {
    const group = PermutationGroup.generatedBy(4, [
      [1, 0, 2, 3],
      [1, 2, 3, 0],
    ]);
    const random = fixedRandom();
    const counts = new Map();
    for (let k = 0; k < 4800; k++) {
      const g = String(group.randomElement(random));
      counts.set(g, (counts.get(g) ?? 0) + 1);
    }
    expect(counts.size).toBe(24);
    expect(Math.min(...counts.values())).toBeGreaterThan(140);
  });

  it('refuses a group past the limit on order', () => {
    const cycle = identity(300).map((x) => (x + 1) % 300);
    expect(() => PermutationGroup.generatedBy(300, [cycle, identity(300).with(0, 1).with(1, 0)])).toThrow(
      /limit on the order/,
    );
  });
});

describe('backtrack search', () => {
  it('finds the stabiliser of a set', () =>
    forSmallGroups((group, elements, pick) => {
      const set = identity(group.degree).filter(() => pick([true, false]));
      expectElements(
        setStabiliser(group, set),
        elements.filter((g) => set.every((x) => set.includes(g[x]))),
      );
    }));

  it('finds centralisers, and decides conjugacy', () =>
    forSmallGroups((group, elements, pick) => {
      const [s, t] = [pick(elements), pick(elements)];
      expectElements(
        centraliser(group, [s, t]),
        elements.filter((g) => commute(g, s) && commute(g, t)),
      );
      const conjugates = asSet(elements.map((g) => conjugate(t, g)));
      for (const other of [s, inverse(t), conjugate(t, s)])
        expect(areConjugate(group, other, t, centraliser(group, [t]), new StepLimit(''))).toBe(
          conjugates.has(String(other)),
        );
    }));

  it('finds the greatest image of a vector', () =>
    forSmallGroups((group, elements, pick) => {
      const vector = identity(group.degree).map(() => pick([0, 1]));
      const images = elements.map((g) => g.map((x) => vector[x]).join('')).sort();
      const image = new VectorImages(group, identity(group.degree)).greatest(
        Uint8Array.from(vector),
        new StepLimit(''),
      );
      expect(image.join('')).toBe(images.at(-1));
      expect(
        new VectorImages(group, identity(group.degree)).isGreatest(Uint8Array.from(vector), new StepLimit('')),
      ).toBe(vector.join('') === images.at(-1));
    }));
});
