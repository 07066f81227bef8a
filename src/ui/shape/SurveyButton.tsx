import { Button } from '../design/Button';
import { navigate } from '../routing/route';

export function SurveyButton() {
  // If the survey cannot be fetched, its view says so.
  const survey = () =>
    import('../survey/openSurvey').then(
      ({ surveySelection }) => surveySelection(),
      () => navigate('survey'),
    );
  return <Button onClick={survey}>Build all shapes</Button>;
}
