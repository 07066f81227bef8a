/** Questions about one finished algebra. Scalars come back as text. */
import { isCompact } from '../../src/core/algebra/algebra';
import { characterReply, termsOf } from '../../src/core/study/calculator/answerLine';
import type { Terms } from '../../src/core/study/calculator/reply';
import { writeOut } from '../../src/core/exact/explicitMatrix';
import { eigenspaceBases, observedLaw } from '../../src/core/study/properties/eigenspaces';
import { identityOf } from '../../src/core/study/properties/identity';
import { isMajorana, majoranaConditions } from '../../src/core/study/properties/majorana';
import { nortonInequality } from '../../src/core/study/properties/norton';
import { quotientByRadical, radicalBasis } from '../../src/core/study/derived/radical';
import { subalgebraOf } from '../../src/core/study/derived/subalgebra';
import { asStudied } from '../../src/core/study/studiedAlgebra';
import { exactAlgebraOf } from '../../src/core/algebra/exactAlgebra';
import type { DerivedAlgebra } from '../../src/core/algebra/checkedAlgebra';
import { sparseRowOf, type SparseVector } from '../../src/core/exact/sparseVector';
import type { Certificate } from '../../src/core/construct/types';
import { membersOf, type EigenvalueSet } from '../../src/core/law/fusionLaw';
import { pairIndex } from '../../src/core/law/structure';
import { derivedProblem, savedQuotient, savedSubalgebra } from '../../src/formats/algebra/derived';
import type { Caller } from '../../src/api/threads/caller';
import { fileOf, sizesOf, type FileFormat } from './writing';
import { headingOf } from './heading';
import { forPage, openedOf, type Subject } from './held';
import type { WholeResult } from './result';
import { derivedResult, type Derived, type StudyStep } from './studySteps';
import { encodeTerms } from './vectorText';
import { axialOf } from '../../src/api/openAny';
import { tableOfResult } from '../../src/formats/table/tableOfResult';
import { questionsOnAny } from './calculating';
import { inOtherField, questionsOnTable, tableSourceOf, type FieldChoice } from './tables';

function questionsOn(result: WholeResult) {
  const opened = { saved: result };
  const { checked } = axialOf(opened);
  const { field, table } = checked.problem.law;
  const eigenvalues = checked.problem.law.eigenvalues.map((value) => field.format(value));
  const terms = (vector: SparseVector<unknown>): Terms => termsOf(field, vector);
  const listed = (vectors: readonly SparseVector<unknown>[]) => vectors.map((vector) => encodeTerms(terms(vector)));
  const texts = (rules: readonly (readonly EigenvalueSet[])[]) =>
    rules.map((row) => row.map((set) => membersOf(set).map((k) => eigenvalues[k])));

  /** The subalgebra on some axes, or with none the quotient by the radical. */
  function derived(algebra: DerivedAlgebra<unknown>, axes?: readonly number[]): Derived {
    if (algebra.status !== 'computed') return algebra;
    const saved = axes ? savedSubalgebra(result, algebra.checked, axes) : savedQuotient(result, algebra.checked);
    return derivedResult({ status: 'computed', saved }, axes ? 'subalgebra' : 'quotient');
  }

  return {
    /** Row by row. */
    products({ rows, columns }: { rows: number[]; columns: number[] }) {
      const { problem, algebra } = checked;
      const vectors = isCompact(algebra)
        ? writeOut(exactAlgebraOf(problem, algebra).table.basisProducts(columns, rows)).vectors()
        : rows.flatMap((i) => columns.map((j) => sparseRowOf(algebra.scalars, algebra.products, pairIndex(i, j))));
      return vectors.map(terms);
    },

    axes: (chosen: number[]) =>
      listed(chosen.map((x) => sparseRowOf(checked.algebra.scalars, checked.algebra.axes, x))),

    character: () => characterReply(asStudied(checked)),

    eigenspaces: (axis: number) =>
      eigenspaceBases(checked, axis).map((basis, k) => ({ eigenvalue: eigenvalues[k], basis: listed(basis) })),

    law: () => ({ eigenvalues, given: texts(table), obeyed: texts(observedLaw(checked)) }),

    identity() {
      const identity = identityOf(checked);
      const length = identity?.length === undefined ? undefined : field.format(identity.length);
      return { vector: identity && terms(identity.vector), length };
    },

    radical: () => listed(radicalBasis(checked)),

    quotient: () => derived(quotientByRadical(checked)),

    subalgebra(chosen: number[]) {
      const { problem, algebra, ...found } = subalgebraOf(checked, chosen);
      return {
        ...found,
        heading: headingOf(derivedProblem(result, problem, 'subalgebra')),
        own: derived(algebra, chosen),
      };
    },

    inField: (choice: FieldChoice) =>
      forPage({
        ...inOtherField(opened, choice).saved!,
        seconds: 0,
        origin: 'at' in choice ? 'specialisation' : 'reduction',
      }),

    asTable: () => tableSourceOf(tableOfResult(result)),

    conditions: () => majoranaConditions(checked),

    norton() {
      const norton = nortonInequality(checked);
      return { norton, majorana: isMajorana(checked, norton) };
    },

    /** The certificate may have gained a proof since the algebra was sent here. */
    file: ({ format, certificate }: { format: FileFormat; certificate: Certificate }) =>
      fileOf({ ...result, construction: { ...result.construction, certificate } }, format),

    sizes: (certificate: Certificate) => sizesOf({ ...result, construction: { ...result.construction, certificate } }),
  };
}

/** Only those of `questionsOnAny` suit both a result and a table. */
export type Questions = ReturnType<typeof questionsOnAny> &
  ReturnType<typeof questionsOn> &
  ReturnType<typeof questionsOnTable>;

/** The answers share their work, so the algebra stays here from one question to the next. */
let held: { readonly key: number; readonly questions: Partial<Questions> } | undefined;

/** Gives no answer if this thread does not hold the algebra with that key. The caller then sends it along. */
export async function ask(
  input: { key: number; subject?: Subject; question: keyof Questions; argument: unknown },
  caller: Caller<StudyStep>,
) {
  const { key, subject, question, argument } = input;
  if (subject && held?.key !== key) {
    const opened = await openedOf(subject);
    const own = opened.table ? questionsOnTable(opened.table) : questionsOn(opened.saved as WholeResult);
    held = { key, questions: { ...questionsOnAny(opened), ...own } };
  }
  return held?.key === key ? { value: held.questions[question]!(argument as never, caller) as unknown } : undefined;
}
