import { create } from 'zustand';
import { isAbort, messageOf } from '../../../workers/client';
import type { GraphSource, GraphView, ShapeView } from '../../../workers/choosing/shapeView';
import type { ProblemFile } from '../../formats/problem/problemFile';
import { splitProblem, posedSetting, type ChosenAxes, type Selection } from '../../formats/link/selection';
import { lawAndFieldOf, selectShape, useSelection } from '../choosing/selection';
import { shapeWorker } from '../state/workers';
import { useHighlight } from './highlight';

/** What the worker has made of the selection. */
interface ShapeState {
  /** Absent until axes and a τ-map have been chosen. */
  readonly source?: GraphSource;
  readonly graph?: GraphView;
  /** What the graph shows. It runs ahead of `view` while the worker is `updating` that. */
  readonly choice?: readonly number[];
  readonly view?: ShapeView;
  /** The label that the shape had, if a change of law or field did not leave it as it was. */
  readonly formerLabel?: string;
  readonly updating?: boolean;
  readonly failure?: string;
  readonly cancelled?: boolean;
}

export const useShapeGraph = create<ShapeState>(() => ({}));

let asking = new AbortController();

const same = (first: unknown, second: unknown) => JSON.stringify(first) === JSON.stringify(second);

function sourceOf(selection: Selection): GraphSource | undefined {
  const { action } = selection;
  const axes = action.kind === 'catalog' ? { id: action.id } : action.axes?.tau && action.axes;
  return axes && { axes, setting: lawAndFieldOf(selection) };
}

/** The last shape that was shown, which a change of law keeps as far as it can. */
let lastView: ShapeView | undefined;

async function settleShape(source: GraphSource, changed: 'axes' | 'law', signal: AbortSignal): Promise<void> {
  const former = changed === 'law' ? lastView : undefined;
  const input = { source, wanted: former?.problem.shape };
  const { entries, label, isAsWanted } = await shapeWorker.call('shapes', 'suggest', input, { signal });
  useShapeGraph.setState({ formerLabel: isAsWanted && label === former?.label ? undefined : former?.label });
  selectShape(entries);
}

export async function refreshShape(): Promise<void> {
  asking.abort();
  const { signal } = (asking = new AbortController());
  const selection = useSelection.getState();
  const source = sourceOf(selection);
  if (!same(source, useShapeGraph.getState().source)) {
    useShapeGraph.setState({ source }, true);
    useHighlight.setState({}, true);
  }
  useShapeGraph.setState({ updating: true, failure: undefined, cancelled: false });
  if (!source) return;
  try {
    const graph = useShapeGraph.getState().graph ?? (await shapeWorker.call('shapes', 'graph', source, { signal }));
    useShapeGraph.setState({ graph });
    if (selection.shapeIsOpen) return await settleShape(source, selection.shapeIsOpen, signal);
    const view = await shapeWorker.call('shapes', 'shape', { source, entries: selection.shape }, { signal });
    const problem = { ...view.problem, ...posedSetting(selection.setting) };
    lastView = view;
    useShapeGraph.setState({ view: { ...view, problem }, choice: view.choice, updating: false });
  } catch (error) {
    if (!isAbort(error)) useShapeGraph.setState({ failure: messageOf(error), choice: undefined, view: undefined });
  }
}

export function cancelShape(): void {
  asking.abort();
  useShapeGraph.setState({ cancelled: true });
}

export function followSelection(): void {
  void refreshShape();
  useSelection.subscribe((now, before) => {
    if (now.action !== before.action || now.shape !== before.shape || now.setting !== before.setting)
      void refreshShape();
  });
}

export function chooseShape(choice: readonly number[]): void {
  const { components } = useShapeGraph.getState().graph!;
  useShapeGraph.setState({ choice, formerLabel: undefined });
  selectShape(components.flatMap(({ choices }, k) => (choices.length > 1 ? choices[choice[k]].entries : [])));
}

/** The axes of a problem, by their id if they are in the catalogue. */
export async function chosenAxesOf(problem: ProblemFile): Promise<ChosenAxes> {
  const id = await shapeWorker.call('shapes', 'catalogueId', problem).catch(() => undefined);
  return id === undefined ? { kind: 'problem', axes: splitProblem(problem).axes } : { kind: 'catalog', id };
}

/** The part of a selection that poses a problem. It keeps the catalogue entry or the typed group if it has the same axes. */
export async function selectionOf(problem: ProblemFile): Promise<Partial<Selection>> {
  const { view, updating } = useShapeGraph.getState();
  if (problem === view?.problem && !updating) return {};
  const { axes, shape, setting } = splitProblem(problem);
  const posed = { shape, shapeIsOpen: undefined, setting };
  if (same([axes.generators, axes.tau], [view?.problem.generators, view?.problem.tau])) return posed;
  return { ...posed, action: await chosenAxesOf(problem) };
}
