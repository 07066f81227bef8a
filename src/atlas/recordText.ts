// A record in words, for the command and the page.

import { version } from '../../package.json';
import type { Cited } from '../catalog/citation';
import type { Source } from '../catalog/sources';
import { groundsOfOutcome, type Grounds } from '../formats/grounds/grounds';
import { findingOf, NO_FORM, trustText } from '../formats/grounds/wording';
import { shapeText } from '../formats/problem/problemText';
import { counted, listed } from '../formats/text/phrases';
import type { AtlasEntry, Collection, PublishedRecord, RecordedFamily } from './record';
import { atlasActionName, problemOfRecord } from './stored';
import { PAPER_PREMISES } from '../formats/grounds/premises';

export const groundsOfRecord = (entry: AtlasEntry): Grounds => groundsOfOutcome(entry, PAPER_PREMISES);

export const COLLECTIONS: Readonly<Record<Collection, string>> = {
  'Norton-Sakuma': 'the Norton-Sakuma algebras',
  paper: 'the shapes that McInroy and Shpectorov treat',
  census:
    'the shapes in the census of Miyamoto groups that are transitive on at most 31 axes, drawn from Alexander Hulpke’s library of transitive groups in GAP',
  'three-generated': 'the shapes on three generating axes, from the list of Khasraw, McInroy and Shpectorov',
  larger: 'the shapes of some larger groups',
};

/** A Norton-Sakuma algebra goes by its type. */
export const nortonSakumaType = ({ action, published }: AtlasEntry): string | undefined =>
  action.collections.includes('Norton-Sakuma') ? published?.label : undefined;

export function recordName(entry: AtlasEntry): string {
  const type = nortonSakumaType(entry);
  return type ? `The Norton-Sakuma algebra ${type}` : `${atlasActionName(entry.action)}, ${shapeText(entry.label)}`;
}

/** Such as "dimension 46", "collapses" or "open, dimension at least 121". */
export function answerText(entry: AtlasEntry): string {
  const finding = findingOf(groundsOfRecord(entry));
  if (entry.status !== 'incomplete') return finding;
  return entry.lowerBound ? `open, ${finding}` : 'open';
}

/** Such as "4 records: 3 algebras and 1 open". */
export function tallyText(entries: readonly AtlasEntry[]): string {
  const count = (wanted: AtlasEntry['status'], one: string, many?: string) => {
    const { length } = entries.filter(({ status }) => status === wanted);
    return length > 0 ? counted(length, one, many) : [];
  };
  const parts = [
    count('complete', 'algebra'),
    count('infinite', 'infinite', 'infinite'),
    count('incomplete', 'open', 'open'),
    count('collapsed', 'collapse'),
  ];
  return `${counted(entries.length, 'record')}: ${listed(parts.flat())}`;
}

export function citedRecord(entry: AtlasEntry, url?: string): Cited {
  return {
    grounds: groundsOfRecord(entry),
    problem: problemOfRecord(entry),
    label: entry.label,
    record: entry.id,
    url,
    version,
    date: new Date(),
  };
}

const secondsText = (seconds: number): string => `${seconds.toLocaleString('en', { maximumSignificantDigits: 2 })} s`;

/** What is known and how far it can be trusted, in sentences. */
export function standingText(entry: AtlasEntry): string {
  const { status, effort, lowerBound, lowerBoundIn, limit, collapsesOn, collapsesAs, deformedFrom } = entry;
  const trust = trustText(groundsOfRecord(entry));
  if (status === 'complete') return `The algebra has passed the exact check. ${trust}`;
  if (collapsesOn)
    return `It collapses already on the axes ${listed(collapsesOn)}${collapsesAs ? `, which have the shape ${collapsesAs}` : ''}. ${trust}`;
  if (deformedFrom)
    return `${trust} The family deforms a subalgebra of ${deformedFrom}, so a rebuild builds that first.`;
  if (status !== 'incomplete') return trust;
  const where = lowerBoundIn ? `lies in the algebra ${lowerBoundIn}` : 'has passed the exact check';
  return [
    effort
      ? `A run reached its ${limit} limit after ${secondsText(effort.seconds)} of processor time. ${trust}`
      : 'No run has been made.',
    lowerBound
      ? `An algebra of this shape and of dimension at least ${lowerBound} ${where}.`
      : 'The atlas has no algebra of this shape.',
  ].join(' ');
}

