/** The page's questions about the atlas. */
import { checkRecord, identify as identifyOpened, type Identification } from '../../src/api/atlas';
import { openAny } from '../../src/api/openAny';
import type { Caller } from '../../src/api/threads/caller';
import { verdictOf } from '../../src/atlas/agreement';
import { MAX_ALGEBRA_BYTES } from '../../src/formats/compact/forms';
import { bytesOf } from '../bytes';
import { wholeOf } from './held';
import type { Result } from './result';
import { reporting } from './studySteps';

export async function checkRebuilt({ id, result }: { id: string; result: Result }) {
  const found = await checkRecord(id, await wholeOf(result));
  return { ...found, verdict: verdictOf(found) };
}

export async function identify(source: Blob, caller: Caller<string>): Promise<Identification> {
  const onProgress = reporting(caller);
  return identifyOpened(openAny(await bytesOf(source, MAX_ALGEBRA_BYTES), { onProgress }), onProgress);
}
