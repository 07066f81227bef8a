import type { LawFile, SettingFile } from '../problem/problemFile';

/** The name of a law, read off its file, so that the first screen need not load the code that resolves laws. */
export function lawText({ law = 'monster' }: SettingFile): string {
  if (law === 'monster') return 'Monster';
  if ('jordan' in law) return `Jordan J(${law.jordan})`;
  return 'ising' in law ? `Ising Φ(${law.ising.join(', ')})` : law.name || 'Own law';
}

export function constantsOf(law: LawFile): readonly string[] {
  if (law === 'monster') return [];
  if ('jordan' in law) return [law.jordan];
  return 'ising' in law ? law.ising : law.eigenvalues;
}

/** A name among a law's constants is a parameter left open. */
export function parameterIn(constants: readonly string[]): string | undefined {
  return /\p{L}[\p{L}\d]*/u.exec(constants.join(' '))?.[0];
}

export function fieldText({ field = 'Q', law = 'monster' }: SettingFile): string {
  if (field !== 'Q') return 'parameter' in field ? `Q(${field.parameter})` : `F${field.characteristic}`;
  const name = parameterIn(constantsOf(law));
  return name ? `Q(${name})` : 'Q';
}
