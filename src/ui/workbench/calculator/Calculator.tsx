import { useEffect, useEffectEvent, useId, useRef, useState, type KeyboardEvent } from 'react';
import type { Worked } from '../../../../workers/results/calculating';
import { CALCULATOR_HELP } from '../../../core/study/calculator/help';
import { Busy } from '../../design/Busy';
import { Button } from '../../design/Button';
import { CopyButton } from '../../design/CopyButton';
import { InputForm, TextField } from '../../design/fields';
import { scalarTex } from '../../notation/notation';
import { Notice } from '../../design/Notice';
import { useViewState } from '../../state/kept';
import { Scope } from '../../state/Scope';
import { AxisSelect } from '../parts/AxisSelect';
import { Combination } from '../parts/Combination';
import { OpenDerived } from '../parts/OpenDerived';
import { ask, type AnyStudy } from '../study';
import { ReplyView } from './ReplyView';
import { addLine, isWorked, nameDefinedBy, sheetOf, useLines, useWork, workOut, type Line } from './worksheet';

/** Earlier lines are shown, and after a reload worked out, on request. */
const LATEST_SHOWN = 12;

function Answer({ study, line: { text, axis = 0 }, answer }: { study: AnyStudy; line: Line; answer: Worked }) {
  return (
    <>
      <ReplyView study={study} reply={answer.reply} />
      {answer.parts?.map(({ eigenvalue, part }) => (
        <Combination
          key={eigenvalue}
          study={study}
          lead={`\\text{in } A_{${scalarTex(eigenvalue)}}(a_{${axis + 1}})\\colon\\ `}
          terms={part}
        />
      ))}
      {answer.quotient && (
        <OpenDerived study={study} derived={answer.quotient}>
          Open the quotient
        </OpenDerived>
      )}
      {answer.tables?.map((kind) => (
        <OpenDerived
          key={kind}
          study={study}
          derived={(signal) => ask(study, 'tableFrom', { kind, value: answer.value!, text }, signal)}
        >
          Open the {kind}
        </OpenDerived>
      ))}
    </>
  );
}

export default function Calculator({ study }: { study: AnyStudy }) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [lines, setLines] = useLines(study);
  const works = useWork();
  const [text, setText] = useViewState('expression', '');
  const [axis, setAxis] = useViewState<number>('axis of the parts');
  const [showsAll, setShowsAll] = useViewState('all lines', false);
  const [mistake, setMistake] = useState<string>();
  const [cleared, setCleared] = useState<readonly Line[]>();
  const latest = lines.toReversed();

  const names = [...new Set(lines.flatMap(({ name }) => name ?? []))];
  const unlisted = Object.values(works).flatMap((work) =>
    work?.sheet === sheetOf(study) && !work.answer && lines.every(({ id }) => id !== work.line.id) ? work : [],
  );
  const restore = useEffectEvent(() =>
    latest.slice(0, LATEST_SHOWN).forEach((line) => line.isSlow || workOut(study, line)),
  );
  useEffect(() => restore(), []);

  async function work(typed: string, splitBy = axis) {
    if (!typed.trim() || unlisted.some(({ line }) => line.text === typed && line.axis === splitBy)) return;
    const answer = await addLine(study, typed, splitBy);
    if (!answer || isWorked(answer)) return setMistake(undefined);
    setMistake(answer.mistake);
    input.current?.focus();
    if (answer.offset !== undefined) input.current?.setSelectionRange(answer.offset, answer.offset + 1);
  }
  function recall(event: KeyboardEvent) {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const texts = [...new Set(latest.map((line) => line.text))];
    const recalled = step && texts[texts.indexOf(text) + step];
    if (!recalled) return;
    event.preventDefault();
    setText(recalled);
  }
  function tryOut(example: string) {
    setText(example);
    // An example must not change a variable of the user's. It waits in the field.
    if (names.includes(nameDefinedBy(example) ?? '')) input.current?.focus();
    else work(example);
  }
  function clear() {
    setCleared(lines);
    setLines([]);
  }
  function answerTo(line: Line) {
    const { answer, step, cancel } = works[line.id] ?? {};
    if (isWorked(answer)) return <Answer study={study} line={line} answer={answer} />;
    if (answer) return <Notice tone="error">{answer.mistake}</Notice>;
    if (cancel) return <Busy onCancel={cancel}>{step ?? 'Starting…'}</Busy>;
    return (
      <div>
        <Button kind="link" className="small" onClick={() => workOut(study, line)}>
          Work it out again
        </Button>
      </div>
    );
  }
  function splitBy(chosen: number | undefined) {
    setAxis(chosen);
    // An assignment such as x = x*x must not be made a second time.
    if (chosen !== undefined && !text.includes('=')) work(text, chosen);
  }

  return (
    <>
      <InputForm className="row" onSubmit={() => work(text)}>
        <TextField
          ref={input}
          className="code-input calculator-input"
          aria-label="Expression"
          aria-invalid={mistake !== undefined}
          aria-describedby={id}
          placeholder="a1*(a2*a3) - 1/4 a2"
          value={text}
          onChange={setText}
          onKeyDown={recall}
        />
        <Button type="submit">Calculate</Button>
        <AxisSelect label="Parts for the axis" none="none" degree={study.degree} value={axis} onChange={splitBy} />
      </InputForm>
      {unlisted.map(({ line, step, cancel }) => (
        <Busy key={line.id} onCancel={cancel}>
          <code>{line.text}</code>: {step ?? 'Starting…'}
        </Busy>
      ))}
      <div id={id} hidden={!mistake}>
        {mistake && <Notice tone="error">{mistake}</Notice>}
      </div>
      {lines.length > 0 && (
        <p className="row small">
          {names.length > 0 && (
            <span className="soft">
              Variables: <code>{names.join(', ')}</code>
            </span>
          )}
          <CopyButton kind="link" text={() => lines.map((line) => line.text).join('\n')}>
            Copy the lines
          </CopyButton>
          <Button once kind="link" onClick={clear}>
            Clear the sheet
          </Button>
        </p>
      )}
      {lines.length === 0 && cleared && (
        <p className="small">
          The sheet is cleared.{' '}
          <Button once kind="link" onClick={() => setLines(cleared)}>
            Undo
          </Button>
        </p>
      )}
      <ol className="plain-list calculations" aria-label="Calculations, the latest first" aria-live="polite">
        {latest.slice(0, showsAll ? undefined : LATEST_SHOWN).map((line) => (
          <li key={line.id}>
            <code>{line.text}</code>
            <Scope name={String(line.id)}>{answerTo(line)}</Scope>
          </li>
        ))}
      </ol>
      {lines.length > LATEST_SHOWN && (
        <div>
          <Button kind="link" className="small" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show the latest only' : `Show all ${lines.length} lines`}
          </Button>
        </div>
      )}
      <dl className="calculator-help small">
        {CALCULATOR_HELP.map(({ example, meaning }) => (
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
