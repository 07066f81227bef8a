import { useId, useRef } from 'react';
import type { ShapeRecipe } from '../../formats/link/selection';
import { Button } from '../design/Button';
import { Choices } from '../design/Choices';
import { counted } from '../../formats/text/phrases';
import { TextBox } from '../design/fields';
import { groupTex } from '../notation/notation';
import { Notice } from '../design/Notice';
import { Pending } from '../design/Pending';
import { Tex } from '../notation/Tex';
import { ActionOfGroup } from './ActionOfGroup';
import { CosetChooser } from './CosetChooser';
import { useGroupAnswer } from './groupWorker';
import { reviseAction, type GroupAction } from './selection';
import { EMPTY_RECIPES, typeGroup, useTypedGroup } from './typedGroup';
import { InvolutionClasses, UnionChooser } from './UnionChooser';

const EXAMPLES = ['S4', 'V4', 'PSL(2,7)', 'W(E6)', '(1,2,3,4,5), (1,2,3)'];
/** How much of the text to quote on each side of a fault. */
const CONTEXT = 24;

const KINDS = [
  { value: 'involutions', label: 'Classes of involutions' },
  { value: 'cosets', label: 'Cosets of subgroups' },
  { value: 'given', label: 'The points it permutes' },
] as const;

function Fault(props: { text: string; message: string; offset: number; length: number; onShow(): void }) {
  const { text, offset } = props;
  const end = offset + Math.min(Math.max(1, props.length), CONTEXT);
  return (
    <Notice tone="error">
      <p>{props.message}</p>
      <p>
        <code>
          {offset > CONTEXT && '…'}
          {text.slice(Math.max(0, offset - CONTEXT), offset)}
          <mark>{text.slice(offset, end) || '\u00a0'}</mark>
          {text.slice(end, end + CONTEXT)}
          {end + CONTEXT < text.length && '…'}
        </code>{' '}
        <Button kind="link" className="small" onClick={props.onShow}>
          Go to the place
        </Button>
      </p>
    </Notice>
  );
}

export default function OwnGroup({ action }: { action: GroupAction }) {
  const { text, recipe } = action;
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const draft = useTypedGroup();
  const described = useGroupAnswer('summariseGroup', text.trim() ? text : undefined);
  const group = described.value;

  const setRecipe = (next: ShapeRecipe) => reviseAction(action, { kind: 'group', text, recipe: next });
  const select = (from: number, length: number) => {
    box.current!.focus();
    box.current!.setSelectionRange(from, from + length);
  };

  return (
    <>
      <div className="choices">
        <label className="choices-legend" htmlFor={id}>
          Name or generators
        </label>
        <div className="stack own-group">
          <TextBox
            id={id}
            ref={box}
            rows={2}
            className="growing"
            placeholder="A name, cycles, lists of images, or text from GAP or Magma"
            value={draft ?? text}
            aria-invalid={group?.ok === false}
            onChange={typeGroup}
          />
          {!text.trim() && (
            <p className="row small">
              <span className="soft">For example:</span>
              {EXAMPLES.map((example) => (
                <Button kind="link" key={example} onClick={() => typeGroup(example)}>
                  {example}
                </Button>
              ))}
            </p>
          )}
          <Pending answer={described}>Reading the group…</Pending>
          {group?.ok === false && <Fault text={text} {...group} onShow={() => select(group.offset, group.length)} />}
          {group?.ok && (
            <>
              <p role="status">
                {group.name ? <Tex tex={groupTex(group.name)} /> : 'This group'} has order{' '}
                <strong>{group.order.toLocaleString('en')}</strong>, and permutes {counted(group.degree, 'point')}.{' '}
                {group.notes.join(' ')}
              </p>
              <InvolutionClasses text={text} />
            </>
          )}
        </div>
      </div>
      {group?.ok && (
        <>
          <Choices
            legend="Axes"
            options={KINDS}
            value={recipe.kind}
            onChange={(kind) => setRecipe(EMPTY_RECIPES[kind])}
          />
          <div className="stack indented">
            {recipe.kind === 'involutions' && <UnionChooser text={text} chosen={recipe.classes} onChange={setRecipe} />}
            {recipe.kind === 'cosets' && <CosetChooser text={text} chosen={recipe.stabilisers} onChange={setRecipe} />}
            <ActionOfGroup action={action} />
          </div>
        </>
      )}
    </>
  );
}
