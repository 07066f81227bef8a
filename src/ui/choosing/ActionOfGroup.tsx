import { useEffect, useEffectEvent } from 'react';
import type { Axes, ShapeRecipe } from '../../formats/link/selection';
import { Disclosure } from '../design/Disclosure';
import { Notice } from '../design/Notice';
import { Pending } from '../design/Pending';
import { useGroupAnswer, useLaw } from './groupWorker';
import { reviseAction, type GroupAction } from './selection';
import TauChooser from './TauChooser';

function isUnfinished(recipe: ShapeRecipe): boolean {
  return recipe.kind !== 'given' && (recipe.kind === 'cosets' ? recipe.stabilisers : recipe.classes).length === 0;
}

/** Follows the recipe, and puts the axes that it gives into the selection. */
export function ActionOfGroup({ action }: { action: GroupAction }) {
  const { text, recipe } = action;
  const setting = useLaw();
  const answer = useGroupAnswer('act', isUnfinished(recipe) ? undefined : { text, recipe, setting });
  const acted = answer.value;
  const setAxes = (axes: Axes) => reviseAction(action, { ...action, axes });
  const adopt = useEffectEvent(setAxes);
  const adopted = action.axes !== undefined;

  useEffect(() => {
    if (acted?.axes.tau && !adopted) adopt(acted.axes);
  }, [acted, adopted]);

  if (!acted) return <Pending answer={answer}>Working out the action…</Pending>;
  const tauChooser = <TauChooser axes={action.axes ?? acted.axes} onChange={setAxes} />;
  return (
    <>
      {acted.kernelOrder > 1n && (
        <Notice>
          This action has a kernel of order {acted.kernelOrder.toLocaleString('en')}. We go on with the image, of order{' '}
          {acted.imageOrder.toLocaleString('en')}.
        </Notice>
      )}
      {recipe.kind === 'involutions' ? (
        <Disclosure title="Other τ-maps on these axes">{tauChooser}</Disclosure>
      ) : (
        tauChooser
      )}
    </>
  );
}
