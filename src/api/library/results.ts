// What a script does with a result as a file.

import { CheckFailure, InputError, orFailure } from '../../core/errors';
import { rowCount } from '../../core/law/structure';
import type { AlgebraFile, Saved } from '../../formats/algebra/algebraFile';
import { savedLowerBound, savedMember } from '../../formats/algebra/members';
import { algebraFileOf } from '../../formats/algebra/writeAlgebra';
import { isHeldCompact } from '../../formats/compact/forms';
import { groundsOf, type Grounds } from '../../formats/grounds/grounds';
import { whyNotSemisimple } from '../../formats/table/witnesses';
import { axialOf, openAny } from '../openAny';
import { resultFile } from './build';
import { limitsOf, refusingFailures, type AlgebraInput, type LimitOptions } from './options';
import { onThread } from './threads';
import { building } from './working';

/** `checked` says what `ok` is about. With "nothing", the file holds only a statement. */
export type Verification =
  | {
      readonly ok: true;
      readonly status: AlgebraFile['status'];
      readonly checked: Grounds['checked'];
    }
  | { readonly ok: false; readonly failure: string };

export function resultIn(input: AlgebraInput): Saved {
  const opened = openAny(input);
  return opened.saved ?? axialOf(opened).saved;
}

/** Checks the axioms, the stated properties and any proof, exactly. */
export function verify(input: AlgebraInput): Verification {
  const opened = orFailure(() => openAny(input));
  if (opened instanceof CheckFailure) return { ok: false, failure: opened.message };
  const { saved, table } = opened;
  if (saved) return { ok: true, status: saved.construction.status, checked: groundsOf(saved).checked };
  const failure = whyNotSemisimple(table);
  if (failure) return { ok: false, failure };
  return { ok: true, status: 'complete', checked: rowCount(table.structure.axes) > 0 ? 'algebra' : 'nothing' };
}

/**
 * From an infinite result, the member of its family at t, such as "1/8". From an incomplete one, with no t, the algebra
 * of its lower bound. Either is checked, and comes as a complete file.
 */
export function member(input: AlgebraInput, t?: string | number): AlgebraFile {
  const result = refusingFailures(() => resultIn(input));
  if (t !== undefined) return algebraFileOf(savedMember(result, `${t}`));
  if (result.construction.status === 'infinite') throw new InputError('Give a value of t.');
  return algebraFileOf(savedLowerBound(result));
}

/** The file with a proof that its algebra is the largest or that its shape collapses; or as it was, and the reason. */
export async function prove(
  input: AlgebraInput,
  options: LimitOptions = {},
): Promise<{ readonly file: AlgebraFile; readonly unproved?: string }> {
  const request = { limits: limitsOf(options), saved: refusingFailures(() => resultIn(input)) };
  const { signal } = options;
  const proved = await (signal
    ? onThread(signal, (thread) => thread.call('building', 'prove', request, { signal }))
    : building.prove(request));
  return {
    file: resultFile(proved, isHeldCompact(proved)),
    ...(proved.unproved && { unproved: proved.unproved.reason }),
  };
}
