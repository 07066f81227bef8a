import { InputError, quote, within } from '../../core/errors';
import { listAlgebras } from '../../core/law/algebraList';
import { isingSetting, jordanSetting, monsterSetting } from '../../core/law/namedSettings';
import { setOf } from '../../core/law/fusionLaw';
import { checkEigenvalues, makeLaw } from '../../core/law/makeLaw';
import type { Setting } from '../../core/law/setting';
import type { Field } from '../../core/field/field';
import { fieldOf } from './field';
import type { CustomLawFile, LawFile, SettingFile } from '../problem/problemFile';
import { resolveStructure } from '../problem/structureFile';

export { fieldOf };

function customSetting<T>(field: Field<T>, file: CustomLawFile): Setting<T> {
  const names = file.eigenvalues;
  const eigenvalues = names.map((text) => field.parse(text));
  checkEigenvalues(field, eigenvalues, names);
  function indexOf(text: string): number {
    const value = field.parse(text);
    const index = eigenvalues.findIndex((eigenvalue) => field.equals(eigenvalue, value));
    if (index < 0) throw new InputError(`${quote(text)} is not one of the eigenvalues.`);
    return index;
  }
  const table = file.table.map((row, i) =>
    row.map((entry, j) => within(`The table at ${names[i]} ⋆ ${names[j]}`, () => setOf(entry.map(indexOf)))),
  );
  const { law, notes } = makeLaw(field, { eigenvalues, names, table, grading: file.grading });
  const candidates = file.algebras.map((algebra) => ({
    type: algebra.type,
    structure: within(`The algebra ${algebra.type}`, () => resolveStructure(field, algebra)),
  }));
  const listed = listAlgebras(law, candidates);
  return { ...listed, notes: [...notes, ...listed.notes] };
}

function settingOver<T>(field: Field<T>, law: LawFile): Setting<T> {
  if (law === 'monster') return monsterSetting(field);
  if ('jordan' in law) return jordanSetting(field, field.parse(law.jordan), `η = ${law.jordan}`);
  if (!('ising' in law)) return customSetting(field, law);
  const [alpha, beta] = law.ising;
  return isingSetting(field, field.parse(alpha), field.parse(beta), [`α = ${alpha}`, `β = ${beta}`]);
}

const SETTINGS_KEPT = 16;
const settings = new Map<string, Setting<unknown>>();

/** The checked law and its 2-generated algebras. Asking again gives the same object. */
export function resolveSetting({ field = 'Q', law = 'monster' }: SettingFile): Setting<unknown> {
  const key = JSON.stringify([field, law]);
  if (!settings.has(key)) {
    if (settings.size >= SETTINGS_KEPT) settings.clear();
    settings.set(key, settingOver(fieldOf({ field, law }), law));
  }
  return settings.get(key)!;
}
