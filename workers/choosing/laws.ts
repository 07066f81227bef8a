/** The field, the law and the user's own gluings. */
import { inFull } from '../../src/core/algebra/compact/convert';
import { InputError } from '../../src/core/errors';
import { fieldName } from '../../src/core/field/scalars';
import { someEmbeddings } from '../../src/core/algebra/analysis/embedding';
import { checkedAlgebraOf } from '../../src/formats/algebra/derived';
import { JsonValue } from '../../src/formats/text/jsonValue';
import { describeLaw, parseLaw, spellOutLaw } from '../../src/formats/law/lawDescription';
import { settingFileOf } from '../../src/formats/law/parseLaw';
import { resolveProblem } from '../../src/formats/problem/resolveProblem';
import type {
  AssumedFile,
  CustomLawFile,
  LawFile,
  ProblemFile,
  SettingFile,
} from '../../src/formats/problem/problemFile';
import { MAX_ALGEBRA_BYTES } from '../../src/formats/algebra/readAlgebra';
import { resolveSetting } from '../../src/formats/law/resolveSetting';
import { assumedEntry } from '../../src/formats/problem/structureFile';
import { bytesOf } from '../bytes';
import { headingOf } from '../results/heading';
import { wholeOf } from '../results/held';
import { draftOf, inEditorsWords, lawOfDraft, type LawDraft } from './lawDraft';
import type { Result } from '../results/result';

/** A setting as the editor has it. */
export interface TypedSetting {
  readonly field?: SettingFile['field'];
  readonly law?: Exclude<LawFile, CustomLawFile>;
  readonly own?: LawDraft;
}

/** More would not fit in a list, and the user can type any other. */
const MOST_PLACES = 12;

export { describeLaw };

/** Checks the law and each of its algebras against the axioms. */
export function checkTyped({ own, ...given }: TypedSetting): SettingFile {
  try {
    const setting = settingFileOf(new JsonValue(own ? { ...given, law: lawOfDraft(own) } : given));
    describeLaw(setting);
    return setting;
  } catch (error) {
    throw own && error instanceof InputError ? new InputError(inEditorsWords(own, error.message)) : error;
  }
}

export function spellOut(setting: SettingFile): LawDraft {
  const { law } = setting;
  const spelled = spellOutLaw(setting);
  return draftOf(spelled === law ? spelled : { ...spelled, name: 'My law' });
}

export async function readLawFile(file: Blob): Promise<SettingFile> {
  return parseLaw(await bytesOf(file, MAX_ALGEBRA_BYTES));
}

/** Equal for two ways of writing one law, such as "monster" and Φ(1/4, 1/32). */
function essenceOf(file: SettingFile): string {
  const { law } = resolveSetting(file);
  return JSON.stringify([fieldName(law.field), law.eigenvalues.map((value) => law.field.format(value)), law.table]);
}

/** The closed sets of a problem's axes, counted from 1, that have the τ-map and the shape of a finished algebra. */
export function places({ problem, own }: { problem: ProblemFile; own: ProblemFile }): number[][] {
  if (essenceOf(problem) !== essenceOf(own)) {
    const [theirs, ours] = [own, problem].map(describeLaw).map(({ name, field }) => `${name} over ${field}`);
    throw new InputError(`That algebra is for the law ${theirs}, and this problem is for ${ours}.`);
  }
  const [small, large] = [own, problem].map((file) => resolveProblem({ ...file, assumed: undefined }).problem);
  return someEmbeddings(small, large, MOST_PLACES).map((points) => points.map((x) => x + 1));
}

/** The entry that glues an algebra on these axes, once it is checked to fit there. */
export async function glue({
  problem,
  own,
  on,
}: {
  problem: ProblemFile;
  own: Result;
  on: number[];
}): Promise<AssumedFile> {
  const checked = checkedAlgebraOf(await wholeOf(own));
  const { name, label } = headingOf(own.problem);
  const points = on.map((axis) => axis - 1);
  const entry = {
    name: `${name}, ${label}`,
    ...assumedEntry(checked.problem.law.field, inFull(checked.problem, checked.algebra), points),
  };
  resolveProblem({ ...problem, assumed: [...(problem.assumed ?? []), entry] });
  return entry;
}
