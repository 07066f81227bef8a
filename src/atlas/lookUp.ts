import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { groupOf } from '../core/shape/axes';
import { canonicalAction } from '../core/shape/canonical';
import type { AxisAction } from '../core/shape/problem';
import { Shapes } from '../core/shape/shapes';
import { shapeOfFile } from '../formats/problem/groupShapes';
import type { ProblemFile } from '../formats/problem/problemFile';
import { resolveAction } from '../formats/problem/resolveProblem';
import type { AtlasAction } from './record';
import { axisCountOf } from './stored';

/** The same for isomorphic actions, whatever their numbering and their generators. */
export const actionKeyOf = (action: AxisAction): string =>
  bytesToHex(sha256(utf8ToBytes(canonicalAction(action).key))).slice(0, 20);

/** The action of the atlas that is isomorphic to this one. */
export function isomorphicAction(actions: readonly AtlasAction[], own: AxisAction): AtlasAction | undefined {
  const alike = actions.filter((one) => axisCountOf(one) === own.degree && BigInt(one.order) === groupOf(own).order);
  const key = alike.length > 0 && actionKeyOf(own);
  return alike.find((one) => one.key === key);
}

/** Whether a problem is one for the Monster law over Q, with nothing assumed. */
export const isInAtlasSetting = ({ field = 'Q', law = 'monster', assumed = [], majorana }: ProblemFile): boolean =>
  field === 'Q' && law === 'monster' && assumed.length === 0 && !majorana;

/**
 * The action that is isomorphic to that of a problem, and the id that its shape has there. The problem must have its
 * τ-map and its whole shape.
 */
export function lookUp(
  actions: readonly AtlasAction[],
  problem: ProblemFile,
): { action: AtlasAction; id: string } | undefined {
  const { action: own, setting } = resolveAction(problem);
  if (!own || !isInAtlasSetting(problem)) return undefined;
  const action = isomorphicAction(actions, own);
  if (!action) return undefined;
  const shapes = new Shapes(own, setting.algebras);
  return { action, id: `${action.id}.${shapes.label(shapeOfFile(shapes.graph, problem.shape ?? []))}` };
}
