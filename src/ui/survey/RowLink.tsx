import { splitProblem } from '../../formats/link/selection';
import { useSelection } from '../choosing/selection';
import { resultLink, writeLink } from '../../formats/link/link';
import { ShapeLink } from './outcomeColumns';
import type { LiveRow } from './useSurveyRows';

/** A row of the paper's table has its own action and setting. Any other row is a shape of the selected action. */
export function RowLink({ row: { resultId, problem, heading, paper } }: { row: LiveRow }) {
  const selection = useSelection();
  const { assumed: _assumed, ...setting } = selection.setting;
  const posed = paper
    ? { action: { kind: 'catalog', id: paper.actionId } as const, setting: {}, stabiliserRule: true }
    : { setting };
  const href = resultId
    ? resultLink(resultId)
    : writeLink('', { ...selection, ...posed, shape: splitProblem(problem).shape });
  return <ShapeLink label={heading.label} of={paper && heading.name} href={href} isBuilt={resultId !== undefined} />;
}
