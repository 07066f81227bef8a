import type { LawDraft } from '../../../workers/choosing/lawDraft';
import type { TypedSetting } from '../../../workers/choosing/laws';
import type { SettingFile } from '../../formats/problem/problemFile';
import { parameterIn } from '../../formats/law/settingText';

export type LawKind = 'monster' | 'jordan' | 'ising' | 'own';
export type FieldKind = 'rational' | 'prime' | 'parameter';

/** What the editor's fields hold. Those of the laws that are not chosen keep their text. */
export interface SettingForm {
  readonly law: LawKind;
  readonly isPrime: boolean;
  readonly prime: string;
  readonly eta: string;
  readonly alpha: string;
  readonly beta: string;
  readonly own?: LawDraft;
  /** For a law of one's own, whose parameter may occur in its algebras only. */
  readonly parameter?: string;
  /** The law and its constants as they were before a free parameter took their place. */
  readonly fixed?: Pick<SettingForm, 'law' | 'eta' | 'alpha' | 'beta'>;
}

const FIRST: SettingForm = { law: 'monster', isPrime: false, prime: '32003', eta: '1/3', alpha: '1/4', beta: '1/32' };

/** A law of one's own comes as a draft, which a worker makes. */
export function settingFormOf({ field = 'Q', law = 'monster' }: SettingFile, own?: LawDraft): SettingForm {
  const form =
    field !== 'Q' && 'characteristic' in field
      ? { ...FIRST, own, isPrime: true, prime: String(field.characteristic) }
      : { ...FIRST, own };
  if (law === 'monster') return form;
  if ('jordan' in law) return { ...form, law: 'jordan', eta: law.jordan };
  if ('ising' in law) return { ...form, law: 'ising', alpha: law.ising[0], beta: law.ising[1] };
  return { ...form, law: 'own', parameter: field !== 'Q' && 'parameter' in field ? field.parameter : undefined };
}

function parameterOf({ law, eta, alpha, beta, own, parameter }: SettingForm): string | undefined {
  const constants = { monster: [], jordan: [eta], ising: [alpha, beta], own: own?.eigenvalues ?? [] }[law];
  return parameterIn(constants) ?? (law === 'own' ? parameter : undefined);
}

export function fieldKindOf(form: SettingForm): FieldKind {
  return form.isPrime ? 'prime' : parameterOf(form) === undefined ? 'rational' : 'parameter';
}

/** A free parameter takes the place of the law's last constant, and gives it back when another field is chosen. */
export function withField(form: SettingForm, kind: FieldKind): SettingForm {
  if (kind !== 'parameter') {
    const { fixed = FIRST } = form;
    const constant = (key: 'eta' | 'alpha' | 'beta') => (parameterIn([form[key]]) ? fixed[key] : form[key]);
    const [eta, alpha, beta] = [constant('eta'), constant('alpha'), constant('beta')];
    const wasMonster = form.law === 'ising' && parameterOf(form) && fixed.law === 'monster';
    const law = wasMonster && alpha === FIRST.alpha && beta === FIRST.beta ? 'monster' : form.law;
    return { ...form, law, isPrime: kind === 'prime', eta, alpha, beta, parameter: undefined, fixed: undefined };
  }
  const { law, eta, alpha, beta } = form;
  const open = {
    ...form,
    isPrime: false,
    fixed: form.fixed ?? (parameterOf(form) ? undefined : { law, eta, alpha, beta }),
  };
  if (parameterOf(form)) return open;
  if (form.law === 'own') return { ...open, parameter: 't' };
  if (form.law === 'jordan') return { ...open, eta: 'eta' };
  return {
    ...open,
    law: 'ising',
    alpha: law === 'monster' ? FIRST.alpha : alpha,
    beta: 'beta',
    ...(law === 'monster' && { fixed: { ...FIRST, eta } }),
  };
}

export function withLaw(form: SettingForm, law: LawKind): SettingForm {
  const keepsParameter = fieldKindOf(form) === 'parameter' && (law === 'jordan' || law === 'ising');
  return keepsParameter
    ? withField({ ...form, law, fixed: { ...(form.fixed ?? FIRST), law } }, 'parameter')
    : { ...form, law };
}

/** The reason instead, if the characteristic is no number. */
export function typedSetting(form: SettingForm): TypedSetting | string {
  const { law, isPrime, eta, alpha, beta, own } = form;
  const digits = form.prime.normalize('NFKC').replace(/[\s,_]/g, '');
  if (isPrime && !(/^\d+$/.test(digits) && Number(digits) > 0))
    return 'The characteristic must be a prime, such as 101.';
  const parameter = parameterOf(form);
  const field = isPrime ? { characteristic: Number(digits) } : parameter ? { parameter } : undefined;
  const laws = {
    monster: {},
    jordan: { law: { jordan: eta } },
    ising: { law: { ising: [alpha, beta] as const } },
    own: { own },
  };
  return { ...(field && { field }), ...laws[law] };
}
