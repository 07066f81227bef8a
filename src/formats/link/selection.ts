// What has been chosen in the page, which is what a link holds.

import type { Limits } from '../../core/construct/types';
import type { ProblemFile, SettingFile } from '../problem/problemFile';

export type Axes = Pick<ProblemFile, 'name' | 'generators' | 'tau'>;

/** How the user's own group is to act. It restores the form; the problem itself never depends on it. */
export type ShapeRecipe =
  | { readonly kind: 'involutions'; readonly classes: readonly number[] }
  | { readonly kind: 'cosets'; readonly stabilisers: readonly string[] }
  | { readonly kind: 'given' };

/** The field, the law and whatever else a problem says besides its axes and its shape. */
export type ChosenSetting = Omit<ProblemFile, 'format' | 'name' | 'generators' | 'tau' | 'shape'>;
export type ShapeEntries = NonNullable<ProblemFile['shape']>;

export type ChosenAxes =
  | { readonly kind: 'catalog'; readonly id: string }
  /** `axes` is absent until the user has said how the group acts. */
  | { readonly kind: 'group'; readonly text: string; readonly recipe: ShapeRecipe; readonly axes?: Axes }
  | { readonly kind: 'problem'; readonly axes: Axes };

export interface Selection {
  readonly action: ChosenAxes;
  /** Components that it leaves out take their first choice. */
  readonly shape: ShapeEntries;
  /** What has just changed, while the page has yet to choose a shape that suits it. No link holds this. */
  readonly shapeIsOpen?: 'axes' | 'law';
  readonly setting: ChosenSetting;
  readonly stabiliserRule: boolean;
  /** Whether the family of an infinite shape should have a Frobenius form. */
  readonly form?: boolean;
  readonly limits: Limits;
}

/** Without a limit on memory of its own, a run takes one that suits the device. */
export const DEFAULT_LIMITS: Limits = { seconds: 300 };

export const FIRST_SELECTION: Selection = {
  action: { kind: 'catalog', id: 'S4-6+3' },
  shape: [],
  setting: {},
  stabiliserRule: true,
  limits: DEFAULT_LIMITS,
};

/** The Majorana conditions have a meaning for the Monster law, outside characteristic 5. */
export function allowsMajorana({ law = 'monster', field = 'Q' }: SettingFile): boolean {
  return law === 'monster' && !(field !== 'Q' && 'characteristic' in field && field.characteristic === 5);
}

/** What a problem takes of the setting: a tick that has no meaning is kept for later, and not assumed. */
export function posedSetting(setting: ChosenSetting): ChosenSetting {
  const { majorana: _majorana, ...rest } = setting;
  return allowsMajorana(setting) ? setting : rest;
}

export function splitProblem(problem: ProblemFile): { axes: Axes; shape: ShapeEntries; setting: ChosenSetting } {
  const { format: _format, name, generators, tau, shape = [], ...setting } = problem;
  return { axes: { name, generators, tau }, shape, setting };
}

/** The selection that poses a problem. An `action` of the catalogue can stand for the problem's own axes. */
export function selectionPosing(
  problem: ProblemFile,
  options: Pick<Selection, 'stabiliserRule' | 'form'> & { readonly action?: ChosenAxes },
): Selection {
  const { axes, shape, setting } = splitProblem(problem);
  return { ...FIRST_SELECTION, action: { kind: 'problem', axes }, shape, setting, ...options };
}
