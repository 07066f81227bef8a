// The page's questions about one algebra, which the worker holds from one to the next. Scalars come back as text.

import { chosenFrom, type AlgebraChoice } from '../../src/api/changeField';
import { generatedByAxes, withoutRadical } from '../../src/api/derive';
import { describe, majoranaOf, problemOf } from '../../src/api/describe';
import type { FileFormat } from '../../src/api/exportAny';
import { characterReply, termsOf } from '../../src/core/study/calculator/answerLine';
import { writeOut } from '../../src/core/exact/explicitMatrix';
import { eigenspaceBases, observedLaw } from '../../src/core/study/properties/eigenspaces';
import { identityOf } from '../../src/core/study/properties/identity';
import { majoranaConditions } from '../../src/core/study/properties/majorana';
import { radicalBasis } from '../../src/core/study/derived/radical';
import { sparseRowOf, type SparseVector } from '../../src/core/exact/sparseVector';
import type { Certificate } from '../../src/core/construct/types';
import { membersOf } from '../../src/core/law/fusionLaw';
import type { Caller } from '../../src/api/threads/caller';
import { formOf } from '../../src/core/study/studiedAlgebra';
import type { Saved } from '../../src/formats/algebra/algebraFile';
import type { Opened } from '../../src/formats/table/bareTable';
import { evaluateLine, tableFrom } from './calculating';
import { derivedForPage } from './derived';
import { gramView } from './gramView';
import { openedResult } from './keeping';
import { reporting } from './studySteps';
import { fileOf, sizesOf } from './writing';
import { headingOf } from '../../src/api/heading';
import { openedOf, type Subject } from './held';
import { encodeTerms } from './vectorText';
import { axialOf, studiedOf } from '../../src/api/openAny';
import { tableOfResult } from '../../src/formats/table/tableOfResult';

const checkedOf = (opened: Opened) => axialOf(opened).checked;
const termsIn = (opened: Opened, vector: SparseVector<unknown>) => termsOf(studiedOf(opened).table.field, vector);
const listIn = (opened: Opened, vectors: readonly SparseVector<unknown>[]) =>
  vectors.map((vector) => encodeTerms(termsIn(opened, vector)));

function eigenvaluesOf(opened: Opened): string[] {
  const { field, eigenvalues } = checkedOf(opened).problem.law;
  return eigenvalues.map((value) => field.format(value));
}

/** A result's certificate may have gained a proof since its algebra was sent here. */
const withCertificate = (saved: Saved, certificate: Certificate): Saved => ({
  ...saved,
  construction: { ...saved.construction, certificate },
});

const questions = {
  evaluate: evaluateLine,
  tableFrom,
  describe: (opened: Opened, _: undefined, caller?: Caller<string>) => describe(opened, reporting(caller)),
  problem: (opened: Opened) => problemOf(opened),
  inWords: (opened: Opened) => openedResult(axialOf(opened).saved),
  asTable: ({ saved }: Opened) => derivedForPage({ table: tableOfResult(saved!) }),
  inField: (opened: Opened, choice: AlgebraChoice) => derivedForPage(chosenFrom(opened, choice)),
  quotient: (opened: Opened) => derivedForPage(withoutRadical(opened)),
  radical: (opened: Opened) => listIn(opened, radicalBasis(checkedOf(opened))),
  character: (opened: Opened) => characterReply(studiedOf(opened)),
  conditions: (opened: Opened) => majoranaConditions(checkedOf(opened)),
  norton: majoranaOf,
  file: (opened: Opened, { format, certificate }: { format: FileFormat; certificate?: Certificate }) =>
    fileOf(certificate ? { saved: withCertificate(opened.saved!, certificate) } : opened, format),
  sizes: ({ saved }: Opened, certificate: Certificate) => sizesOf(withCertificate(saved!, certificate)),

  /** Row by row. */
  products(opened: Opened, { rows, columns }: { rows: number[]; columns: number[] }) {
    const vectors = writeOut(studiedOf(opened).table.basisProducts(columns, rows)).vectors();
    return vectors.map((vector) => termsIn(opened, vector));
  },

  axes(opened: Opened, chosen: number[]) {
    const { scalars, axes } = checkedOf(opened).algebra;
    return listIn(
      opened,
      chosen.map((x) => sparseRowOf(scalars, axes, x)),
    );
  },

  gram(opened: Opened) {
    const gram = formOf(studiedOf(opened));
    return gramView(gram.field, gram.sparse());
  },

  eigenspaces(opened: Opened, axis: number) {
    const bases = eigenspaceBases(checkedOf(opened), axis);
    return eigenvaluesOf(opened).map((eigenvalue, k) => ({ eigenvalue, basis: listIn(opened, bases[k]) }));
  },

  law(opened: Opened) {
    const [checked, eigenvalues] = [checkedOf(opened), eigenvaluesOf(opened)];
    const [given, obeyed] = [checked.problem.law.table, observedLaw(checked)].map((rules) =>
      rules.map((row) => row.map((set) => membersOf(set).map((k) => eigenvalues[k]))),
    );
    return { eigenvalues, given, obeyed };
  },

  identity(opened: Opened) {
    const studied = studiedOf(opened);
    const { vector, length } = identityOf(studied) ?? {};
    return {
      vector: vector && termsIn(opened, vector),
      length: length === undefined ? undefined : studied.table.field.format(length),
    };
  },

  subalgebra(opened: Opened, axes: number[]) {
    const { problem, own, ...found } = generatedByAxes(opened, axes);
    return { ...found, heading: headingOf(problem), own: derivedForPage(own) };
  },
};

export type Questions = typeof questions;

/** The answers share their work through this object. */
let held: { readonly key: number; readonly opened: Opened } | undefined;

/** Gives no answer if this thread does not hold the algebra with that key. The caller then sends it along. */
export async function answerQuestion(
  input: { key: number; subject?: Subject; question: keyof Questions; argument: unknown },
  caller: Caller<string>,
) {
  const { key, subject, question, argument } = input;
  if (subject && held?.key !== key) held = { key, opened: await openedOf(subject) };
  return held?.key === key
    ? { value: questions[question](held.opened, argument as never, caller) as unknown }
    : undefined;
}
