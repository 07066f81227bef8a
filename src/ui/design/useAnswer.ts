import { useEffect, useEffectEvent, useState } from 'react';
import { isAbort, messageOf } from '../../../workers/client';

export interface AnswerState<T> {
  /** The answer to the present question. */
  readonly value?: T;
  /** The last answer, while the next is on its way. */
  readonly previous?: T;
  readonly failure?: string;
  /** What the work last said that it was doing. */
  readonly step?: string;
  readonly busy: boolean;
  readonly cancelled: boolean;
  cancel(): void;
  retry(): void;
}

/** Asks again, and cancels the last question, whenever the input differs as JSON. No input asks nothing. */
export function useAnswer<Input, T>(
  input: Input | undefined,
  ask: (input: Input, signal: AbortSignal, onStep: (step: string) => void) => Promise<T>,
): AnswerState<T> {
  const question = JSON.stringify(input) as string | undefined;
  const [outcome, setOutcome] = useState<{ question: string; value?: T; failure?: string; cancelled?: true }>();
  const [step, setStep] = useState<string>();
  const present = outcome?.question === question ? outcome : undefined;
  const busy = question !== undefined && !present;
  const start = useEffectEvent((signal: AbortSignal) => ask(input!, signal, setStep));

  useEffect(() => {
    if (!busy) return;
    const asking = new AbortController();
    start(asking.signal).then(
      (value) => setOutcome({ question, value }),
      (error) => {
        if (asking.signal.aborted) return;
        setOutcome(isAbort(error) ? { question, cancelled: true } : { question, failure: messageOf(error) });
      },
    );
    return () => asking.abort();
  }, [question, busy]);

  return {
    value: present?.value,
    previous: busy ? outcome?.value : undefined,
    failure: present?.failure,
    step,
    busy,
    cancelled: present?.cancelled ?? false,
    cancel: () => setOutcome({ question: question ?? '', cancelled: true }),
    retry: () => setOutcome(undefined),
  };
}