const FORMS = {
  pos: 'positive definite',
  semi: 'positive semi-definite',
  indefinite: 'indefinite',
  exists: 'there is one',
  none: NO_FORM,
};

function familyText(dimension: number, { primitive, form, method, definiteAt }: RecordedFamily): string {
  return [
    `dimension ${dimension}`,
    primitive ? 'primitive' : 'not primitive',
    form === 'none' ? 'no Frobenius form that is non-zero on every axis' : 'with a Frobenius form',
    definiteAt && `positive definite at t = ${definiteAt}`,
    method && `found by ${method}`,
  ]
    .filter(Boolean)
    .join(', ');
}

const notFound = (seconds: number | undefined): string =>
  seconds ? `not found in ${secondsText(seconds)}` : 'not computed';

function algebraFacts({ m, form, invariants, symmetries, effort }: AtlasEntry): [string, string][] {
  const { primitive, signature, eigenspaces, identity } = invariants!;
  const atLeast = (isComplete: boolean) => (isComplete ? '' : 'at least ');
  const squares =
    signature &&
    form !== 'pos' &&
    `${signature.positive} positive, ${signature.negative} negative and ${signature.zero} zero squares`;
  return [
    ['m', `${m}`],
    ['Primitive', primitive ? 'yes' : 'no'],
    ['Frobenius form', [FORMS[form as keyof typeof FORMS], squares].filter(Boolean).join(', with ')],
    [
      'Eigenspaces for 1, 0, 1/4, 1/32',
      eigenspaces
        .map(
          ({ orbit, dimensions }) => `${dimensions.join(', ')}${eigenspaces.length > 1 ? ` (orbit of ${orbit})` : ''}`,
        )
        .join('; '),
    ],
    ['Identity', !identity ? 'none' : identity.length ? `of length ${identity.length}` : 'there is one'],
    [
      'Automorphism group',
      symmetries
        ? `${atLeast(symmetries.isGroupComplete)}${symmetries.name ? `${symmetries.name}, of ` : ''}order ${symmetries.order.toLocaleString('en')}`
        : notFound(effort?.symmetries),
    ],
    [
      'Axes in all',
      symmetries ? `${atLeast(symmetries.areAxesComplete)}${symmetries.axes}` : notFound(effort?.symmetries),
    ],
  ];
}

function familyFacts({ family, familyDimension, familyWithForm, effort }: AtlasEntry): [string, string][] {
  const withForm = familyWithForm
    ? familyText(familyWithForm.dimension, familyWithForm)
    : `${notFound(effort?.form)}, so nothing is claimed`;
  const facts: [string, string][] = [['Family', familyText(familyDimension!, family!)]];
  return familyWithForm || family!.form === 'none' ? [...facts, ['Family with a form', withForm]] : facts;
}

/** Each is a name and a value. */
export function factsOf(entry: AtlasEntry): [string, string][] {
  const { action, status, effort, maximality, primes } = entry;
  const names = action.otherNames.length > 0 ? ` (also ${listed(action.otherNames)})` : '';
  const facts: [string, string | undefined | false][] = [
    ['Miyamoto group', `${action.group}${names}, of order ${action.order.toLocaleString('en')}`],
    ...(status === 'complete' ? algebraFacts(entry) : status === 'infinite' ? familyFacts(entry) : []),
    ['Primes', maximality === 'computed' && primes && listed(primes)],
    ['Proof', maximality === 'computed' && (effort?.proof ? notFound(effort.proof) : 'not sought')],
    [
      'Effort',
      effort &&
        `${secondsText(effort.seconds)} of processor time${effort.multiplyAdds ? `, ${counted(Math.ceil(effort.multiplyAdds / 1e6), 'million', 'million')} multiply-adds` : ''}`,
    ],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

export function sourceText({ authors, arxiv, place }: Source): string {
  const details = [arxiv && `arXiv:${arxiv}`, place].filter(Boolean).join(', ');
  return details ? `${authors} (${details})` : authors;
}

export function publishedText({ dimension, m, form }: PublishedRecord): string {
  if (!dimension) return dimension === null ? 'open' : 'collapses';
  return [`dimension ${dimension}`, m && `m = ${m}`, form && FORMS[form]].filter(Boolean).join(', ');
}

export const publishedSymmetriesText = ({ name, order, axes }: NonNullable<PublishedRecord['symmetries']>): string =>
  `automorphism group ${name}, of order ${order.toLocaleString('en')}, and ${axes} axes in all`;
