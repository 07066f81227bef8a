/**
 * A link is `#/VIEW?v=1&KEY=VALUE&…`. Axes count from 1. Version 1 has these keys, all optional:
 *
 *   action     the id of an action in the catalogue
 *   shape      pairs with their types, as in `1-2:3A,1-4:2B`; each type is percent-encoded
 *   data       JSON, deflated (RFC 1951) and in base64url, for all that is not in the catalogue:
 *                setting  the problem file's `field`, `law`, `assumed` and `majorana`
 *                axes     its `name`, `generators` and `tau`
 *                group    `text` as it was typed, and the `recipe` of its action
 *   rule       `off` for no stabiliser rule
 *   form       `on` to look for a family with a Frobenius form
 *   seconds, megabytes   the limits, where they are not the defaults; `seconds=none` for no time limit
 *   result     the id in this browser's library of the result on show. Alone, it selects that result's problem
 */
import { InputError } from '../../core/errors';
import { problemFileOf } from '../problem/parseProblem';
import { PROBLEM_FORMAT } from '../problem/problemFile';
import {
  DEFAULT_LIMITS,
  FIRST_SELECTION,
  splitProblem,
  type ChosenAxes,
  type Selection,
  type ShapeEntries,
  type ShapeRecipe,
} from './selection';
import { packForLink, unpackFromLink } from './packing';

const LINK_VERSION = 1;
const LIMIT_KEYS = ['seconds', 'megabytes'] as const;

function dataOf({ action, setting }: Selection) {
  return {
    setting: Object.values(setting).some((value) => value !== undefined) ? setting : undefined,
    axes: action.kind === 'catalog' ? undefined : action.axes,
    group: action.kind === 'group' ? { text: action.text, recipe: action.recipe } : undefined,
  };
}

/** Firefox takes no longer address. */
const LONGEST_LINK = 1_000_000;

export function fitsInLink(selection: Selection): boolean {
  const data = JSON.stringify(dataOf(selection));
  // Constants deflate to no less than about a tenth, so larger data need not be tried.
  return data.length < 10 * LONGEST_LINK && packForLink(data).length < LONGEST_LINK;
}

export function resultLink(result: string): string {
  return `#/?v=${LINK_VERSION}&result=${result}`;
}

/** A selection that does not fit is left out whole, since a part of it would be another problem. */
export function writeLink(view: string, selection: Selection, result?: string): string {
  if (!fitsInLink(selection)) return result ? resultLink(result) : `#/${view}?v=${LINK_VERSION}`;
  const { action, shape, stabiliserRule, limits } = selection;
  const data = JSON.stringify(dataOf(selection));
  const keys = [
    `v=${LINK_VERSION}`,
    action.kind === 'catalog' && `action=${encodeURIComponent(action.id).replaceAll('%2B', '+')}`,
    shape.length > 0 && `shape=${shape.map(({ pair, type }) => `${pair.join('-')}:${encodeURIComponent(type)}`)}`,
    !stabiliserRule && 'rule=off',
    selection.form && 'form=on',
    ...LIMIT_KEYS.map((key) => limits[key] !== DEFAULT_LIMITS[key] && `${key}=${limits[key] ?? 'none'}`),
    data !== '{}' && `data=${packForLink(data)}`,
    result && `result=${result}`,
  ];
  return `#/${view}?${keys.filter(Boolean).join('&')}`;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new InputError(`It is damaged at “${text.slice(0, 40)}”.`);
  }
}

function readShape(text: string): ShapeEntries {
  // Some programs that pass links on escape the separators too.
  return (text.includes(':') ? text : decoded(text))
    .split(',')
    .filter(Boolean)
    .map((entry) => {
      const match = /^(\d{1,9})-(\d{1,9}):(.+)$/.exec(entry);
      if (!match) throw new InputError(`Its shape has “${entry.slice(0, 40)}” where something like 1-2:3A belongs.`);
      return { pair: [Number(match[1]), Number(match[2])], type: decoded(match[3]) };
    });
}

