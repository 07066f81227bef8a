import { useEffect } from 'react';
import type { Result } from '../../../workers/results/result';
import type { AssumedFile, ProblemFile } from '../../formats/problem/problemFile';
import { setSetting, useSelection } from '../choosing/selection';
import { Button } from '../design/Button';
import { TextField } from '../design/fields';
import { FilePicker } from '../design/FilePicker';
import { Notice } from '../design/Notice';
import { Pending } from '../design/Pending';
import { TaskRow } from '../design/TaskRow';
import { liveEntries, loadLibrary, readResult, useLibrary } from '../library/libraryStore';
import { ORIGIN_WORDS } from '../library/view/entryText';
import { useTabMemory, useViewState } from '../state/kept';
import { useOperation } from '../state/useOperation';
import { useShapeGraph } from '../shape/shapeStore';
import { useThrottled } from '../state/useThrottled';
import { settingWorker, useCall } from '../state/workers';
import { readAxes } from '../../formats/text/numbering';

function setAssumed(assumed: readonly AssumedFile[]): void {
  const { assumed: _assumed, ...setting } = useSelection.getState().setting;
  setSetting(assumed.length > 0 ? { ...setting, assumed } : setting);
}

/** Offers the closed sets on which an algebra fits. */
function Placing({ problem, own, onGlued }: { problem: ProblemFile; own: Result; onGlued(): void }) {
  const task = useOperation();
  const input = { problem: { ...problem, assumed: undefined }, own: { ...own.problem, assumed: undefined } };
  const places = useCall(settingWorker, 'laws', 'places', input);
  const [typed, setTyped] = useViewState<string>(`axes for ${own.id}`);
  if (!places.value) return <Pending answer={places}>Looking for axes that it fits…</Pending>;
  if (places.value.length === 0) {
    return <Notice tone="warning">No closed set of these axes has the τ-map and the shape of that algebra.</Notice>;
  }
  const texts = places.value.map((axes) => axes.join(', '));
  const text = typed ?? texts[0];

  const glue = () =>
    task.start(async (signal) => {
      const on = readAxes(text, problem.generators[0].length);
      if (typeof on === 'string') throw new Error(on);
      setAssumed(await settingWorker.call('laws', 'glue', { problem, own, on }, { signal }));
      onGlued();
    });

  return (
    <TaskRow task={task} doing="Checking that it fits…" onSubmit={glue}>
      <TextField label="Its axes 1, 2, … lie on the axes" value={text} onChange={setTyped} />
      {texts.length > 1 && (
        <Button kind="link" onClick={() => setTyped(texts[(texts.indexOf(text) + 1) % texts.length])}>
          Suggest another place
        </Button>
      )}
      <Button type="submit">Glue it in</Button>
    </TaskRow>
  );
}

export function Gluings() {
  const assumed = useSelection((selection) => selection.setting.assumed) ?? [];
  const problem = useShapeGraph((state) => state.view?.problem);
  const { entries } = useThrottled(useLibrary);
  const [chosen, setChosen] = useTabMemory<{ id: string; own: Result }>('algebra to glue');
  const task = useOperation();
  useEffect(() => void loadLibrary(), []);

  const degree = problem?.generators[0]?.length ?? Infinity;
  const offered = liveEntries(entries).filter((entry) => entry.outcome.status === 'complete' && entry.degree <= degree);
  function choose(id: string, get: (signal: AbortSignal) => Promise<Result>) {
    setChosen(undefined);
    void task.start(async (signal) => {
      const own = await get(signal);
      if (own.construction.status !== 'complete') throw new Error('That file holds no finished algebra.');
      setChosen({ id, own });
    });
  }
  const read = (file: File) =>
    choose('', async (signal) => (await settingWorker.call('keeping', 'openResult', file, { signal })).result);

  return (
    <>
      <p className="small soft">
        You may lay a finished algebra on a closed set of axes that has its shape. That is an assumption: the result is
        then the largest algebra in which those axes generate yours or a quotient of it, and its certificate says so.
      </p>
      {assumed.length > 0 && (
        <ul aria-label="Your gluings">
          {assumed.map(({ name = 'An algebra', dimension, on }, k) => (
            <li key={k}>
              {name}, of dimension {dimension}, on the axes {on.join(', ')}.{' '}
              <Button
                kind="link"
                once
                aria-label={`Remove gluing ${k + 1}`}
                onClick={() => setAssumed(assumed.toSpliced(k, 1))}
              >
                Remove
              </Button>
            </li>
          ))}
        </ul>
      )}
      <TaskRow task={task} doing="Reading the algebra…">
        <select
          aria-label="An algebra from the library"
          value={chosen?.id ?? ''}
          onChange={({ target: { value } }) => (value ? choose(value, () => readResult(value)) : setChosen(undefined))}
        >
          <option value="">
            {offered.length > 0 ? 'Choose from the library…' : 'The library has no algebra for this'}
          </option>
          {offered.map(({ id, heading, outcome, law, field, origin }) => (
            <option key={id} value={id}>
              {heading.name}, {heading.label}: dimension {outcome.dimension} ({law}, {field}, {ORIGIN_WORDS[origin]})
            </option>
          ))}
        </select>
        <FilePicker label="Take one from a file" accept=".json" onFile={read} />
      </TaskRow>
      {chosen && problem && (
        <Placing key={chosen.id} problem={problem} own={chosen.own} onGlued={() => setChosen(undefined)} />
      )}
    </>
  );
}
