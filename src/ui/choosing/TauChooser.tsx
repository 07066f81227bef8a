import { useEffect, useEffectEvent } from 'react';
import type { Axes } from '../../formats/link/selection';
import { counted } from '../../formats/text/phrases';
import { Notice } from '../design/Notice';
import { Pending } from '../design/Pending';
import { Term } from '../notation/Term';
import { Tex } from '../notation/Tex';
import { useGroupAnswer, useLaw } from './groupWorker';
import { OptionList } from './OptionList';

const LONGEST_PERMUTATION = 48;

const shortened = (text: string) =>
  text.length > LONGEST_PERMUTATION
    ? `${text.slice(0, text.lastIndexOf(')', LONGEST_PERMUTATION) + 1 || LONGEST_PERMUTATION)}…`
    : text;

/** Lists the τ-maps of the axes. If they have none yet, the first is taken. */
export default function TauChooser({ axes, onChange }: { axes: Axes; onChange(axes: Axes): void }) {
  const setting = useLaw();
  const answer = useGroupAnswer('tauMaps', { generators: axes.generators, setting });
  const maps = answer.value;
  const listed = maps?.findIndex(({ tau }) => JSON.stringify(tau) === JSON.stringify(axes.tau));
  const equivalent = useGroupAnswer('findTauMap', listed === -1 && axes.tau ? { axes, setting } : undefined);
  const choose = (index: number) => onChange({ ...axes, tau: maps![index].tau });
  const chooseFirst = useEffectEvent(() => choose(0));

  useEffect(() => {
    if (maps?.length && !axes.tau) chooseFirst();
  }, [maps, axes.tau]);

  if (!maps) return <Pending answer={answer}>Finding the τ-maps…</Pending>;
  if (maps.length === 0) {
    return (
      <Notice tone="warning">
        No <Term of="tauMap">τ-map</Term> on these axes is <Term of="admissible">admissible</Term>.
      </Notice>
    );
  }
  const generating = maps.filter(({ generates }) => generates).length;
  return (
    <>
      <p>
        {counted(maps.length, 'class', 'classes')} of <Term of="admissible">admissible</Term>{' '}
        <Term of="tauMap">τ-maps</Term>, {generating || 'none'} with the whole group as{' '}
        <Term of="miyamotoGroup">Miyamoto group</Term> <Tex tex="G_0" />.
      </p>
      <OptionList
        name="τ-map"
        shownAtFirst={4}
        options={maps.map(({ text, miyamotoOrder, generates }, k) => ({
          key: k,
          name: `τ-map ${k + 1}, with ${generates ? 'the whole group' : 'a subgroup'} of order ${miyamotoOrder}`,
          title: (
            <>
              <Tex tex={generates ? 'G_0 = G' : 'G_0 < G'} />, order {miyamotoOrder.toLocaleString('en')}
            </>
          ),
          detail: text.map(({ axis, images }) => (
            <span key={axis} className="tau-image">
              <Tex tex={`\\tau_{${axis + 1}} =`} /> {shortened(images)}
            </span>
          )),
          checked: k === (equivalent.value ?? listed),
          onChoose: () => choose(k),
        }))}
      />
    </>
  );
}
