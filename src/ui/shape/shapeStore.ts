import { create } from 'zustand';
import { CoreWorker, isAbort, messageOf } from '../../../workers/client';
import type { GraphSource, GraphView, ShapeView } from '../../../workers/choosing/shapeView';
import type { ProblemFile } from '../../formats/problem/problemFile';
import { lawOf, partsOf, selectProblem, selectShape, useSelection, type Selection } from '../choosing/selection';
import { useHighlight } from './highlight';

/** What the worker has made of the selection. */
interface ShapeState {
  /** Absent until axes and a τ-map have been chosen. */
  readonly source?: GraphSource;
  readonly graph?: GraphView;
  /** What the graph shows. It runs ahead of `view` while the worker is `updating` that. */
  readonly choice?: readonly number[];
  readonly view?: ShapeView;
  readonly updating?: boolean;
  readonly failure?: string;
  readonly cancelled?: boolean;
}

export const useShapeGraph = create<ShapeState>(() => ({}));

/** Long enough for any action in the catalogue, whose graph the worker then need not find again. */
const GRACE_MILLISECONDS = 500;

export const shapeWorker = new CoreWorker(GRACE_MILLISECONDS);
let asking = new AbortController();

const same = (first: unknown, second: unknown) => JSON.stringify(first) === JSON.stringify(second);

function sourceOf(selection: Selection): GraphSource | undefined {
  const { action } = selection;
  const axes = action.kind === 'catalog' ? { id: action.id } : action.axes?.tau && action.axes;
  return axes && { axes, setting: lawOf(selection) };
}

/** Whether the selection is the problem that was given to a run. */
export function useIsSelected(problem: ProblemFile | undefined): boolean {
  return useShapeGraph(
    ({ view }) =>
      view !== undefined && (view.problem === problem || same({ ...view.problem, name: '' }, { ...problem, name: '' })),
  );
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
    const view = await shapeWorker.call('shapes', 'shape', { source, entries: selection.shape }, { signal });
    const problem = { ...view.problem, ...selection.setting };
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
  useShapeGraph.setState({ choice });
  selectShape(components.flatMap(({ choices }, k) => (choices.length > 1 ? choices[choice[k]].entries : [])));
}

/** Selects a problem, keeping the catalogue entry or the typed group if it has the same axes. */
export async function adoptProblem(problem: ProblemFile): Promise<void> {
  const { view } = useShapeGraph.getState();
  if (problem === view?.problem) return;
  const { axes, shape, setting } = partsOf(problem);
  if (same([axes.generators, axes.tau], [view?.problem.generators, view?.problem.tau])) {
    return useSelection.setState({ shape, setting });
  }
  const id = await shapeWorker.call('shapes', 'catalogueId', problem).catch(() => undefined);
  if (id === undefined) selectProblem(problem);
  else useSelection.setState({ action: { kind: 'catalog', id }, shape, setting });
}
