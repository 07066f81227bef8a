import { posedProblem, type Result } from '../../../workers/results/result';
import { version } from '../../../package.json';
import { selectionPosing } from '../../formats/link/selection';
import { useAnswer } from '../design/useAnswer';
import { fitsInLink, writeLink } from '../../formats/link/link';
import { chosenAxesOf } from '../shape/shapeStore';
import { CitationForms } from './CitationForms';
import { groundsOf } from '../../formats/grounds/grounds';

const soughtForm = ({ construction }: Result) =>
  construction.status === 'infinite' ? construction.family.origin?.soughtForm : undefined;

/** It holds the result's own problem, whatever has been selected since. */
async function rebuildingLink(result: Result): Promise<string | undefined> {
  const problem = result.firstProblem ?? posedProblem(result);
  const { stabiliserRule } = result.construction.certificate;
  const action = await chosenAxesOf(problem);
  const selection = selectionPosing(problem, { action, stabiliserRule, form: soughtForm(result) });
  return fitsInLink(selection) ? new URL(writeLink('', selection), location.href).href : undefined;
}

function whatBuildGives({ origin, firstProblem }: Result): string {
  if (firstProblem) return 'the result for the shape that this algebra was taken from.';
  return origin ? 'the result for its whole shape, which may be another.' : 'this result again.';
}

export function Citation({ result, label }: { result: Result; label: string }) {
  const { value: url, busy } = useAnswer(
    [result.problem, result.construction.certificate.stabiliserRule, soughtForm(result)],
    () => rebuildingLink(result),
  );
  if (busy) return null;
  const cited = { grounds: groundsOf(result), problem: result.problem, label, url, version, date: new Date() };
  return (
    <CitationForms cited={cited}>
      {url ? (
        <>
          <a href={url}>The link</a> selects the problem, and Build then gives {whatBuildGives(result)}{' '}
        </>
      ) : (
        'This problem is too large for a link. '
      )}
      Keep the JSON file with your paper: <code>axial verify</code> checks it.
    </CitationForms>
  );
}
