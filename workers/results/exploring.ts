/** Questions about one finished algebra. Scalars come back as text. */
import { calculate, CALCULATOR_HELP, ExpressionError } from '../../src/core/algebra/calculator/calculator';
import { eigenParts, eigenspaceBases, observedLaw } from '../../src/core/algebra/properties/eigenspaces';
import { identityOf } from '../../src/core/algebra/properties/identity';
import { isMajorana, majoranaConditions } from '../../src/core/algebra/properties/majorana';
import { nortonInequality } from '../../src/core/algebra/properties/norton';
import { quotientByRadical, radicalBasis } from '../../src/core/algebra/derived/radical';
import { subalgebraOf } from '../../src/core/algebra/derived/subalgebra';
import type { DerivedAlgebra, NotComputed, Subject } from '../../src/core/algebra/subject';
import type { Vector } from '../../src/core/algebra/vector';
import { InputError } from '../../src/core/errors';
import { membersOf, type EigenvalueSet } from '../../src/core/law/fusionLaw';
import { derivedProblem, savedQuotient, savedSubalgebra, subjectOf } from '../../src/formats/algebra/derived';
import { EXPORT_FORMATS, exportAlgebra, type ExportFormat } from '../../src/formats/export/exportAlgebra';
import { headingOf } from './heading';
import type { Result } from './result';

export type Terms = Vector<string>;

export type Evaluation =
  | { readonly kind: 'scalar'; readonly value: string }
  | { readonly kind: 'vector'; readonly value: Terms; readonly parts?: readonly { eigenvalue: string; part: Terms }[] }
  | { readonly kind: 'mistake'; readonly message: string; readonly offset?: number };

export type Derived = { readonly status: 'computed'; readonly result: Result } | NotComputed;

function questionsOn(result: Result) {
  const subject: Subject<unknown> = subjectOf(result);
  const { field, table } = subject.problem.law;
  const eigenvalues = subject.problem.law.eigenvalues.map((value) => field.format(value));
  const terms = (vector: Vector<unknown>): Terms => vector.map(([k, value]) => [k, field.format(value)]);
  const texts = (rules: readonly (readonly EigenvalueSet[])[]) =>
    rules.map((row) => row.map((set) => membersOf(set).map((k) => eigenvalues[k])));

  function derived(algebra: DerivedAlgebra<unknown>, origin: 'quotient' | 'subalgebra'): Derived {
    if (algebra.status !== 'computed') return algebra;
    const saved = (origin === 'quotient' ? savedQuotient : savedSubalgebra)(result, algebra.subject);
    return { status: 'computed', result: { ...saved, seconds: 0, origin } };
  }

  return {
    help: () => CALCULATOR_HELP,

    evaluate({ text, axis }: { text: string; axis?: number }): Evaluation {
      try {
        const answer = calculate(subject, text);
        if (answer.kind === 'scalar') return { kind: 'scalar', value: field.format(answer.value) };
        const parts = axis === undefined ? undefined : eigenParts(subject, axis, answer.value);
        return {
          kind: 'vector',
          value: terms(answer.value),
          parts: parts?.map((part, k) => ({ eigenvalue: eigenvalues[k], part: terms(part) })),
        };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return {
          kind: 'mistake',
          message: error.message,
          offset: error instanceof ExpressionError ? error.offset : undefined,
        };
      }
    },

    eigenspaces: (axis: number) =>
      eigenspaceBases(subject, axis).map((basis, k) => ({ eigenvalue: eigenvalues[k], basis: basis.map(terms) })),

    law: () => ({ eigenvalues, given: texts(table), obeyed: texts(observedLaw(subject)) }),

    identity() {
      const identity = identityOf(subject);
      const length = identity?.length === undefined ? undefined : field.format(identity.length);
      return { vector: identity && terms(identity.vector), length };
    },

    radical: () => radicalBasis(subject).map(terms),

    quotient: () => derived(quotientByRadical(subject), 'quotient'),

    subalgebra(chosen: number[]) {
      const { problem, algebra, ...found } = subalgebraOf(subject, chosen);
      return {
        ...found,
        heading: headingOf(derivedProblem(result, problem, 'subalgebra')),
        own: derived(algebra, 'subalgebra'),
      };
    },

    conditions: () => majoranaConditions(subject),

    norton() {
      const norton = nortonInequality(subject);
      return { norton, majorana: isMajorana(subject, norton) };
    },

    file(format: ExportFormat) {
      const { extension, mediaType } = EXPORT_FORMATS[format];
      const name = `${result.problem.name ?? 'algebra'} ${headingOf(result.problem).label}`;
      return { name, extension, blob: new Blob([...exportAlgebra(result, format)], { type: mediaType }) };
    },
  };
}

export type Questions = ReturnType<typeof questionsOn>;

/** The answers share their work, so the algebra stays here from one question to the next. */
let held: { readonly key: number; readonly questions: Questions } | undefined;

/** Gives no answer if this thread does not hold the algebra with that key. The caller then sends it along. */
export function ask(input: { key: number; result?: Result; question: keyof Questions; argument: unknown }) {
  const { key, result, question, argument } = input;
  if (result && held?.key !== key) held = { key, questions: questionsOn(result) };
  return held?.key === key ? { value: held.questions[question](argument as never) as unknown } : undefined;
}
