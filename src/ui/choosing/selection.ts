import { create } from 'zustand';
import {
  FIRST_SELECTION,
  splitProblem,
  type ChosenAxes,
  type ChosenSetting,
  type Selection,
  type ShapeEntries,
} from '../../formats/link/selection';
import type { ProblemFile, SettingFile } from '../../formats/problem/problemFile';

export type GroupAction = Extract<ChosenAxes, { kind: 'group' }>;

export const useSelection = create<Selection>(() => FIRST_SELECTION);

/** The shape and the user's gluings name axes, so neither survives a change of axes. */
export function selectAction(action: ChosenAxes): void {
  const { assumed: _assumed, ...setting } = useSelection.getState().setting;
  useSelection.setState({ action, shape: [], shapeIsOpen: 'axes', setting });
}

/** The page completes an action by itself when an answer arrives, and must not undo a click that came just before. */
export function reviseAction(seen: ChosenAxes, revised: ChosenAxes): void {
  if (useSelection.getState().action === seen) selectAction(revised);
}

export function selectShape(shape: ShapeEntries): void {
  useSelection.setState({ shape, shapeIsOpen: undefined });
}

/** Another law or field may have other types, so the shape has to be chosen again. */
export function setSetting(setting: ChosenSetting): void {
  useSelection.setState((old) =>
    JSON.stringify(lawAndFieldOf({ setting })) === JSON.stringify(lawAndFieldOf(old))
      ? { setting }
      : { setting, shape: [], shapeIsOpen: old.shapeIsOpen ?? 'law' },
  );
}

/** The user's gluings are algebras for the old law, and go with it. The tick for the Majorana conditions stays. */
export function selectLaw(law: SettingFile): void {
  const { majorana } = useSelection.getState().setting;
  setSetting({ ...law, ...(majorana && { majorana }) });
}

export function selectProblem(problem: ProblemFile): void {
  const { axes, shape, setting } = splitProblem(problem);
  useSelection.setState({ action: { kind: 'problem', axes }, shape, shapeIsOpen: undefined, setting });
}

/** The part of the setting on which actions, τ-maps and shapes depend. */
export function lawAndFieldOf({ setting: { field, law } }: Pick<Selection, 'setting'>): SettingFile {
  return { field, law };
}
