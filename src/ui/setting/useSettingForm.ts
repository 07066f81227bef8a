import { useEffect, useRef, useState } from 'react';
import { isAbort, messageOf } from '../../../workers/client';
import type { SettingFile } from '../../formats/problem/problemFile';
import { lawOf, setSetting, useSelection } from '../choosing/selection';
import { formOf, typedSetting, type SettingForm } from './settingForm';
import { settingWorker } from './useDescription';

/** A pause in typing. */
const PAUSE_MILLISECONDS = 350;

const inUse = () => lawOf(useSelection.getState());
const textOf = ({ field = 'Q', law = 'monster' }: SettingFile) => JSON.stringify([field, law]);

export async function formFor(setting: SettingFile, signal: AbortSignal): Promise<SettingForm> {
  const form = formOf(setting);
  return form.law === 'own' ? formOf(setting, await settingWorker.call('laws', 'spellOut', setting, { signal })) : form;
}

/** The editor's fields. What is typed comes into use once it has been checked; until then the last good law stays. */
export function useSettingForm() {
  const [form, setForm] = useState(() => formOf(inUse()));
  const [failure, setFailure] = useState<string>();
  const [checking, setChecking] = useState(false);
  const latest = useRef<AbortController>(undefined);
  /** The setting that the fields stand for, to tell a change that came from elsewhere. */
  const followed = useRef<string>(undefined);

  function begin(): AbortSignal {
    latest.current?.abort();
    return (latest.current = new AbortController()).signal;
  }

  useEffect(() => {
    function follow() {
      const setting = inUse();
      if (textOf(setting) === followed.current) return;
      followed.current = textOf(setting);
      setFailure(undefined);
      setChecking(false);
      formFor(setting, begin()).then(setForm, (error) => isAbort(error) || setFailure(messageOf(error)));
    }
    follow();
    return useSelection.subscribe(follow);
  }, []);

  async function check(changed: SettingForm, signal: AbortSignal) {
    const typed = typedSetting(changed);
    if (typeof typed === 'string') throw new Error(typed);
    const setting = await settingWorker.call('laws', 'check', typed, { signal });
    followed.current = textOf(setting);
    // The user's gluings are algebras for the old law, and go with it.
    if (followed.current !== textOf(inUse())) setSetting(setting);
  }

  /** Takes new contents for the fields, or a way to get them. */
  async function change(next: SettingForm | ((signal: AbortSignal) => Promise<SettingForm>), typing = false) {
    const signal = begin();
    setChecking(true);
    try {
      const changed = typeof next === 'function' ? await next(signal) : next;
      setForm(changed);
      if (typing) await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
      if (signal.aborted) return;
      await check(changed, signal);
      setFailure(undefined);
    } catch (error) {
      if (!signal.aborted) setFailure(messageOf(error));
    } finally {
      if (!signal.aborted) setChecking(false);
    }
  }

  return { form, change, failure, checking };
}
