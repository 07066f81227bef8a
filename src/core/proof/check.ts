// The checker. It shares no deduction with the engine: it takes the steps of a proof in exact arithmetic, and no others.

import { spansSubalgebra } from './closure';
import { Deduction, type Hypotheses } from './deduction';
import { isZero, minus } from './linear/vector';
import { InvalidProof, type Claim, type Proof } from './proof';

/** Why the claim does not follow from the state of the last lemma; undefined if it does. */
export function gapIn(last: Deduction, { problem }: Hypotheses, claim: Claim): string | undefined {
  const { words, axes } = last;
  if ('axes' in claim) {
    if (claim.subset && !axes.every((x) => claim.subset!.includes(x))) return 'It uses axes outside the subset';
    if (!claim.axes.every((x) => axes.includes(x))) return 'It does not speak of the axes that collapse';
    const [x, y] = claim.axes;
    const difference = y === undefined ? words.axis(x) : minus(words.axis(x), words.axis(y));
    return x !== y && isZero(difference) ? undefined : 'Its steps do not force the collapse';
  }
  if (axes.length < problem.action.degree) return 'It does not speak of all the axes';
  if (words.dimension > claim.dimensionAtMost)
    return `Its steps leave ${words.dimension} independent words, but the dimension is ${claim.dimensionAtMost}`;
  return spansSubalgebra(last, problem.law) ? undefined : 'Its steps do not show that its words span a subalgebra';
}

/** What is wrong with the proof, as a sentence. Undefined if it proves the claim. */
export function checkProof(
  allowed: Hypotheses,
  proof: Proof,
  claim: Claim,
  onProgress?: (fraction: number) => void,
): string | undefined {
  if (proof.stabiliserRule && !allowed.stabiliserRule)
    return 'The proof assumes the stabiliser rule, but the result does not.';
  const hypotheses = { ...allowed, stabiliserRule: proof.stabiliserRule };
  const total = proof.lemmas.reduce((sum, { steps }) => sum + steps.length, 1);
  const done: Deduction[] = [];
  let [taken, place] = [0, ''];
  try {
    for (const [k, lemma] of proof.lemmas.entries()) {
      place = `Lemma ${k + 1}`;
      const deduction = new Deduction(hypotheses, lemma, [...done]);
      for (const [n, step] of lemma.steps.entries()) {
        place = `Step ${n + 1} of lemma ${k + 1}`;
        onProgress?.(taken++ / total);
        deduction.take(step);
      }
      done.push(deduction);
    }
    place = 'The conclusion';
    onProgress?.(taken / total);
    const gap = done.length > 0 ? gapIn(done[done.length - 1], hypotheses, claim) : 'It is empty';
    return gap && `The proof does not prove the result. ${gap}.`;
  } catch (error) {
    if (error instanceof InvalidProof) return `${place} of the proof is not valid: ${error.message}.`;
    throw error;
  }
}
