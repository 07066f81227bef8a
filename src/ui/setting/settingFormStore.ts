// The editor's fields. What is typed comes into use once it has been checked; until then the last good law stays.
import { create } from 'zustand';
import { isAbort, messageOf } from '../../../workers/client';
import type { LawDraft } from '../../../workers/choosing/lawDraft';
import { settingKey } from '../../../workers/results/resultId';
import type { SettingFile } from '../../formats/problem/problemFile';
import { lawAndFieldOf, selectLaw, useSelection } from '../choosing/selection';
import { edit } from '../choosing/typing';
import { drafts } from '../state/kept';
import { settingWorker } from '../state/workers';
import { settingFormOf, typedSetting, type SettingForm } from './settingForm';

const inUse = () => lawAndFieldOf(useSelection.getState());

export const useSettingForm = create<{ form: SettingForm; failure?: string }>(() => ({ form: settingFormOf(inUse()) }));

/** The key of the setting that the fields stand for, to tell a change that came from elsewhere. */
let followed: string | undefined;
/** The last law of one's own, whichever law is in use. */
const OWN_LAW = '/own law';
/** Fields that have not passed the check are kept with the setting that they were to replace. */
const unchecked = () => `/setting in place of ${followed}`;

export async function formFor(setting: SettingFile, signal: AbortSignal): Promise<SettingForm> {
  const form = settingFormOf(setting, drafts.get<LawDraft>(OWN_LAW));
  return form.law === 'own'
    ? settingFormOf(setting, await settingWorker.call('laws', 'spellOut', setting, { signal }))
    : form;
}

function fill(form: SettingForm): void {
  useSettingForm.setState({ form });
  drafts.set(unchecked(), form);
  drafts.set(OWN_LAW, form.own);
}

async function check(signal: AbortSignal): Promise<void> {
  const typed = typedSetting(useSettingForm.getState().form);
  if (typeof typed === 'string') throw new Error(typed);
  const setting = await settingWorker.call('laws', 'checkTyped', typed, { signal });
  drafts.set(unchecked(), undefined);
  followed = settingKey(setting);
  if (followed !== settingKey(inUse())) selectLaw(setting);
}

function attempt(isTyped: boolean, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  return edit('setting', isTyped, async (signal) => {
    const failure = await work(signal).then(
      () => undefined,
      (error) => (isAbort(error) ? '' : messageOf(error)),
    );
    if (!signal.aborted) useSettingForm.setState({ failure });
    return failure === undefined;
  });
}

/** Takes new contents for the fields, or a way to get them. */
export function changeForm(next: SettingForm | ((signal: AbortSignal) => Promise<SettingForm>), isTyped = false) {
  if (typeof next !== 'function') fill(next);
  return attempt(isTyped, async (signal) => {
    if (typeof next === 'function') fill(await next(signal));
    await check(signal);
  });
}

function follow(): void {
  const setting = inUse();
  if (settingKey(setting) === followed) return;
  followed = settingKey(setting);
  const draft = drafts.get<SettingForm>(unchecked());
  if (draft) void changeForm(draft);
  else void attempt(false, async (signal) => useSettingForm.setState({ form: await formFor(setting, signal) }));
}

follow();
useSelection.subscribe((now, before) => now.setting === before.setting || follow());
