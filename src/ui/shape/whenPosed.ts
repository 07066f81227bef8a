import { create } from 'zustand';
import type { ProblemFile } from '../../formats/problem/problemFile';
import { useTyping, type InputName } from '../choosing/typing';
import { useShapeGraph } from './shapeStore';

export const useIsWaiting = create(() => false);

let waiting = new AbortController();

/**
 * Acts on the selected problem, once all that was typed or opened has reached it. It does nothing if that is refused,
 * or if the user does something else first.
 */
export function whenPosed(act: (problem: ProblemFile) => void): void {
  waiting.abort();
  const { signal } = (waiting = new AbortController());
  const stop = () => waiting.abort();
  const awaited = Object.entries(useTyping.getState()).filter(([, state]) => state === 'pending');

  function look(): void {
    const states = awaited.map(([field]) => useTyping.getState()[field as InputName]);
    const { view, updating, failure, cancelled } = useShapeGraph.getState();
    if (states.includes('pending')) return;
    if (states.includes('refused') || failure || cancelled) return stop();
    if (!view || updating) return;
    stop();
    act(view.problem);
  }

  useIsWaiting.setState(true);
  for (const undo of [useTyping.subscribe(look), useShapeGraph.subscribe(look), () => useIsWaiting.setState(false)])
    signal.addEventListener('abort', undo);
  const onGesture = (event: Event) => (event as UIEvent).detail > 1 || stop();
  for (const type of ['input', 'click', 'popstate']) addEventListener(type, onGesture, { signal, capture: true });
  look();
}
