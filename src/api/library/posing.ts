// What a script asks before it builds.

import {
  describeGroup,
  describeNamedAction,
  type GroupDescription,
  type GroupOptions,
} from '../../catalog/describeGroup';
import { describeLaw, parseLaw, type LawDescription } from '../../formats/law/lawDescription';
import { describeAction, type ActionDescription, type DescribeOptions } from '../../formats/problem/groupShapes';
import type { SettingFile } from '../../formats/problem/problemFile';
import { actionFromInput, isNamed, type ActionInput } from './options';

/** The actions of a group on its involutions, with their τ-maps and shapes. The group is a name or generators. */
export function shapes(group: string, options?: GroupOptions): GroupDescription;
/** The τ-maps and shapes of an action. */
export function shapes(action: Exclude<ActionInput, string>, options?: DescribeOptions): ActionDescription;
export function shapes(given: ActionInput, options?: GroupOptions): GroupDescription | ActionDescription {
  // `names.map(shapes)` passes an index.
  const chosen = typeof options === 'object' ? { ...options } : {};
  if (typeof given === 'string') return describeGroup(given, chosen);
  if (isNamed(given)) return describeNamedAction(given, chosen);
  return describeAction(given instanceof Uint8Array ? actionFromInput(given) : given, chosen);
}

/** What `axial law --json` prints, for a law file or a problem file. By default it is the Monster law. */
export function law(file: SettingFile | string | Uint8Array = {}): LawDescription {
  const isText = typeof file === 'string' || file instanceof Uint8Array;
  return describeLaw(parseLaw(isText ? file : JSON.stringify({ law: 'monster', ...file })));
}
