import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readGroup } from '../../catalog/readGroup';
import { cycleText } from '../../core/group/permutation';
import { PermutationGroup } from '../../core/group/permutationGroup';
import { permutations } from '../../core/group/testing/bruteForce';

function orderOf(text) {
  const { degree, generators } = readGroup(text);
  return Number(PermutationGroup.generatedBy(degree, generators).order);
}

const HEADING = 'Permutation group G acting on a set of cardinality 6\nOrder = 6 = 2 * 3\n';
const FULL_LINE = '( 1, 2, 3)( 4, 5, 6)( 7, 8, 9)(10,11,12)(13,14,15)(16,17,18)(19,20,21)\n';

describe('a transcript', () => {
  it.each([
    ['gap> G := Group((1,2), (1,2,3,4));\nGroup([ (1,2), (1,2,3,4) ])\n', 24],
    ['gap> G := Group((1,2), (1,2,3));;\ngap> Center(G);\nGroup(())\ngap> Orbit(G, 1);\n[ 1, 2, 3 ]\ngap> ', 6],
    [
      'gap> a := (1,2);\n(1,2)\ngap> b := (2,3);\n(2,3)\ngap> a*b;\n(1,3,2)\ngap> Group(a, b);\nGroup([ (1,2), (2,3) ])',
      6,
    ],
    [
      'gap> G := SmallGroup(6,1);\n<pc group of size 6 with 2 generators>\ngap> GeneratorsOfGroup(Image(IsomorphismPermGroup(G)));\n[ (2,3), (1,2,3) ]',
      6,
    ],
    ['gap> G := SymmetricGroup(4);\nSym( [ 1 .. 4 ] )\ngap> H := DerivedSubgroup(G);\nAlt( [ 1 .. 4 ] )', 12],
    ['G := Group((1,2), (1,2,3,4));\nGroup([ (1,2), (1,2,3,4) ])\nSize(G);\n24\nStructureDescription(G);\n"S4"', 24],
    ['G := Group((1,2), (1,2,3,4));;\nn := Size(G);\nk := 3;\nPrint(StructureDescription(G), "#;)\\n");\n', 24],
    ['> G := sub<Sym(4) | (1,2), (2,3)>;\n> #G;\n6\n> GroupName(G);\nS3', 6],
    ['G := Sym(4);\nprint #G;\nH := sub<G | (1,2)>;', 2],
    [`> G := CosetImage(F, H);\n> G;\n${HEADING}    (1, 2)(3, 6)(4, 5)\n    (1, 3, 5)(2, 4, 6)\n> #G;\n6`, 6],
    [`${HEADING}    (1, 2)(3, 6)\n        (4, 5)\n    (1, 3, 5)(2, 4, 6)\n`, 6],
    ['{\n    (1, 2),\n    (1, 2, 3)\n}', 6],
    ['/* S4 on\n four points */\nG := PermutationGroup< 4 | (1,2), /* a 4-cycle */ (1,2,3,4) >;', 24],
    ['PermutationGroup< 4 | (1,2), (1,2,3,4) : Order := 2^3 * 3 >', 24],
    ['a := (1,2,3,4,5);;\nb := (1,2);;\na := (1,2,3,4);;', 24],
    ['a := (1,2)\n(3,4);', 2],
    ['(1,2)\n(3,4)', 4],
    [`${FULL_LINE}( 1, 2)( 4, 5)( 7, 8)(10,11)(13,14)(16,17)(19,20)`, 6],
    ['p := (1,2);; q := (1,2,3,4);; G := Group(p, p^q);;', 6],
    ['a := (1,2);; b := (2,3);; c := (3,4);; G := Group(a*b, b*c);;', 12],
    ['G<a,b> := PermutationGroup<4 | (1,2), (1,2,3,4)>; H := sub<G | (a,b), G.2^2>;', 12],
    ['gens := [(1,2), (1,2,3,4)];; G := Group(gens);; H := Subgroup(G, [gens[2]^-1]);;', 4],
    ['a := (1,2);; b := (2,3);; c := (3,4);; gens := [a*b, b*c];;', 12],
    ['SymmetricGroup([1..4])', 24],
    ['n := 5;; G := AlternatingGroup([2..n]);;', 12],
    ['DirectProduct(SymmetricGroup(3), SymmetricGroup(3))', 36],
    ['A := Group((1,2));; DirectProduct([A, A, Alt(4)]);', 48],
    ['```gap\n\x1b[1m\x1b[34mgap> \x1b[0mG := Group((1,2));\nGroup([ (1,2) ])\n```', 2],
    ['S4 # on four points', 24],
    ['(1,2)#first\n(2,3)', 6],
    ['12 1 4 2\n2\n1\n3\n4\n2\n3\n4\n1\n', 24],
    ['12 1 3 1\n2 1 3\npermutation degree=3\n2 3 1', 6],
  ])('%j gives order %i', (text, order) => {
    expect(orderOf(text)).toBe(order);
    expect(orderOf(`\ufeff${text.replaceAll('\n', ' \r\n')}`)).toBe(order);
  });

  it.each([
    ['a := (1,2);; a := (1,3);;', 'a is assigned twice'],
    ['G := Sym(4); H := sub<G | (1,2)>;', 'The last, H, was taken'],
    ['G := Sym(4); DerivedSubgroup(G);', 'DerivedSubgroup was passed over'],
    ['DirectProduct(DihedralGroup(4), Sym(3))', 'Write D8'],
  ])('%j comes with a note', (text, note) => {
    expect(readGroup(text).notes).toEqual([expect.stringContaining(note)]);
  });

  it.each([
    [`${FULL_LINE}(22,23,24)\n( 1, 2)( 4, 5)`, /rest of the one above \(line 2.*commas/],
    ['(1,2)\n    (3,4)', /rest of the one above/],
    [`${HEADING}(1, 2)(3, 6)\n(4, 5)\n(1, 3, 5)(2, 4, 6)`, /states the order 6, but its generators give 48/],
    [HEADING, /printed no generators/],
    ['C3#S4', /give its generators/],
    ['(C2xC2)#S3', /give its generators/],
    ['F := FreeGroup(2);;\nG := F / [F.1^2, F.2^3];;', /presentation.*IsomorphismPermGroup/],
    ['G := Group< a, b | a^2, b^3, (a*b)^4 >;', /presentation/],
    ['<a, b | a^2, b^3>', /presentation/],
    ['G := Group([[1,1],[0,1]] * Z(3)^0, [[0,1],[1,0]] * Z(3)^0);;', /matrix group.*IsomorphismPermGroup/],
    ['G := MatrixGroup< 2, GF(3) | [1,1, 0,1], [0,1, 1,0] >;', /matrix group/],
    ['sub<GL(2,5) | [1,2,3,4]>', /matrix group/],
    ['Group([[0,1],[1,0]], [[0,-1],[1,0]])', /matrix group/],
    ['Group([[0,0,1],[1,0,0],[0,1,0]])', /matrix group/],
    ['SU(3,2)', /matrix group/],
    ['1 2 2 2\n01\n10', /matrix group/],
    ['SmallGroup(24,12)', /library.*IsomorphismPermGroup/],
    ['Intersection(AlternatingGroup(5), Group((1,2)))', /"Intersection".*IsomorphismPermGroup/],
    ['G := Sym(4); G := DerivedSubgroup(G);', /"DerivedSubgroup"/],
    ['a := (1,2);; NormalClosure(Sym(3), Group(a));', /"NormalClosure"/],
    ['gens := [(1,2)];; Add(gens, (2,3)); G := Group(gens);', /part of a program/],
    ['gens := [(1,2)];; gens[2] := (2,3); G := Group(gens);', /no such generator/],
    ['for i in [1..3] do a := (1,2); od;', /part of a program/],
    ['G := Sym(4); H := sub<G | G.1>;', /may have other generators/],
    ['a := (1,2);; b := (2,3);; a*b, b*a', /into Group/],
    ['Group(a1, a2)', /Expected a permutation/],
    ['Group((1,2)), (3,4)', /cannot follow a group/],
    ['(1,2) /* (3,4)', /never closed/],
    ['12 1 4 2\n2\n1\n3\n4\n', /rest of permutation 2 of this MeatAxe file/],
    [`a := [(1,2)];${'a := [a, a];'.repeat(40)} Group(a)`, /at most 1000 generators/],
  ])('%j is refused', (text, message) => {
    expect(() => readGroup(text)).toThrow(message);
  });
});

it.skipIf(spawnSync('gap', ['--version']).error)('works out words, and reads long lines, as GAP does', () => {
  const word = fc.letrec((tie) => ({
    word: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', 'G.1'),
      fc.tuple(tie('word'), fc.constantFrom('*', '/'), tie('word')).map((parts) => parts.join('')),
      fc.tuple(tie('word'), tie('word')).map(([u, v]) => `(${u})^(${v})`),
      fc.tuple(tie('word'), fc.integer({ min: -9, max: 9 })).map(([u, n]) => `(${u})^${n}`),
      fc.tuple(tie('word'), tie('word')).map(([u, v]) => `Comm(${u}, Inverse(${v}))`),
    ),
  })).word;
  const texts = fc
    .sample(fc.tuple(permutations(60), permutations(60), word), { seed: 8, numRuns: 30 })
    .map(([a, b, w]) => `a := ${cycleText(a)};; b := ${cycleText(b)};; G := Group(b, a);; H := Group(${w}, (1,60));;`);
  const input = texts.map((text) => `${text} Print(H, "\\n@\\n");`).join('\n');
  const printed = spawnSync('gap', ['--bare', '-q', '-b'], { input, encoding: 'utf8' }).stdout.split('@');
  texts.forEach((text, k) => expect(readGroup(text).generators).toEqual(readGroup(printed[k]).generators));
});
