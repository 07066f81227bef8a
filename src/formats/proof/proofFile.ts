// The key "proof" of an algebra file, which docs/proofs.md specifies. Everything in it counts from 1.

import type { OnProgress } from '../../core/algebra/analysis/analysis';
import type { Construction } from '../../core/construct/types';
import { CheckFailure, InputError } from '../../core/errors';
import { membersOf, setOf } from '../../core/law/fusionLaw';
import { checkProof } from '../../core/proof/check';
import { RULES, type Lemma, type Proof, type Rule, type Step } from '../../core/proof/proof';
import { claimOf } from '../../core/algebra/verify/claim';
import type { Problem } from '../../core/shape/problem';
import type { JsonValue } from '../text/jsonValue';
import { countedFromOne } from '../text/numbering';

export const PROOF_FORMAT = 'axial-proof/1';

const MOST_LEMMAS = 2000;
const MOST_STEPS = 100_000;
const MOST_GENERATORS = 200;

export interface ProofFile {
  format: typeof PROOF_FORMAT;
  stabiliserRule: boolean;
  lemmas: {
    axes: number[];
    generators: number[][];
    /** A rule and its numbers. A set of eigenvalues is the list of their positions in the law. */
    steps: [string, ...(number | number[])[]][];
  }[];
}

export function proofFileOf({ stabiliserRule, lemmas }: Proof): ProofFile {
  return {
    format: PROOF_FORMAT,
    stabiliserRule,
    lemmas: lemmas.map(({ axes, generators, steps }) => ({
      axes: countedFromOne(axes),
      generators: generators.map(countedFromOne),
      steps: steps.map(([rule, ...numbers]) => [
        rule,
        ...numbers.map((n, k) => (RULES[rule][k] === 'eigenvalues' ? countedFromOne(membersOf(n)) : n + 1)),
      ]),
    })),
  };
}

function readStep(json: JsonValue, eigenvalues: number): Step {
  const [first, ...rest] = json.list(10);
  const rule = (first ?? json.expect('a rule and its numbers')).oneOf(Object.keys(RULES) as Rule[]);
  const kinds = RULES[rule];
  if (rest.length !== kinds.length) json.expect(`"${rule}" and then: ${kinds.join(', ')}`);
  const positions = (set: JsonValue): number[] => set.list(eigenvalues).map((k) => k.integer(1, eigenvalues) - 1);
  return [
    rule,
    ...rest.map((entry, k) => (kinds[k] === 'eigenvalues' ? setOf(positions(entry)) : entry.integer(1) - 1)),
  ];
}

function readLemma(json: JsonValue, { action: { degree }, law }: Problem<unknown>): Lemma {
  const axesOf = (list: JsonValue): number[] => {
    const axes = list.list(degree).map((x) => x.integer(1, degree) - 1);
    return new Set(axes).size === axes.length ? axes : list.fail('has an axis twice');
  };
  return {
    axes: axesOf(json.get('axes')),
    generators: json.get('generators').list(MOST_GENERATORS).map(axesOf),
    steps: json
      .get('steps')
      .list(MOST_STEPS)
      .map((step) => readStep(step, law.eigenvalues.length)),
  };
}

function readProof(json: JsonValue, problem: Problem<unknown>): Proof {
  const format = json.get('format');
  if (format.text().toLowerCase() !== PROOF_FORMAT) format.expect(`"${PROOF_FORMAT}", which this version can check`);
  const lemmas = json.get('lemmas').list(MOST_LEMMAS);
  return {
    stabiliserRule: json.get('stabiliserrule').flag(true),
    lemmas: lemmas.map((lemma) => readLemma(lemma, problem)),
  };
}

/**
 * The result of an algebra file, with the file's proof in its certificate if it has one. A CheckFailure
 * if that does not prove the result, or if the file says "proved" and has none.
 */
export function withCheckedProof(
  file: JsonValue,
  problem: Problem<unknown>,
  construction: Construction<unknown>,
  onProgress?: OnProgress,
): Construction<unknown> {
  if (file.get('proof').isAbsent) {
    const stated = file.get('certificate').isAbsent ? undefined : file.get('certificate').get('maximality').value;
    if (String(stated).trim().toLowerCase() !== 'proved') return construction;
    throw new CheckFailure('The file says that its result is proved, but it holds no proof.');
  }
  const wanted = claimOf(problem, construction);
  if (typeof wanted === 'string') throw new CheckFailure(`The proof is of no use. ${wanted}`);
  try {
    const proof = readProof(file.get('proof'), problem);
    const failure = checkProof(wanted.hypotheses, proof, wanted.claim, (share) => onProgress?.('the proof', share));
    if (failure !== undefined) throw new CheckFailure(failure);
    return { ...construction, certificate: { ...construction.certificate, proof } };
  } catch (error) {
    throw error instanceof InputError ? new CheckFailure(`The proof cannot be read. ${error.message}`) : error;
  }
}
