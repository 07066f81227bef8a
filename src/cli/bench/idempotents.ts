import { axialOf } from '../../api/openAny';
import { answerLine } from '../../core/study/calculator/answerLine';
import type { IdempotentsReply } from '../../core/study/calculator/reply';
import { measured, catalogueRow, wholeTableOf, type Measurement } from './measure';

type Case = readonly [actionId: string, label: string, question: string, ending: 'complete' | 'a curve'];

const CASES: Record<'usual' | 'limit', readonly Case[]> = {
  usual: [
    // This is 6A.
    ['S5-10+15', '4B', 'subalgebra(a1, a12)', 'complete'],
    ['S4-6', '3C2A', 'A', 'complete'],
    ['S4-6', '3A2A', 'fixed(tau1)', 'complete'],
    ['S4-6', '3A2B', 'fixed(tau1)', 'a curve'],
    ['A5-15', '3A2A', 'eigenspace(a1, 0)', 'complete'],
    ['S5-10', '3C2B', 'A', 'complete'],
    ['S4-6+3', '4B3C2B', 'A, 2', 'a curve'],
  ],
  limit: [
    ['A5-15', '3A2A', 'fixed(tau1, tau2)', 'complete'],
    ['S5-10+15', '4B', 'fixed(tau1*tau2), 1', 'complete'],
  ],
};

/** The question is timed, with the spectra and laws. The algebra is built first. */
async function measure([actionId, label, question, ending]: Case): Promise<Measurement> {
  const { checked } = axialOf({ saved: await wholeTableOf(catalogueRow(actionId, label)) });
  return measured(actionId, label, async () => {
    const reply = answerLine(checked, `idempotents(${question})`, new Map()).reply as IdempotentsReply;
    const found = reply.isComplete ? 'complete' : reply.isFinite === false ? 'a curve' : 'undecided';
    const answer = `${question}: dimension ${reply.dimension}, ${reply.elements.length} idempotents, ${found}`;
    return { answer, agrees: found === ending };
  });
}

export async function* measureIdempotents(cases: keyof typeof CASES): AsyncGenerator<Measurement> {
  for (const one of CASES[cases]) yield measure(one);
}
