import { create } from 'zustand';
import { messageOf } from '../../../workers/client';
import type { Selection } from '../../formats/link/selection';
import { useSelection } from '../choosing/selection';
import { viewState } from '../state/kept';
import { readLink, writeLink } from '../../formats/link/link';
import { enterPlace, followPlace } from './place';

interface Route {
  /** The path of the page on show; the main page has the empty one. */
  readonly view: string;
  /** The id of the result on show. Nothing else says which that is. */
  readonly result?: string;
  /** Whether the address named that result alone, so that its problem has yet to be selected. */
  readonly resultAlone?: boolean;
  /** Why the address could not be read. */
  readonly linkFailure?: string;
}

type Step = Route & { readonly selection: Selection };

export const useRoute = create<Route>(() => ({ view: '' }));

/** The address of another view does not name the result, which the main page should still have after a reload there. */
const RESULT_LEFT = '/result on show';

export function navigate(view: string): void {
  if (view !== useRoute.getState().view) useRoute.setState({ view, resultAlone: false });
}

let latestAwaited: Promise<unknown> | undefined;

/** Goes somewhere once a worker has answered, unless the user has gone elsewhere meanwhile. */
export async function turnAfter<T>(awaited: Promise<T>, turn: (answer: T) => void): Promise<void> {
  const before = useRoute.getState();
  const answer = await (latestAwaited = awaited);
  const { view, result } = useRoute.getState();
  if (latestAwaited === awaited && view === before.view && result === before.result) turn(answer);
}

/** The address of a view, with what is now selected and shown. */
export function addressOf(view: string, selection: Selection, result: string | undefined): string {
  return writeLink(view, selection, view === '' ? result : undefined);
}

/** Going back should not retrace each keystroke, nor stop at a selection that the page would at once complete again. */
function replacesLastStep(before: Selection, after: Selection): boolean {
  return (
    before.limits !== after.limits ||
    before.shapeIsOpen !== undefined ||
    (before.action.kind !== 'catalog' && after.action.kind === before.action.kind && !before.action.axes?.tau)
  );
}

/** The start and the end of a run are no steps of their own. The way from one result to another is. */
function staysOnStep(before: Step, after: Step): boolean {
  if (before.resultAlone) return before.result === after.result;
  if (before.view !== after.view) return false;
  if (before.result && after.result && before.result !== after.result) return false;
  return before.selection === after.selection || replacesLastStep(before.selection, after.selection);
}

const presentStep = (): Step => ({ ...useRoute.getState(), selection: useSelection.getState() });

/** Keeps the address in step with the selection and the result, in both directions. */
export function followAddress(): void {
  let written = presentStep();
  let reading = false;
  let scheduled = false;

  function read() {
    reading = true;
    try {
      const { view, selection, result } = readLink(location.hash);
      if (selection && writeLink('', selection) !== writeLink('', useSelection.getState())) {
        useSelection.setState(selection);
      }
      useRoute.setState({ view, linkFailure: undefined, resultAlone: !selection, ...(view === '' && { result }) });
    } catch (error) {
      useRoute.setState({ linkFailure: messageOf(error) });
    }
    enterPlace(written.view !== useRoute.getState().view);
    written = presentStep();
    reading = false;
  }

  function write() {
    scheduled = false;
    const step = { ...presentStep(), resultAlone: false };
    const hash = addressOf(step.view, step.selection, step.result);
    if (hash !== location.hash && staysOnStep(written, step)) history.replaceState(history.state, '', hash);
    else if (hash !== location.hash) {
      history.pushState(null, '', hash);
      enterPlace(written.view !== step.view);
    }
    written = step;
    if (step.linkFailure) useRoute.setState({ linkFailure: undefined });
  }

  // One gesture may change several things, and should still be one step back.
  function schedule() {
    if (reading || scheduled) return;
    scheduled = true;
    queueMicrotask(write);
  }

  followPlace();
  useRoute.setState({ result: viewState.get(RESULT_LEFT) });
  useRoute.subscribe(({ result }, old) => result === old.result || viewState.set(RESULT_LEFT, result));
  read();
  addEventListener('hashchange', read);
  useSelection.subscribe(schedule);
  useRoute.subscribe((route, old) => {
    if (route.view !== old.view || route.result !== old.result || route.resultAlone !== old.resultAlone) schedule();
  });
}
