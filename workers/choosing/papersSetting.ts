import type { SettingFile } from '../../src/formats/problem/problemFile';

export function isMonster({ law }: SettingFile): boolean {
  return law === undefined || law === 'monster';
}

/** The paper's figures are for the Monster law over Q. */
export function isPapersSetting(setting: SettingFile): boolean {
  return isMonster(setting) && (setting.field === undefined || setting.field === 'Q');
}
