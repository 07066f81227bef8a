import { prove } from '../../api/prove';
import { paperTable, type CatalogueRow } from '../../catalog/catalogue';
import { CheckFailure, orFailure } from '../../core/errors';
import { resolveProblem } from '../../formats/problem/resolveProblem';
import { proofFileOf, withCheckedProof } from '../../formats/proof/proofFile';
import { JsonValue } from '../../formats/text/jsonValue';
import { wholeTableOf, type Measurement } from './measure';

/** The rows that the paper leaves open, and that have an algebra of finite dimension. */
const FINITE_OPEN_ROWS = ['(S4xS3)&A7-18 3A3A3A', '(S4xS3)&A7-18+3 4B3A3A3A2A', '(S4xS3)&A7-18+3 4B3A3A3A2B'];
/** Too large for the prover, as docs/proofs.md explains. Any other failure of this row still counts. */
const PAST_THE_LIMIT = ['A6-45 4A3A3C'];
const MEGABYTES = 4000;

/** In seconds of the processor. */
function timed<R>(task: () => R): [R, number] {
  const before = process.cpuUsage();
  const result = task();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1e6];
}

/** Finding the proof is timed; the result is built first. Then the proof is read from its text, and checked. */
async function measure(row: CatalogueRow): Promise<Measurement> {
  const { actionId, paperLabel, published } = row;
  const saved = await wholeTableOf(row);
  const [{ problem }, computed] = [resolveProblem(saved.problem), saved.construction];
  const [{ construction, unproved }, seconds] = timed(() => prove(saved, { megabytes: MEGABYTES }));
  const { proof } = construction.certificate;
  const text = JSON.stringify({ proof: proof && proofFileOf(proof) });
  const [checked, checking] = timed(() =>
    orFailure(() => withCheckedProof(new JsonValue(JSON.parse(text)), problem, computed)),
  );
  const failure = unproved?.reason ?? (checked instanceof CheckFailure ? checked.message : undefined);
  const dimension = computed.status === 'complete' ? computed.algebra.dimension : 0;
  const isExpected = !failure || (unproved?.limit === 'memory' && PAST_THE_LIMIT.includes(`${actionId} ${paperLabel}`));
  return {
    actionId,
    label: paperLabel,
    answer: failure ?? `dimension ${dimension}, ${text.length} bytes, checked in ${checking.toFixed(2)} s`,
    agrees: isExpected && dimension === (published.dimension ?? dimension),
    seconds,
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
}

export async function* measureProofs(): AsyncGenerator<Measurement> {
  for (const row of paperTable())
    if (row.published.dimension !== null || FINITE_OPEN_ROWS.includes(`${row.actionId} ${row.paperLabel}`))
      yield measure(row);
}
