// From a problem to the page's address for it, and back.

import { catalogueFile } from '../catalog/catalogue';
import { InputError, quote, within } from '../core/errors';
import { fitsInLink, readLink, writeLink } from '../formats/link/link';
import { FIRST_SELECTION, posedSetting, selectionPosing, type Selection } from '../formats/link/selection';
import { completedShape, shapeEntries, shapesOfFile } from '../formats/problem/groupShapes';
import { PROBLEM_FORMAT, type ProblemFile } from '../formats/problem/problemFile';
import { problemFileOf, resolveProblem } from '../formats/problem/resolveProblem';

/** What a link says that bears on the result. Its limits are meant for a browser, and are left out. */
export interface Linked extends Pick<Selection, 'stabiliserRule' | 'form'> {
  readonly problem: ProblemFile;
}

/** What follows the page's own address. */
export function linkTo({ problem, ...options }: Linked): string {
  resolveProblem(problem);
  const selection = selectionPosing(problem, options);
  if (!fitsInLink(selection)) throw new InputError('This problem is too large for a link. Share its file instead.');
  return writeLink('', selection);
}

/** The problem that the page selects at this address. Nothing is fetched. */
export function linkedBy(address: string): Linked {
  if (!address.includes('#/')) throw new InputError('This is no link to a problem: those have “#/” in them.');
  return within('In the link', () => {
    // A long link is often broken over lines, and no link holds a space of its own.
    const { view, selection } = readLink(address.slice(address.indexOf('#/')).replace(/\s/g, ''));
    if (view !== '' && view !== 'survey') throw new InputError(`It leads to ${quote(view)}, and not to a problem.`);
    if (!selection) throw new InputError('It only names a result in the library of one browser.');
    const { action, shape, setting, stabiliserRule, form } = selection;
    // The page falls back on its first action, which nobody asked for.
    if (action === FIRST_SELECTION.action) throw new InputError('It names no axes.');
    const axes = action.kind === 'catalog' ? catalogueFile(action.id) : action.axes;
    if (!axes?.tau) throw new InputError('Its axes or their τ-map have not been chosen.');
    const file = problemFileOf({ format: PROBLEM_FORMAT, ...axes, ...posedSetting(setting), shape });
    const [{ shapes }] = shapesOfFile(file);
    const problem = { ...file, shape: shapeEntries(shapes.graph, completedShape(shapes.graph, shape)) };
    return { problem, stabiliserRule, form };
  });
}
