import type { LawDescription } from '../../formats/law/lawDescription';
import { lawAndFieldOf, useSelection } from '../choosing/selection';
import type { AnswerState } from '../design/useAnswer';
import { settingWorker, useCall } from '../state/workers';

/** Of the law that is in use. */
export function useDescription(): AnswerState<LawDescription> {
  const setting = lawAndFieldOf(useSelection());
  return useCall(settingWorker, 'laws', 'describeLaw', setting);
}
