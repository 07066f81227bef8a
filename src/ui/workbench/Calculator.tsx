import { useId, useRef, useState, type FormEvent, type KeyboardEvent } from 'react';
import type { Evaluation } from '../../../workers/results/exploring';
import { Busy } from '../design/Busy';
import { Button } from '../design/Button';
import { scalarTex } from '../notation/notation';
import { Notice } from '../design/Notice';
import { Tex } from '../notation/Tex';
import { useOperation } from '../library/useOperation';
import { AxisSelect } from './AxisSelect';
import { Combination } from './Combination';
import { ask, useQuestion, type Study } from './study';

const MOST_REMEMBERED = 12;

interface Line {
  readonly number: number;
  readonly text: string;
  readonly axis?: number;
  readonly answer: Exclude<Evaluation, { kind: 'mistake' }>;
}

function Worked({ study, line: { text, axis = 0, answer } }: { study: Study; line: Line }) {
  return (
    <li>
      <code>{text}</code>
      {answer.kind === 'scalar' ? (
        <div className="combination">
          <Tex tex={`= \\displaystyle ${scalarTex(answer.value)}`} />
        </div>
      ) : (
        <Combination study={study} lead="=" terms={answer.value} />
      )}
      {answer.kind === 'vector' &&
        answer.parts?.map(({ eigenvalue, part }) => (
          <Combination
            key={eigenvalue}
            study={study}
            lead={`\\text{in } A_{${scalarTex(eigenvalue)}}(a_{${axis + 1}})\\colon\\ `}
            terms={part}
          />
        ))}
    </li>
  );
}

export function Calculator({ study }: { study: Study }) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const help = useQuestion(study, 'help');
  const task = useOperation();
  const [text, setText] = useState('');
  const [axis, setAxis] = useState<number>();
  const [lines, setLines] = useState<readonly Line[]>([]);
  const [mistake, setMistake] = useState<string>();

  function work(typed: string, splitBy = axis) {
    if (!typed.trim()) return;
    void task.start(async (signal) => {
      const answer = await ask(study, 'evaluate', { text: typed, axis: splitBy }, signal);
      setMistake(answer.kind === 'mistake' ? answer.message : undefined);
      if (answer.kind === 'mistake') {
        input.current?.focus();
        if (answer.offset !== undefined) input.current?.setSelectionRange(answer.offset, answer.offset + 1);
        return;
      }
      setLines((old) => {
        const line = { number: (old[0]?.number ?? 0) + 1, text: typed, axis: splitBy, answer };
        return [line, ...old.filter((other) => other.text !== typed)].slice(0, MOST_REMEMBERED);
      });
    });
  }
  function submit(event: FormEvent) {
    event.preventDefault();
    work(text);
  }
  function recall(event: KeyboardEvent) {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const line = step && lines[lines.findIndex((other) => other.text === text) + step];
    if (!line) return;
    event.preventDefault();
    setText(line.text);
  }
  function tryOut(example: string) {
    setText(example);
    work(example);
  }
  function splitBy(chosen: number | undefined) {
    setAxis(chosen);
    if (chosen !== undefined) work(text, chosen);
  }

  return (
    <>
      <form className="row" onSubmit={submit}>
        <input
          ref={input}
          className="code-input calculator-input"
          aria-label="Expression"
          aria-invalid={mistake !== undefined}
          aria-describedby={id}
          placeholder="a1*(a2*a3) - 1/4 a2"
          autoCapitalize="off"
          autoComplete="off"
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={recall}
        />
        <Button type="submit">Calculate</Button>
        <AxisSelect label="Parts for the axis" none="none" degree={study.degree} value={axis} onChange={splitBy} />
        {task.busy && <Busy onCancel={task.cancel}>Calculating…</Busy>}
      </form>
      <div id={id} hidden={!(task.failure ?? mistake)}>
        {(task.failure ?? mistake) && <Notice tone="error">{task.failure ?? mistake}</Notice>}
      </div>
      <ol className="calculations" aria-label="Calculations, the latest first" aria-live="polite">
        {lines.map((line) => (
          <Worked key={line.number} study={study} line={line} />
        ))}
      </ol>
      <dl className="calculator-help small">
        {help.value?.map(({ example, meaning }) => (
          <div key={example}>
            <dt>
              <Button kind="link" onClick={() => tryOut(example)}>
                <code>{example}</code>
              </Button>
            </dt>
            <dd className="soft">{meaning}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
