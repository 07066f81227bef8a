// A group of the user's own is kept with its axes and its shape, while another is selected or its text is being changed.
import { create } from 'zustand';
import { CoreWorker } from '../../../workers/client';
import type { ShapeRecipe, Selection } from '../../formats/link/selection';
import { drafts } from '../state/kept';
import { lawAndFieldOf, selectAction, useSelection, type GroupAction } from './selection';
import { edit } from './typing';

export const EMPTY_RECIPES: { readonly [K in ShapeRecipe['kind']]: ShapeRecipe } = {
  involutions: { kind: 'involutions', classes: [] },
  cosets: { kind: 'cosets', stabilisers: [] },
  given: { kind: 'given' },
};

interface OwnGroup extends Pick<Selection, 'shape' | 'setting'> {
  readonly action: GroupAction;
}

const TEXT = '/group text';
/** The last one for which the user got as far as axes. */
const WITH_AXES = '/group with axes';

/** What is in the box, until it has reached the selection. */
export const useTypedGroup = create<string | undefined>(() => undefined);

const comparer = new CoreWorker();

/** The link holds the group that is selected, so only one that is left need be kept. */
export function followOwnGroup(): void {
  useSelection.subscribe((now, { action, shape, setting, shapeIsOpen }) => {
    if (action.kind !== 'group' || now.action === action) return;
    if (useTypedGroup.getState() === undefined) drafts.set(TEXT, action.text);
    if (action.axes && !shapeIsOpen) drafts.set(WITH_AXES, { action, shape, setting } satisfies OwnGroup);
  });
}

function select(text: string, kind: ShapeRecipe['kind'], same?: OwnGroup): void {
  const { assumed: _assumed, ...setting } = useSelection.getState().setting;
  if (!same) return selectAction({ kind: 'group', text, recipe: EMPTY_RECIPES[kind] });
  const action = { ...same.action, text };
  // Under another law the axes may have no τ-map, or other types.
  if (JSON.stringify(lawAndFieldOf(same)) !== JSON.stringify(lawAndFieldOf({ setting })))
    return selectAction({ ...action, axes: undefined });
  const { assumed } = same.setting;
  useSelection.setState({
    action,
    shape: same.shape,
    shapeIsOpen: undefined,
    setting: { ...setting, ...(assumed && { assumed }) },
  });
}

export function selectOwnGroup(): void {
  const text = drafts.get<string>(TEXT) ?? '';
  const last = drafts.get<OwnGroup>(WITH_AXES);
  select(text, 'involutions', last?.action.text === text ? last : undefined);
}

export function typeGroup(text: string): void {
  useTypedGroup.setState(text, true);
  drafts.set(TEXT, text);
  void edit('group', true, async (signal) => {
    const seen = useSelection.getState();
    const last =
      seen.action.kind === 'group' && seen.action.axes ? (seen as OwnGroup) : drafts.get<OwnGroup>(WITH_AXES);
    const isSame =
      last && (await comparer.call('groups', 'areEqual', [last.action.text, text], { signal }).catch(() => false));
    if (signal.aborted) return false;
    const { action } = useSelection.getState();
    if (action.kind === 'group' && action.text !== text) select(text, action.recipe.kind, isSame ? last : undefined);
    useTypedGroup.setState(undefined, true);
    return true;
  });
}
