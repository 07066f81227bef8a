import { InputError } from '../core/errors';
import { checkPointCount } from '../core/group/limits';
import { identity } from '../core/group/permutation';
import type { GeneratedGroup } from '../core/group/products';
import { parseGroup } from '../formats/group/groupText';
import { CATALOGUE } from './actions';
import { linearGroup, projectiveSymplecticGroup, projectiveUnitaryGroup, weylGroup } from './matrixGroups';
import { SPORADIC_GROUPS } from './sporadicGroups';

export interface NamedGroup extends GeneratedGroup {
  /** In our spelling. */
  readonly name: string;
  readonly notes: readonly string[];
}

/** The group of some maps on 0..degree-1. */
function ofMaps(degree: number, ...maps: ((x: number) => number)[]): GeneratedGroup {
  if (degree < 1) throw new InputError('The number in this name must be at least 1');
  checkPointCount(degree);
  return { degree, generators: maps.map((map) => identity(degree).map(map)) };
}

const cycleOn = (from: number, to: number) => (x: number) => (x < from || x >= to ? x : x + 1 < to ? x + 1 : from);

const cyclic = (n: number) => ofMaps(n, cycleOn(0, n));

const symmetric = (n: number) => (n < 3 ? cyclic(n) : ofMaps(n, cycleOn(0, 2), cycleOn(0, n)));

function alternating(n: number): GeneratedGroup {
  if (n < 3) return ofMaps(n, (x) => x);
  return n === 3 ? cyclic(3) : ofMaps(n, cycleOn(0, 3), cycleOn(1 - (n % 2), n));
}

function dihedral(sides: number): GeneratedGroup {
  if (sides === 2) return parseGroup('(1,2)(3,4), (1,3)(2,4)');
  return sides === 1 ? cyclic(2) : ofMaps(sides, cycleOn(0, sides), (x) => (sides - x) % sides);
}

const named = (name: string, { degree, generators }: GeneratedGroup, ...notes: string[]) => ({
  name,
  degree,
  generators,
  notes,
});

function namedDihedral(n: number): NamedGroup {
  if (n % 2 === 1)
    return named(
      `D${2 * n}`,
      dihedral(n),
      `No dihedral group has order ${n}, so D${n} is taken to be the one of order ${2 * n}.`,
    );
  return named(
    `D${n}`,
    dihedral(n / 2),
    `D${n} is the dihedral group of order ${n}, as in GAP. Write D${2 * n} for that of order ${2 * n}.`,
  );
}

function namedLinear(letters: string, n: number, q: number): NamedGroup {
  const general = letters.includes('G');
  const on = letters === 'L' || letters.startsWith('P') ? 'lines' : letters.startsWith('A') ? 'affine' : 'vectors';
  return named(`${letters === 'PSL' ? 'L' : letters}${n}(${q})`, linearGroup(n, q, { general, on }));
}

function sporadic(name: string): NamedGroup {
  const generators = SPORADIC_GROUPS[name];
  if (!generators) throw new InputError(`${name} is not known by name: give its generators`);
  return named(name, parseGroup(generators));
}

const fromCatalogue = (name: string) =>
  named(name, parseGroup(CATALOGUE.find(({ group }) => group === name)!.generators.join(', ')));

/** A subscript: 5, _5, _{5} or (5). */
const N = String.raw`\s*(?:_\s*)?(?:(\d+)|\(\s*(\d+)\s*\)|\{\s*(\d+)\s*\}|\(\s*IsPermGroup\s*,\s*(\d+)\s*\))`;
/** A dimension and the size of a field: 3(2), _3(2), _{3}(2) or (3, 2). */
const N_Q = String.raw`\s*(?:(?:_\s*)?(?:(\d+)|\{\s*(\d+)\s*\})\s*\(|\(\s*(\d+)\s*,)\s*(\d+)\s*\)`;

type Maker = (letters: string, first: number, second: number) => NamedGroup;

const family = (letters: string, numbers: string, make: Maker) => ({
  pattern: new RegExp(`(${letters})${numbers}`, 'iy'),
  make,
});

/** Tried in order. A maker gets the letters in capitals, and the numbers. */
export const GROUP_FAMILIES = [
  family(String.raw`3\s*[.·]\s*S_?(?:6(?!\d)|\{6\})`, '', () => fromCatalogue('3.S6')),
  family(String.raw`3\s*[.·]\s*A`, N, (_, n) => sporadic(`3.A${n}`)),
  family(String.raw`\(\s*S_?4\s*x\s*S_?3\s*\)\s*&\s*A_?7`, '', () => fromCatalogue('(S4xS3)&A7')),
  family(String.raw`\(\s*S_?5\s*x\s*S_?3\s*\)\s*&\s*A_?8`, '', () => fromCatalogue('(S5xS3)&A8')),
  family('PSL|PGL|AGL|ASL|SL|GL|L', N_Q, namedLinear),
  family('PSU|U', N_Q, (_, n, q) => named(`U${n}(${q})`, projectiveUnitaryGroup(n, q))),
  family('PSp|S', N_Q, (_, n, q) => named(`PSp${n}(${q})`, projectiveSymplecticGroup(n, q))),
  family('Sp', N_Q, (_, n, q) => {
    if (q % 2 === 1) throw new InputError(`Sp${n}(${q}) is not known by name, but PSp${n}(${q}) is`);
    return named(`Sp${n}(${q})`, projectiveSymplecticGroup(n, q));
  }),
  family(String.raw`(?:W|Weyl)\s*\(\s*[A-G]`, String.raw`${N}\s*\)`, (letters, rank) =>
    named(
      `W(${letters.at(-1)}${rank})`,
      letters.endsWith('A') ? symmetric(rank + 1) : weylGroup(letters.at(-1)!, rank),
    ),
  ),
  family('SymmetricGroup|Symmetric|Sym|S', N, (_, n) => named(`S${n}`, symmetric(n))),
  family('AlternatingGroup|Alternating|Alt|A', N, (_, n) => named(`A${n}`, alternating(n))),
  family('DihedralGroup|Dihedral|Dih|D', N, (_, n) => namedDihedral(n)),
  family('MathieuGroup|M', N, (_, n) => sporadic(`M${n}`)),
  family('J', N, (_, n) => sporadic(`J${n}`)),
  family('HJ', '', () => sporadic('J2')),
  family(String.raw`[VK]_?(?:4(?!\d)|\{4\})|Klein(?:\s*(?:4|four))?`, '', () => named('V4', dihedral(2))),
  family(String.raw`Q_?(?:8(?!\d)|\{8\})`, '', () => named('Q8', parseGroup('(1,2,3,4)(5,6,7,8), (1,5,3,7)(2,8,4,6)'))),
  family(String.raw`CyclicGroup|Cyclic|C|Z|(?=\d)`, N, (_, n) => named(`C${n}`, cyclic(n))),
];
