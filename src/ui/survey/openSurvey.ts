import type { ProblemFile } from '../../formats/problem/problemFile';
import { useSelection } from '../choosing/selection';
import { navigate, turnAfter } from '../routing/route';
import { setOnlyM8 } from '../shape/onlyM8';
import { selectionOf } from '../shape/shapeStore';
import { DEFAULT_SECONDS, planFor, shapesSource, viewOfSurvey, type SurveyRequest } from './plan';
import { startSurvey } from './surveyStore';

export function surveyShapesOf(problem: ProblemFile, onlyM8: boolean): void {
  const { stabiliserRule, limits } = useSelection.getState();
  navigate('survey');
  void startSurvey(planFor(shapesSource(problem, onlyM8), stabiliserRule, { ...limits, seconds: DEFAULT_SECONDS }));
}

/** Selects the axes of a survey, and turns to its table. */
export async function showSurvey({ source, stabiliserRule }: SurveyRequest): Promise<void> {
  if (source.kind !== 'shapes') return navigate(viewOfSurvey(source));
  await turnAfter(selectionOf(source.problem), (posed) => {
    useSelection.setState({ ...posed, stabiliserRule });
    setOnlyM8(source.onlyM8);
    navigate(viewOfSurvey(source));
  });
}
