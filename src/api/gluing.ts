// Laying a finished algebra on some axes of a problem, as an assumption.

import { someEmbeddings } from '../core/algebra/analysis/embedding';
import { inFull } from '../core/algebra/compact/convert';
import { InputError } from '../core/errors';
import { fieldName } from '../core/field/scalars';
import { describeLaw } from '../formats/law/lawDescription';
import { resolveSetting } from '../formats/law/resolveSetting';
import { MAX_ASSUMED_DIMENSION } from '../formats/problem/parseProblem';
import type { AssumedFile, ProblemFile, SettingFile } from '../formats/problem/problemFile';
import { resolveProblem } from '../formats/problem/resolveProblem';
import { writeStructure } from '../formats/problem/structureFile';
import { countedFromOne } from '../formats/text/numbering';
import { headingOf } from './heading';
import { axialOf, type Opened } from './openAny';

/** More would not fit in a list, and the user can give any other. */
const MOST_PLACES = 12;

/** Equal for two ways of writing one law, such as "monster" and Φ(1/4, 1/32). */
function essenceOf(file: SettingFile): string {
  const { law } = resolveSetting(file);
  return JSON.stringify([fieldName(law.field), law.eigenvalues.map((value) => law.field.format(value)), law.table]);
}

function checkSameLaw(problem: ProblemFile, own: ProblemFile): void {
  if (essenceOf(problem) === essenceOf(own)) return;
  const [theirs, ours] = [own, problem].map(describeLaw).map(({ name, field }) => `${name} over ${field}`);
  throw new InputError(`That algebra is for the law ${theirs}, and this problem is for ${ours}.`);
}

/** Some closed sets of a problem's axes, counted from 1, that have the τ-map and the shape of an algebra's `own` problem. */
export function placesIn(problem: ProblemFile, own: ProblemFile): number[][] {
  checkSameLaw(problem, own);
  const [small, large] = [own, problem].map((file) => resolveProblem({ ...file, assumed: undefined }).problem);
  return someEmbeddings(small, large, MOST_PLACES).map(countedFromOne);
}

/** The problem with the algebra's axes laid on the axes `on`, or else on the first place. It is checked to fit there. */
export function gluedInto(
  problem: ProblemFile,
  opened: Opened,
  on?: readonly number[],
): ProblemFile & { readonly assumed: readonly AssumedFile[] } {
  const { saved, checked } = axialOf(opened);
  checkSameLaw(problem, saved.problem);
  const { dimension } = checked.algebra;
  if (dimension > MAX_ASSUMED_DIMENSION)
    throw new InputError(
      `That algebra has dimension ${dimension}, and the limit for gluing is ${MAX_ASSUMED_DIMENSION}.`,
    );
  const place = on ?? placesIn(problem, saved.problem).at(0);
  if (!place) throw new InputError('No closed set of these axes has the τ-map and the shape of that algebra.');
  const { degree } = checked.problem.action;
  if (place.length !== degree)
    throw new InputError(`Give a list of ${degree} axes, one for each axis of that algebra.`);
  const { name, label } = headingOf(saved.problem);
  const constants = writeStructure(checked.problem.law.field, inFull(checked.problem, checked.algebra));
  const glued = {
    ...problem,
    assumed: [...(problem.assumed ?? []), { name: `${name}, ${label}`, on: place, ...constants }],
  };
  resolveProblem(glued);
  return glued;
}
