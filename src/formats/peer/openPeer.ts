// Opens the JSON of the Magma packages DecompAlgs and AxialAlgebras. docs/peers.md says what is taken from a file.

import type { OnProgress } from '../../core/algebra/analysis/analysis';
import { pairTypes } from '../../core/algebra/analysis/pairTypes';
import { check } from '../../core/algebra/check';
import { checkAxioms } from '../../core/algebra/verify/verify';
import { CheckFailure, orFailure } from '../../core/errors';
import { directSum } from '../../core/group/permutation';
import { PermutationGroup } from '../../core/group/permutationGroup';
import type { Problem } from '../../core/shape/problem';
import { wordsOfBasis } from '../../core/study/bare/wordsOfBasis';
import { inWordBasis } from '../../core/study/derived/rebase';
import type { Saved } from '../algebra/algebraFile';
import { savedAsGiven } from '../algebra/derived';
import { VectorReader } from '../algebra/readConstants';
import { PEER_CLASS, peekAt } from '../fileKind';
import { resolveSetting } from '../law/resolveSetting';
import { faultOfAxes, withIdempotentBasisVectors } from '../table/axesOfTable';
import { fieldOfTable, numberedNames, type Opened } from '../table/bareTable';
import { problemOfAxes } from '../table/problemOfAxes';
import { checkLaw } from '../table/witnesses';
import { JsonValue } from '../text/jsonValue';
import { isText, type FileInput } from '../text/text';
import { parseMagmaJson } from './magmaJson';
import { readPackage, type PeerAlgebra } from './packages';
import { constantsAndAction, rowsIn, structureOf } from './peerAction';
import { lawsOf } from './peerLaw';
import { countedFromOne } from '../text/numbering';

/** A file of those packages has the key "class", and ours have "format". */
export function isPeerFile(input: FileInput): boolean {
  if (!isText(input)) return typeof input === 'object' && input !== null && 'class' in input && !('format' in input);
  const text = peekAt(input);
  return PEER_CLASS.test(text) && !/"\s*format\s*"\s*:/i.test(text);
}

/** Stated types are compared only for the Monster law over Q, where everyone gives them the same names. */
function checkStated({ stated }: PeerAlgebra, problem: Problem<unknown>, isMonsterOverQ: boolean): void {
  if (!stated) return;
  const { degree, generators, tau } = problem.action;
  const both = stated.elements.map((element, k) => directSum([element, generators[k]]));
  const graph = PermutationGroup.generatedBy(stated.elements[0].length + degree, both);
  for (const { axis, element } of stated.tau) {
    if (tau[axis].length === 1 && !graph.contains(directSum([element, tau[axis][0]])))
      throw new CheckFailure(`The Miyamoto map of axis ${axis + 1} is not the one that "tau" gives.`);
  }
  const typeOf = pairTypes(problem);
  for (const { axes, type } of isMonsterOverQ ? stated.shape : []) {
    if (!axes.some((a) => axes.some((b) => a !== b && typeOf(a, b).algebra.type === type.toUpperCase())))
      throw new CheckFailure(`Axes ${countedFromOne(axes).join(', ')} do not generate the algebra that "shape" gives.`);
  }
}

/** Undefined if the axes do not close up, or do not generate the algebra. */
function asResult(
  peer: PeerAlgebra,
  { own, named }: ReturnType<typeof lawsOf>,
  onProgress?: OnProgress,
): Saved | undefined {
  const { field, source, dimension } = peer;
  const { law } = resolveSetting({ field, law: named ?? own });
  const closed = constantsAndAction(law, peer);
  if (!closed) return undefined;
  const { constants, action } = closed;
  const reader = new VectorReader(law.field, dimension);
  const gram = peer.form && { rows: rowsIn(reader, peer.form, 'the form'), scalars: reader.scalars };
  onProgress?.('the basis', 0);
  const words = peer.keepsBasis && wordsOfBasis(law.field, constants);
  const rebased = words
    ? { algebra: { ...constants, words }, form: gram }
    : orFailure(() => inWordBasis(law.field, constants, gram));
  if (rebased instanceof CheckFailure) return undefined;
  const { algebra, form } = rebased;

  const { problem, file } = problemOfAxes(algebra, action, { name: `From ${source}`, field, named }, () => {
    // A pair that is not on our list is either a fault in the constants, or an algebra that the list lacks.
    checkAxioms({ law, action, shape: [], assumed: [] }, algebra, onProgress);
    return own;
  });
  const { analysis } = check(problem, algebra, { form, onProgress });
  checkStated(peer, problem, file.law === 'monster' && field === 'Q');
  return savedAsGiven(file, { algebra, analysis });
}

/**
 * The algebra is checked like one of ours, and comes with no claim to be the largest of its shape. It is a bare table if
 * it has no law or no shape; its axes must then still obey any law that it states.
 */
export function openPeer(peer: PeerAlgebra, onProgress?: OnProgress): Opened {
  const laws = peer.law && peer.axes.size > 0 ? lawsOf(peer.field, peer.law) : undefined;
  const saved = laws && asResult(peer, laws, onProgress);
  if (saved) return { saved };
  const names = peer.names ?? numberedNames(peer.dimension);
  const table = { field: peer.field, names, structure: structureOf(fieldOfTable(peer), peer) };
  const fault = faultOfAxes(table);
  if (fault) throw new CheckFailure(fault);
  if (laws) checkLaw(table, resolveSetting({ field: peer.field, law: laws.own }).law, onProgress);
  return { table: peer.axes.size > 0 || peer.names ? table : withIdempotentBasisVectors(table) };
}

export function readPeerFile(input: FileInput, maxBytes: number): PeerAlgebra {
  return readPackage(isText(input) ? parseMagmaJson(input, maxBytes) : new JsonValue(input));
}
