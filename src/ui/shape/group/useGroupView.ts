import type { ViewedGroup } from '../../../../workers/choosing/groupView';
import { useSelection } from '../../choosing/selection';
import { groupViewWorker, useCall } from '../../state/workers';
import { useShapeGraph } from '../shapeStore';

export function useGroupSource(): ViewedGroup | undefined {
  const source = useShapeGraph((state) => state.source);
  const action = useSelection((selection) => selection.action);
  return (
    source && { source, typed: action.kind === 'group' ? { text: action.text, recipe: action.recipe } : undefined }
  );
}

export function useGroupView(wanted: boolean) {
  const source = useGroupSource();
  return useCall(groupViewWorker, 'groupView', 'viewGroup', wanted ? source : undefined);
}
