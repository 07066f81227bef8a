// Ways to give a group that cannot be followed here, each with the line that makes GAP or Magma print generators.

import type { GroupSource } from './groupSource';

const pasteInstead = (magma: string) =>
  `Paste what GAP prints for GeneratorsOfGroup(Image(IsomorphismPermGroup(G))); or Magma for Generators(${magma});`;

const REGULAR = 'CosetImage(G, sub<G | >)';

const CONSTRUCTS = {
  presentation: {
    what: 'a group given by a presentation',
    functions: /^(free(abelian)?group|fpgroup|polycyclicgroup|pcgroupcode|factorgroupfpgroupbyrels)$/i,
    advice: pasteInstead(REGULAR),
  },
  matrices: {
    what: 'a matrix group',
    functions: /^(matrix(group)?|[gs][uo](plus|minus)?|omega(plus|minus)?|(general|special)\w+group|gf|[ze])$/i,
    advice: pasteInstead(REGULAR),
  },
  library: {
    what: 'a group from a library',
    functions: /^(one)?(small|transitive|primitive|perfect|atlas|simple)group$/i,
    advice: pasteInstead(REGULAR),
  },
};

export type Construct = keyof typeof CONSTRUCTS;

export function constructOf(word: string): Construct | undefined {
  return (Object.keys(CONSTRUCTS) as Construct[]).find((name) => CONSTRUCTS[name].functions.test(word));
}

export function refuseConstruct(source: GroupSource, construct: Construct, start: number, end = source.at): never {
  const { what, advice } = CONSTRUCTS[construct];
  return source.fail(`This is ${what}, and only permutations can be read`, start, end, advice);
}

export function refuseFunction(source: GroupSource, word: string, start: number): never {
  const [construct, end] = [constructOf(word), start + word.length];
  const what = construct ? `belongs to ${CONSTRUCTS[construct].what}` : 'is neither a known group nor a known function';
  const advice = construct ? CONSTRUCTS[construct].advice : pasteInstead('G');
  return source.fail(`"${word}" ${what}`, start, end, advice);
}

export function refuseProgram(source: GroupSource, start: number, end: number): never {
  const message = 'This statement is part of a program, which cannot be run here';
  return source.fail(message, start, end, pasteInstead('G'));
}
