/** The field, the law and the user's own gluings. */
import { gluedInto, placesIn } from '../../src/api/gluing';
import { InputError } from '../../src/core/errors';
import { JsonValue } from '../../src/formats/text/jsonValue';
import { describeLaw, parseLaw, spellOutLaw } from '../../src/formats/law/lawDescription';
import { settingFileOf } from '../../src/formats/law/parseLaw';
import type { CustomLawFile, LawFile, ProblemFile, SettingFile } from '../../src/formats/problem/problemFile';
import { MAX_ALGEBRA_BYTES } from '../../src/formats/algebra/readAlgebra';
import { bytesOf } from '../bytes';
import { openedOf } from '../results/held';
import { draftOf, inEditorsWords, lawOfDraft, type LawDraft } from './lawDraft';
import type { Result } from '../results/result';

/** A setting as the editor has it. */
export interface TypedSetting {
  readonly field?: SettingFile['field'];
  readonly law?: Exclude<LawFile, CustomLawFile>;
  readonly own?: LawDraft;
}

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

export const places = ({ problem, own }: { problem: ProblemFile; own: ProblemFile }) => placesIn(problem, own);

/** The problem's gluings, and after them this one. */
export async function glue({ problem, own, on }: { problem: ProblemFile; own: Result; on: number[] }) {
  return gluedInto(problem, await openedOf({ result: own }), on).assumed;
}
