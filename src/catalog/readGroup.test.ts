import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cycleText } from '../core/group/permutation';
import { PermutationGroup } from '../core/group/permutationGroup';
import { permutations } from '../core/group/testing/bruteForce';
import { GroupTextError, parseSubgroup } from '../formats/group/groupText';
import { readGroup } from './readGroup';

function orderOf(text) {
  const { degree, generators } = readGroup(text);
  return Number(PermutationGroup.generatedBy(degree, generators).order);
}

function faultIn(text) {
  try {
    readGroup(text);
  } catch (error) {
    expect(error).toBeInstanceOf(GroupTextError);
    return {
      message: error.message,
      marked: text.slice(error.offset, error.offset + error.length),
      offset: error.offset,
    };
  }
  throw new Error(`${text} was accepted`);
}

const NAMES = String.raw`S5=120; Sym(5)=120; A_6=360; A_{7}=2520; Alt(4)=12; S₄=24; $\mathrm{S}_4 \times S_3$=144; S1=1; A2=1; A3=3; 1=1
  D8=8; D_10=10; D5=10; D4=4; D2=2; C2^3=8; 2^4=16; C2³=8; (C2xC3)^2=36; Z6=6; V4=4; Q8=8; S3xS3=36; S3×S3=36; S3 * C2=12; 2 x S4=48
  S3 wr C2=72; C2≀V4=64; C2 wr (1x1)=4; L3(2)=168; L_2(8)=504; PSL(2,7)=168; PSL(2, 9)=360; PGL(2,7)=336; SL(2,3)=24; GL(2,3)=48; AGL(1,8)=56
  ASL(2,3)=216; L3(4)=20160; L2(2)=6; GL(1,5)=4; SL(1,5)=1; U3(3)=6048; U3(4)=62400; PSU(3,5)=126000; U4(2)=25920; U4(3)=3265920; U5(2)=13685760
  PSp(4,3)=25920; S4(4)=979200; Sp6(2)=1451520; S8(2)=47377612800; M11=7920; M12=95040; M22=443520; M23=10200960; M24=244823040; J2=604800
  W(A3)=24; W(B3)=48; W(D4)=192; W(D5)=1920; W(G2)=12; W(F4)=1152; W(E6)=51840; W(E_7)=2903040; W(E8)=696729600; 3.S6=2160; 3.A6=1080; 3·A_7=7560; (S4xS3)&A7=72
  (S5×S3)∩A8=360; SymmetricGroup(4)=24; DihedralGroup(IsPermGroup, 8)=8; MathieuGroup(11)=7920`;

describe('a name', () => {
  it.each(NAMES.split(/[;\n]\s*/).map((entry) => entry.split('=')))('%s has order %s', (name, order) => {
    expect(orderOf(name)).toBe(Number(order));
    if (order.length < 7)
      expect(readGroup(`\ufeff G := ${name.toLowerCase()} ;\r\n`)).toEqual(readGroup(name.toUpperCase()));
  });

  it('says which dihedral group is meant', () => {
    expect(readGroup('d8')).toMatchObject({ name: 'D8', degree: 4, notes: [expect.stringContaining('order 8')] });
    expect(readGroup('D5')).toMatchObject({ name: 'D10', notes: [expect.stringContaining('order 10')] });
  });
});

describe('generators', () => {
  it.each([
    '(1,2)(3,4), (1,2,3,4,5)',
    '(1 2) (3 4); (1 2 3 4 5)',
    '(1,2)(3,4)\r\n(1,2,3,4,5)\r\n',
    '(12)(34), (12345)',
    '(0,1)(2,3), (0,1,2,3,4)',
    '⟨(1,2)(3,4), (1,2,3,4,5)⟩',
    '{（1，2）(3,4),\u00a0(1,2,3,4,5)}',
    '[2,1,4,3], [2,3,4,5,1]',
    '[2 1 4 3 5] [2 3 4 5 1]',
    '[[1,0,3,2,4],[1,2,3,4,0]]',
    '2 1 4 3 5\n2 3 4 5 1',
    'Group([ ( 1, 2)( 3, 4), ( 1, 2, 3, 4, 5) ])',
    'gap> G := Group( (1,2) # the first\n> (3,4),\n>   (1,2,3,\\\n4,5) );;',
    'group([PermList([2,1,4,3]), (1,2,3,4,5),]);',
    'a := (1,2)(3,4);;\nb := (1,2,3,4,5);;\nc := (1,2);;\nG := Group(a, b);',
    'a = (1,2)(3,4)\nb = (1,2,3,4,5)',
    '> G<a,b> := PermutationGroup< 5 | (1,2)(3,4), (1,2,3,4,5) >;',
    'PermutationGroup<5 |\n  \\[2,1,4,3,5],\n  \\[2,3,4,5,1]\n>;',
    'H := sub<Sym(5) | Sym(5)!(1,2)(3,4), [2,3,4,5,1]>; // A5',
    'Permutation group G acting on a set of cardinality 5\nOrder = 60 = 2^2 * 3 * 5\n    (1, 2)(3, 4)\n    (1, 2, 3,\n        4, 5)',
  ])('are read from %j', (text) => {
    expect(readGroup(text)).toMatchObject({
      degree: 5,
      generators: [
        [1, 0, 3, 2, 4],
        [1, 2, 3, 4, 0],
      ],
    });
  });

  it('keep a stated number of points, and may be trivial', () => {
    expect(readGroup('PermutationGroup<4 | (1,2), Id($)>').generators).toEqual([
      [1, 0, 2, 3],
      [0, 1, 2, 3],
    ]);
    expect(['()', 'Group(())', 'Group([], ())'].map(orderOf)).toEqual([1, 1, 1]);
    expect(['', '1', '()'].map((text) => parseSubgroup(text, 2))).toEqual([[[0, 1]], [[0, 1]], [[0, 1]]]);
    expect(() => parseSubgroup('(1,3)', 2)).toThrow('the group acts on 2 points');
  });

  it('come with a note where the reading was a choice', () => {
    expect(['(0,1)', '(12)', '(1,2)\n(3,4)', '(1,2)(3,4)'].map((text) => readGroup(text).notes.join())).toEqual([
      expect.stringContaining('counted from 0'),
      expect.stringContaining('Each digit'),
      expect.stringContaining('Each line'),
      '',
    ]);
  });

  it('survive a backslash or a line break anywhere that GAP puts one', () => {
    const property = fc.property(
      fc.array(permutations(12), { minLength: 1, maxLength: 3 }),
      fc.nat(),
      (generators, k) => {
        const text = `Group([ ${generators.map(cycleText).join(', ')}, (1,12) ])`;
        const at = k % text.length;
        for (const broken of [`${text.slice(0, at)}\\\r\n${text.slice(at)}`, text.replaceAll(/[,)]/g, '$&\n  ')])
          expect(readGroup(broken).generators.slice(0, -1)).toEqual(generators);
      },
    );
    fc.assert(property, { seed: 6 });
  });
});

