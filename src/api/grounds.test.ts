// Each kind of result, in each kind of output. What a result may claim is stated here, and is not read from its grounds.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bibtexOf, citationText } from '../catalog/citation';
import { paperRow } from '../catalog/testing/rows';
import { subalgebraOf } from '../core/study/derived/subalgebra';
import { checkedAlgebraOf, savedSubalgebra } from '../formats/algebra/derived';
import { savedLowerBound, savedMember } from '../formats/algebra/members';
import { openAlgebra } from '../formats/algebra/readAlgebra';
import { summarise } from '../formats/algebra/summary';
import { algebraFileOf } from '../formats/algebra/writeAlgebra';
import { EXPORT_FORMATS, exportAlgebra } from '../formats/export/exportAlgebra';
import { groundsOf } from '../formats/grounds/grounds';
import { premisesOf } from '../formats/grounds/premises';
import { statementsOf } from '../formats/grounds/statements';
import { checkedText, fileStemOf, headlineOf, remarksOn, subjectText } from '../formats/grounds/wording';
import { shapeLabelOf } from '../formats/problem/shapeLabel';
import { lineOf } from '../formats/survey/surveyRecord';
import { surveyTable } from '../formats/survey/surveyTable';
import { sheetToCsv, sheetToLatex } from '../formats/text/sheet';
import { entryOf, groundsOfEntry } from '../ui/library/entry';
import { build } from './build';
import { recordOf } from './survey/lines';
import { FOUR_B, SHARED_TAU } from './testing/claims';
import { loadAtlas } from '../atlas/atlas';
import { answerText, citedRecord, standingText } from '../atlas/recordText';
import { reduced, specialised } from './changeField';
import { exportAny } from './exportAny';
import { axialOf, openAny } from './openAny';

const row = (id, label) => paperRow(id, label).file;
const [ALGEBRA, COLLAPSE, INFINITE] = [row('S4-6', '3C2B'), row('S3xS3-3+3', '3A3C2A'), row('S3xS3-3+3', '3A3A2A')];
const run = (problem, options = {}) =>
  build({ problem, stabiliserRule: true, limits: {}, ...options }, { report() {} });

/** The 2-generated algebra of the first pair of the shape, as an assumption. */
async function gluing(problem) {
  const on = [...new Set(checkedAlgebraOf(await run(ALGEBRA)).problem.shape[0].points)].map((x) => x + 1);
  const source = await run(problem);
  const { dimension, axes, products } = algebraFileOf(
    subalgebra(
      source,
      on.map((x) => x - 1),
    ),
  );
  return { ...problem, assumed: [{ on, dimension, axes, products }] };
}

function subalgebra(source, axes = [0, 1]) {
  return savedSubalgebra(source, subalgebraOf(checkedAlgebraOf(source), axes).algebra.checked, axes);
}

/** A run that stopped with the algebra of a finished one as its lower bound. */
function stopped({ problem, construction: { certificate, algebra, analysis } }) {
  const reached = { limit: 'time', phase: 'round', rounds: 1, partialDimension: 9, knownProducts: 21 };
  return { problem, construction: { status: 'incomplete', certificate, reached, lowerBound: { algebra, analysis } } };
}

const [F11, GENERIC, MAJORANA] = [
  { field: { characteristic: 11 } },
  { law: { ising: ['1/4', 't'] } },
  { majorana: true },
];

/** The problems, with their hypotheses. */
const PROBLEMS = [
  [ALGEBRA, []],
  [COLLAPSE, []],
  [INFINITE, []],
  [{ ...ALGEBRA, ...F11 }, ['F11']],
  [{ ...COLLAPSE, ...F11 }, ['F11']],
  [{ ...ALGEBRA, ...GENERIC }, ['Q(t)', 'generic']],
  [{ ...COLLAPSE, ...GENERIC }, ['Q(t)', 'generic']],
  [{ ...ALGEBRA, ...MAJORANA }, ['majorana']],
  [{ ...FOUR_B, ...MAJORANA }, ['majorana', 'covering']],
  [SHARED_TAU, ['majorana', 'covering']],
  [await gluing(ALGEBRA), ['gluing']],
  [INFINITE, [], { form: true }],
];