function readLimit(key: (typeof LIMIT_KEYS)[number], text: string | undefined): number | undefined {
  if (text === undefined) return DEFAULT_LIMITS[key];
  if (text === 'none') return undefined;
  const limit = Number(text);
  if (limit > 0 && Number.isFinite(limit)) return limit;
  throw new InputError(`Its limit in ${key} is not a positive number.`);
}

/** A damaged switch is refused, since either reading of it could pose the wrong question. */
function readSwitch(key: string, text: string | undefined): boolean | undefined {
  if (text === undefined) return undefined;
  if (/^(on|off)$/i.test(text)) return text.toLowerCase() === 'on';
  throw new InputError(`It has “${key}=${text.slice(0, 40)}” where ${key}=on or ${key}=off belongs.`);
}

/** Not URLSearchParams, which would read the + of "6+3" as a space. A link that is copied from HTML has &amp; for &. */
function keysOf(query: string): Map<string, string> {
  const parts = query.split(/&(?:amp;)?/).map((part) => /^([^=]*)=?(.*)$/s.exec(part)!);
  return new Map(parts.map(([, key, value]) => [key.toLowerCase(), value]));
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}

function readRecipe(value: unknown): ShapeRecipe {
  const { kind, classes, stabilisers } = fieldsOf(value);
  if (kind === 'given') return { kind };
  if (kind === 'involutions' && Array.isArray(classes) && classes.every(Number.isInteger)) return { kind, classes };
  if (kind === 'cosets' && Array.isArray(stabilisers) && stabilisers.every((text) => typeof text === 'string')) {
    return { kind, stabilisers };
  }
  throw new InputError('It does not say how its group acts.');
}

function readData(packed: string | undefined, id: string | undefined): Pick<Selection, 'action' | 'setting'> {
  const data = fieldsOf(packed === undefined ? {} : unpackFromLink(packed));
  // A link gets the same checks as a file. More axes than any action of the catalogue has stand in for its own.
  const file = problemFileOf({
    format: PROBLEM_FORMAT,
    ...fieldsOf(data.setting),
    ...fieldsOf(data.axes ?? { generators: [Array.from({ length: 1000 }, (_, x) => x + 1)] }),
  });
  const { axes, setting } = splitProblem(file);
  let action: ChosenAxes = id === undefined ? FIRST_SELECTION.action : { kind: 'catalog', id: decoded(id) };
  if (data.group !== undefined) {
    const { text, recipe } = fieldsOf(data.group);
    if (typeof text !== 'string') throw new InputError('It does not say what its group is.');
    action = { kind: 'group', text, recipe: readRecipe(recipe), axes: data.axes ? axes : undefined };
  } else if (data.axes !== undefined) {
    action = { kind: 'problem', axes };
  }
  return { action, setting };
}

function readResultId(text: string | undefined): string | undefined {
  if (text === undefined || /^[\da-f]{32}$/.test(text)) return text;
  throw new InputError('The id of its result is damaged, or was cut short.');
}

/** There is no selection in a link that names a result and no axes. */
export function readLink(hash: string): { view: string; selection?: Selection; result?: string } {
  const [, view, query] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash)!;
  const keys = keysOf(query);
  const version = keys.get('v') ?? String(LINK_VERSION);
  if (version !== String(LINK_VERSION)) {
    throw new InputError(
      `It has version ${version.slice(0, 10)}, and this page reads links of version ${LINK_VERSION}.`,
    );
  }
  const result = readResultId(keys.get('result'));
  if (result && !keys.has('action') && !keys.has('data')) return { view, result };
  return {
    view,
    result,
    selection: {
      ...readData(keys.get('data'), keys.get('action')),
      shape: readShape(keys.get('shape') ?? ''),
      shapeIsOpen: undefined,
      stabiliserRule: readSwitch('rule', keys.get('rule')) ?? true,
      form: readSwitch('form', keys.get('form')) || undefined,
      limits: {
        seconds: readLimit('seconds', keys.get('seconds')),
        megabytes: readLimit('megabytes', keys.get('megabytes')),
      },
    },
  };
}
