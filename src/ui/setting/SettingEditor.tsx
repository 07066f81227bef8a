import { TextField } from '../design/fields';
import { settingWorker } from '../state/workers';
import './setting.css';
import { useState } from 'react';
import { lawAndFieldOf, useSelection } from '../choosing/selection';
import { useTyping } from '../choosing/typing';
import { Busy } from '../design/Busy';
import { Button } from '../design/Button';
import { Choices } from '../design/Choices';
import { download, fileName } from '../design/download';
import { FilePicker } from '../design/FilePicker';
import { Notice } from '../design/Notice';
import { Tex } from '../notation/Tex';
import { Gluings } from './Gluings';
import { LawFacts } from './LawFacts';
import LawNotes from './LawNotes';
import { OwnLaw } from './OwnLaw';
import { fieldKindOf, withField, withLaw, type LawKind, type SettingForm } from './settingForm';
import { fieldText, lawText } from '../../formats/law/settingText';
import { changeForm as change, formFor, useSettingForm } from './settingFormStore';

const LAWS = [
  { value: 'monster', label: 'Monster' },
  {
    value: 'jordan',
    name: 'Jordan',
    label: (
      <>
        Jordan <Tex tex="\mathcal{J}(\eta)" />
      </>
    ),
  },
  {
    value: 'ising',
    name: 'Ising',
    label: (
      <>
        Ising <Tex tex="\Phi(\alpha, \beta)" />
      </>
    ),
  },
  { value: 'own', label: 'Your own' },
] as const;

const FIELDS = [
  { value: 'rational', name: 'Q', label: <Tex tex="\mathbb{Q}" /> },
  { value: 'prime', name: 'A prime field', label: <Tex tex="\mathbb{F}_p" /> },
  {
    value: 'parameter',
    name: 'With a free parameter',
    label: (
      <>
        <Tex tex="\mathbb{Q}(t)" />, with a free parameter
      </>
    ),
  },
] as const;

export default function SettingEditor() {
  const setting = lawAndFieldOf(useSelection());
  const { form, failure } = useSettingForm();
  const checking = useTyping((fields) => fields.setting === 'pending');
  const type = (part: Partial<SettingForm>) => change({ ...form, ...part }, true);
  const constant = (label: string, key: 'eta' | 'alpha' | 'beta' | 'prime' | 'parameter') => (
    <TextField
      label={`${label} =`}
      maxLength={200}
      value={form[key] ?? ''}
      onChange={(text) => type({ [key]: text })}
    />
  );

  // One's own law starts as a copy of the one in use. A worker makes that, and the button must not wait for it.
  const [copying, setCopying] = useState(false);
  async function chooseLaw(law: LawKind) {
    const needsCopy = law === 'own' && !form.own;
    setCopying(needsCopy);
    if (!needsCopy) return change(withLaw(form, law));
    await change(async (signal) => ({
      ...form,
      law,
      own: await settingWorker.call('laws', 'spellOut', setting, { signal }),
    }));
    setCopying(false);
  }
  const read = (file: File) =>
    change(async (signal) => formFor(await settingWorker.call('laws', 'readLawFile', file, { signal }), signal));
  const save = () => download(fileName(lawText(setting), 'json'), JSON.stringify(setting, null, 1), 'application/json');

  return (
    <>
      <Choices legend="Law" options={LAWS} value={copying ? 'own' : form.law} onChange={chooseLaw} />
      <Choices
        legend="Field"
        options={FIELDS}
        value={fieldKindOf(form)}
        onChange={(kind) => change(withField(form, kind))}
      />
      <div className="row indented">
        {form.law === 'jordan' && constant('η', 'eta')}
        {form.law === 'ising' && constant('α', 'alpha')}
        {form.law === 'ising' && constant('β', 'beta')}
        {form.isPrime && constant('p', 'prime')}
        {form.law === 'own' && form.parameter !== undefined && constant('Parameter', 'parameter')}
        <FilePicker label="Read a law from a file" accept=".json" onFile={read} />
        {form.law === 'own' && (
          <>
            <Button disabled={checking || failure !== undefined} onClick={save}>
              Save this law
            </Button>
            <Button kind="link" onClick={() => change({ ...form, law: 'monster', own: undefined })}>
              Discard this law
            </Button>
          </>
        )}
        {checking && <Busy>Checking…</Busy>}
      </div>
      {form.law === 'own' && form.own && <OwnLaw draft={form.own} onChange={(own) => type({ own })} />}
      {failure && (
        <div className="setting-failure">
          <Notice tone="error">
            {failure} Until that is mended, the last good choice stays in use: {lawText(setting)} over{' '}
            {fieldText(setting)}.
          </Notice>
        </div>
      )}
      <h3>The law in use</h3>
      <LawNotes />
      <LawFacts />
      <h3>Glue in an algebra of your own</h3>
      <Gluings />
    </>
  );
}
