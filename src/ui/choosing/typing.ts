import { create } from 'zustand';

/** A pause in typing. */
const PAUSE_MILLISECONDS = 300;

export type InputName = 'group' | 'setting' | 'file';

/** The fields whose text has yet to reach the selection, or was refused. */
export const useTyping = create<Partial<Record<InputName, 'pending' | 'refused'>>>(() => ({}));

const edits: Partial<Record<InputName, AbortController>> = {};

/** Takes the place of the field's last edit. `apply` brings the text into the selection, and says whether it was good. */
export async function edit(field: InputName, isTyped: boolean, apply: (signal: AbortSignal) => Promise<boolean>) {
  edits[field]?.abort();
  const { signal } = (edits[field] = new AbortController());
  useTyping.setState({ [field]: 'pending' });
  if (isTyped) await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
  const isGood = !signal.aborted && (await apply(signal).catch(() => false));
  if (!signal.aborted) useTyping.setState({ [field]: isGood ? undefined : 'refused' });
}