describe('a fault', () => {
  it.each(
    [
      ['', '', /Expected the name of a group/],
      ['(1,2)(2,3)', '2', /point 2 occurs twice.*\(character 7\)/],
      ['(1,2),\n(3,x)', 'x', /found "x" \(line 2, character 4\)/],
      ['(1,2),(3,4', '(', /never closed \(character 7\)/],
      ['Group([(1,2)', '[', /never closed/],
      ['(1,2))', ')', /Expected a comma/],
      ['(1,-2)', '-', /cannot be negative/],
      ['[1,3,3]', '3', /no permutation: 3 occurs twice/],
      ['[1,4,2]', '4', /no permutation: it holds 4, but its length is 3/],
      ['(1,99999999999999999999)', '99999999999999999999', /at most 2000 points/],
      ['sub<Sym(3) | (1,4)>', '4', /acts on 3 points/],
      ['Group(a)', 'a', /Expected a permutation/],
      ['Group((1,2)); Group((1,3))', 'Group', /end of the text/],
      ['[[(1,2),(3,4)],[(1,2,3)]]', '(', /side by side/],
      ['S3 x Foo', 'Foo', /not the name of a known group/],
      ['S3 x L2(6)', 'L2(6)', /no field of 6 elements/],
      ['2^4:A5', ':', /does not determine a group/],
      ['S0', 'S0', /at least 1/],
      ['W(E9)', 'W(E9)', /no root system E9/],
      ['M13', 'M13', /not known by name/],
      ['S999999999999', 'S999999999999', /more than 2000 points/],
      ['C2^99999999999', 'C2^99999999999', /more than 2000 points/],
      ['C1500 x C501 x C2', 'C501', /more than 2000 points/],
      ['L99(2)', 'L99(2)', /more than 2000 points/],
      ['['.repeat(5000), '[', /nested only 20 deep/],
      ['(1,2),'.repeat(1001), '(', /at most 1000 generators/],
      [' '.repeat(1_000_001), ' ', /limit is 1000000/],
    ].map(([text, marked, message]) => ({ title: text.slice(0, 30), text, marked, message })),
  )('in $title is named and marked', ({ text, marked, message }) => {
    expect(faultIn(text)).toMatchObject({ marked, message: expect.stringMatching(message) });
  });

  it('is the only other outcome, whatever the text', () => {
    const pieces = [
      ...'()[]<>{},;|!^x*_\\#$.:-= \n\r',
      ...'0 1 2 3 12 2001 1e3 ² ₃ × 😀 (1,2) [2,1] Group( sub<Sym(3)| PermutationGroup<4| a:= a S A D L U W(E PSL Sp M wr Id($) gap>'.split(
        ' ',
      ),
    ];
    const texts = fc.oneof(
      fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((chosen) => chosen.join('')),
      fc
        .tuple(
          fc.constantFrom('G := Group([ (1,2)(3,4), (2,3) ]);', 'sub<Sym(4) | [2,1,3,4]>', '(S3 x L2(4))^2 wr C2'),
          fc.nat(30),
          fc.nat(2),
          fc.constantFrom(...pieces),
        )
        .map(([text, at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut)),
      fc.string({ unit: 'binary', maxLength: 8 }),
    );
    const property = fc.property(texts, (text) => {
      let group;
      try {
        group = readGroup(text);
      } catch (error) {
        return (
          error instanceof GroupTextError &&
          error.offset >= 0 &&
          error.length >= 0 &&
          error.offset + error.length <= text.length
        );
      }
      return group.generators.every(
        (g) => g.length === group.degree && g.toSorted((a, b) => a - b).every((x, k) => x === k),
      );
    });
    fc.assert(property, { seed: 7, numRuns: 4000 });
  });
});