const isField = (name) => ['F11', 'Q(t)'].includes(name);
const unwrapped = (text) => text.replace(/\s*\n(#|\/\/)? */g, ' ');
const isAlgebra = ({ construction }) => construction.status === 'complete';
const reopened = (saved, change = {}) => ({ ...openAlgebra({ ...algebraFileOf(saved), ...change }), origin: 'file' });
const derived = (how) => (kind, saved) => ({ ...kind, saved, support: undefined, parent: how });

/** What can become of a result. Each gives the next kind, or nothing where it does not apply. */
const STEPS = {
  specialise: (kind) =>
    isAlgebra(kind.saved) &&
    kind.hypotheses.includes('Q(t)') && {
      ...derived(/specialisation/)(kind, specialised(kind, '1/64').saved),
      hypotheses: [],
    },
  reduce: (kind) =>
    isAlgebra(kind.saved) &&
    !kind.hypotheses.some(isField) && {
      ...derived(/reduction/)(kind, reduced(kind, 11).saved),
      hypotheses: ['F11'],
    },
  'bare table': (kind) => {
    if (!isAlgebra(kind.saved)) return undefined;
    const table = openAny([...exportAny({ saved: kind.saved }, 'table')].join(''));
    const texts = Object.keys(EXPORT_FORMATS).map((format) => [...exportAny(table, format)].join(''));
    expect(texts.filter((text) => SAYS_LARGEST.test(unwrapped(text)) || SAYS_PROVED.test(unwrapped(text)))).toEqual([]);
    return { ...derived(undefined)(kind, axialOf(table).saved), hypotheses: kind.hypotheses.filter(isField) };
  },
  file: (kind) => ({
    ...kind,
    saved: reopened(kind.saved),
    support: kind.support === 'computed' ? 'asserted' : kind.support,
  }),
  'no record': (kind) => {
    const { status, certificate } = kind.saved.construction;
    const saved = reopened(kind.saved, {
      certificate: { stabiliserRule: certificate.stabiliserRule },
      proof: undefined,
    });
    return { ...kind, saved, parent: undefined, support: { collapsed: 'asserted', infinite: 'proved' }[status] };
  },
  stop: (kind) =>
    kind.isRun &&
    isAlgebra(kind.saved) &&
    !kind.saved.construction.certificate.proof && { ...kind, saved: stopped(kind.saved), support: undefined },
  bound: (kind) =>
    kind.saved.construction.lowerBound && derived(/lower.bound|bound$/)(kind, savedLowerBound(kind.saved)),
  member: (kind) => kind.saved.construction.family && derived(/member/)(kind, savedMember(kind.saved, '1')),
  subalgebra: (kind) =>
    isAlgebra(kind.saved) && {
      ...derived(/subalgebra/)(kind, subalgebra(kind.saved)),
      // Its own problem has none of these, and they pass to the description of its parent.
      hypotheses: kind.hypotheses.filter((name) => !['majorana', 'covering', 'gluing'].includes(name)),
    },
};

const SIGNS = {
  majorana: /majorana/i,
  covering: /covering.group/,
  gluing: /glued\b(?!")|gluing|user's assumption|assumed algebra/,
  generic: /generic/,
  F11: /F_?11|"characteristic": ?11/,
  'Q(t)': /Q\(t\)|generic.t|"t"/,
  rule: /(assuming|with) the stabiliser rule|rule was used|stabiliser-rule|fixes its 1-eigenspace/,
  universal:
    /without the stabiliser rule|rule was not used|no stabiliser rule|without that rule|and without it|universal|"stabiliserRule": ?false/,
};
const EVERYTHING = Object.keys(SIGNS);
const ASSUMPTIONS = EVERYTHING.filter((name) => !isField(name));

const cited = (saved) => ({
  grounds: groundsOf(saved),
  problem: saved.problem,
  label: shapeLabelOf(saved.problem),
  version: '1',
  date: new Date(0),
});
const exported = (format) => (saved) =>
  (format === 'json' || isAlgebra(saved)) && [...exportAlgebra(saved, format)].join('');

function line(saved) {
  const { stabiliserRule } = saved.construction.certificate;
  const premises = premisesOf(saved.problem, stabiliserRule);
  return { ...recordOf({ label: 'x', stabiliserRule, premises }, { ...saved, seconds: 0 }, {}), ...premises };
}
const sheet = (saved) => surveyTable([{ ...line(saved), premises: line(saved) }]);
const ofRuns =
  (write) =>
  (saved, { isRun }) =>
    isRun && write(saved);

/** Each with the hypotheses that it has to name, and whether it names a parent. */
const OUTPUTS = {
  headline: [(saved) => headlineOf(groundsOf(saved)), ['generic']],
  subject: [(saved) => subjectText(groundsOf(saved), saved.problem, 'x'), ['F11', 'Q(t)'], true],
  summary: [summarise, ASSUMPTIONS],
  check: [(saved) => checkedText(groundsOf(saved)), []],
  certificate: [(saved) => Object.values(statementsOf(saved)).flat().join(' '), ASSUMPTIONS, true],
  'file name': [
    (saved) => fileStemOf(groundsOf(saved), saved.problem),
    EVERYTHING.filter((name) => !['rule', 'covering'].includes(name)),
    true,
  ],
  'library row': [
    (saved) => {
      const grounds = groundsOfEntry(entryOf({ ...saved, id: '' }));
      return [grounds.field, grounds.support, ...remarksOn(grounds)].join(', ');
    },
    EVERYTHING.filter((name) => name !== 'rule'),
  ],
  citation: [(saved) => citationText(cited(saved)), EVERYTHING, true],
  BibTeX: [(saved) => bibtexOf(cited(saved)), EVERYTHING, true],
  ...Object.fromEntries(
    ['json', 'gap', 'magma', 'latex'].map((format) => [format, [exported(format), EVERYTHING, true]]),
  ),
  'survey line': [ofRuns((saved) => lineOf(line(saved))), EVERYTHING],
  CSV: [ofRuns((saved) => sheetToCsv(sheet(saved))), EVERYTHING.filter((name) => name !== 'universal')],
  'LaTeX table': [ofRuns((saved) => sheetToLatex(sheet(saved))), EVERYTHING],
};

const SAYS_PROVED = /is proved|proved to be|A proof of|[,&] ?proved\b|: ?"proved"/;
const SAYS_LARGEST = /(?<!not claimed to be|need not be) the largest of its shape|quotient of this one|"largest"/;
const SAYS_ASSERTED = /file says|says the file|asserted/;

function faultsOf(kind) {
  const { saved, hypotheses, support, parent } = kind;
  const { certificate } = saved.construction;
  // The rule and a generic parameter limit a claim, and are no property of one algebra.
  const limiting = support ? [certificate.stabiliserRule ? 'rule' : 'universal'] : [];
  const needed = [...hypotheses.filter((name) => support || name !== 'generic'), ...limiting];
  return Object.entries(OUTPUTS).flatMap(([output, [write, names, namesParent]]) => {
    const text = unwrapped(write(saved, kind) || '');
    if (!text) return [];
    const makesClaim = SAYS_LARGEST.test(text) || /collapses/i.test(text);
    return [
      ...needed.filter((name) => names.includes(name) && !SIGNS[name].test(text)).map((name) => `omits ${name}`),
      ...['majorana', 'covering']
        .filter((name) => !kind.everAssumed.includes(name) && SIGNS[name].test(text))
        .map((name) => `invents ${name}`),
      /undefined|NaN/.test(text) && 'has a gap',
      support !== 'proved' && SAYS_PROVED.test(text) && 'says proved',
      !support && SAYS_LARGEST.test(text) && 'says largest',
      support === 'asserted' && makesClaim && !SAYS_ASSERTED.test(text) && 'adopts the word of a file',
      parent && namesParent && !parent.test(text) && 'omits the parent',
    ].flatMap((fault) => (fault ? `${output} ${fault}` : []));
  });
}

const made = new Map();

/** Each kind is made and judged once, however many sequences of steps lead through it. */
async function kindAfter(start, steps) {
  const key = JSON.stringify([start, steps]);
  if (made.has(key)) return made.get(key);
  let kind;
  if (steps.length > 0) {
    const before = await kindAfter(start, steps.slice(0, -1));
    const next = STEPS[steps.at(-1)](before);
    kind = next ? { ...next, isRun: steps.at(-1) === 'stop' } : before;
  } else {
    const [[problem, hypotheses, options], { prove, stabiliserRule }] = [PROBLEMS[start.problem], start];
    const saved = await run(problem, { prove, stabiliserRule, ...options });
    const isProved = problem === INFINITE || (prove && !hypotheses.some(isField));
    kind = { saved, hypotheses, everAssumed: hypotheses, support: isProved ? 'proved' : 'computed', isRun: true };
  }
  expect(faultsOf(kind), key).toEqual([]);
  return made.set(key, kind).get(key);
}

const plainly = (problem) => ({ problem, prove: false, stabiliserRule: true });

test.each([...PROBLEMS.keys()])('every output of problem %i keeps its grounds, after each single step', async (k) => {
  for (const step of Object.keys(STEPS)) await kindAfter(plainly(k), [step]);
  await kindAfter(plainly(k), ['stop', 'bound']);
});

test('and after any steps, with a proof or without the stabiliser rule', async () => {
  const start = fc.record({ problem: fc.nat(PROBLEMS.length - 1), prove: fc.boolean(), stabiliserRule: fc.boolean() });
  const steps = fc.array(fc.constantFrom(...Object.keys(STEPS)), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(start, steps, async (...given) => void (await kindAfter(...given))),
    { seed: 18, numRuns: 20, endOnFailure: true },
  );
});

test('the judge notices a hypothesis that is dropped, and a claim that grows', async () => {
  const [plain, majorana] = await Promise.all([0, 7].map((k) => kindAfter(plainly(k), [])));
  const proved = await kindAfter({ ...plainly(0), prove: true }, []);
  expect(faultsOf({ ...majorana, saved: plain.saved })).toContain('CSV omits majorana');
  expect(faultsOf({ ...plain, saved: proved.saved })).toEqual(
    expect.arrayContaining(
      ['summary', 'json', 'gap', 'CSV', 'LaTeX table', 'library row'].map((output) => `${output} says proved`),
    ),
  );
  expect(faultsOf({ ...plain, support: undefined })).toContain('citation says largest');
  expect(faultsOf({ ...plain, support: 'asserted' })).toContain('magma adopts the word of a file');
});

test('each kind of record in the atlas is shown and cited with its own support', async () => {
  const kindOf = (entry) => [entry.status, entry.maximality, Object.keys(entry).filter((key) => entry[key])].join();
  const kinds = new Map((await loadAtlas()).entries.map((entry) => [kindOf(entry), entry]));
  expect(kinds.size).toBeGreaterThan(4);
  const faulty = [...kinds.values()].filter((entry) => {
    const isProved = entry.status === 'infinite' || entry.maximality === 'proved';
    const isOpen = entry.status === 'incomplete';
    const cited = citedRecord(entry);
    return [`${answerText(entry)}. ${standingText(entry)}`, citationText(cited), bibtexOf(cited)].some(
      (text) =>
        SAYS_PROVED.test(text) !== isProved ||
        SAYS_LARGEST.test(text) !== (entry.status === 'complete') ||
        (isOpen ? /dimension \d/.test(text) : !SIGNS.rule.test(text)),
    );
  });
  expect(faulty.map(({ id }) => id)).toEqual([]);
});
