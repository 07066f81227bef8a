import { useEffect, useEffectEvent } from 'react';
import type { ShapeRecipe } from '../../formats/link/selection';
import { MOST_AXES } from '../../core/group/limits';
import { counted } from '../../formats/text/phrases';
import { Notice } from '../design/Notice';
import { Pending } from '../design/Pending';
import { Term } from '../notation/Term';
import { Tex } from '../notation/Tex';
import { useGroupAnswer, useLaw } from './groupWorker';
import { OptionList } from './OptionList';

/** Classes are named A, B, …, Z, A2, …; "2A" would be taken for a type. */
const className = (k: number) => `${String.fromCharCode(65 + (k % 26))}${k < 26 ? '' : Math.floor(k / 26) + 1}`;
const unionName = (classes: readonly number[]) => classes.map(className).join(' ∪ ');

const axesWord = (sizes: string) => (sizes === '1' ? 'axis' : 'axes');

export function InvolutionClasses({ text }: { text: string }) {
  const classes = useGroupAnswer('involutions', text);
  if (!classes.value) return <Pending answer={classes}>Finding the classes of involutions…</Pending>;
  if (classes.value.length === 0) return <p>It has no involutions.</p>;
  return (
    <ul className="plain-list involution-classes small" aria-label="Classes of involutions" tabIndex={0}>
      {classes.value.map(({ representative, size }, k) => (
        <li key={k}>
          Class {className(k)}: {counted(size, 'involution')}, such as <code>{representative}</code>
        </li>
      ))}
    </ul>
  );
}

function ClassTicks(props: { sizes: readonly bigint[]; chosen: readonly number[]; onChange(classes: number[]): void }) {
  const { sizes, chosen, onChange } = props;
  const toggle = (k: number) => onChange([...sizes.keys()].filter((j) => chosen.includes(j) !== (j === k)));
  return (
    <fieldset>
      <legend>There are too many unions to list. Tick the classes that you want.</legend>
      <div className="row">
        {sizes.map((size, k) => (
          <label key={k}>
            <input type="checkbox" checked={chosen.includes(k)} onChange={() => toggle(k)} /> {className(k)}{' '}
            <span className="soft small">({size.toLocaleString('en')})</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function UnionChooser(props: { text: string; chosen: readonly number[]; onChange(recipe: ShapeRecipe): void }) {
  const { text, chosen, onChange } = props;
  const setting = useLaw();
  const answer = useGroupAnswer('unions', { text, setting });
  const unions = answer.value?.unions;
  const admissible = unions?.filter(({ status }) => status === 'admissible') ?? [];
  const first = admissible.find(({ generates }) => generates) ?? admissible[0];
  const choose = (classes: readonly number[]) => onChange({ kind: 'involutions', classes });
  const chooseFirst = useEffectEvent(() => choose(first.classes));

  useEffect(() => {
    if (first && chosen.length === 0) chooseFirst();
  }, [first, chosen.length]);

  if (!answer.value) return <Pending answer={answer}>Testing the unions of classes…</Pending>;
  if (!unions) return <ClassTicks sizes={answer.value.sizes} chosen={chosen} onChange={choose} />;
  const rank = (union: (typeof unions)[number]) =>
    union.status === 'admissible' ? Number(!union.generates) : union.status === 'isomorphic' ? 2 : 3;
  return (
    <>
      {!first && (
        <Notice tone="warning">
          No class of involutions{answer.value.sizes.some((size) => size > MOST_AXES) && ' within the limit on axes'} is{' '}
          <Term of="admissible">admissible</Term>. Cosets of subgroups may still give an action.
        </Notice>
      )}
      <OptionList
        name="Unions of classes"
        options={unions
          .toSorted((u, v) => rank(u) - rank(v))
          .map((union) => ({
            key: unionName(union.classes),
            name: `${union.axes} ${axesWord(union.axes)}, ${unionName(union.classes)}`,
            title: (
              <>
                <Tex tex={union.axes.replaceAll('+', '{+}')} /> {axesWord(union.axes)}, {unionName(union.classes)}
              </>
            ),
            detail:
              union.status === 'refused'
                ? union.reason
                : union.status === 'isomorphic'
                  ? `Isomorphic to ${unionName(unions[union.to].classes)}.`
                  : union.generates
                    ? 'Admissible; they generate the group.'
                    : 'Admissible; they generate a proper subgroup.',
            disabled: union.status !== 'admissible',
            checked: unionName(union.classes) === unionName(chosen),
            onChoose: () => choose(union.classes),
          }))}
      />
    </>
  );
}
