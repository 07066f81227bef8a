/** The calculator's lines, for a result or a bare table. */
import { openSubalgebra, quotientBy } from '../../src/api/derive';
import { axialOf, studiedOf, type Opened } from '../../src/api/openAny';
import type { Caller } from '../../src/api/threads/caller';
import { decompose } from '../../src/core/algebra/verify/decomposition';
import { InputError } from '../../src/core/errors';
import { rowSpace } from '../../src/core/exact/echelon';
import { fromVectors, writeOut } from '../../src/core/exact/explicitMatrix';
import type { SparseVector } from '../../src/core/exact/sparseVector';
import { answerLine, termsOf } from '../../src/core/study/calculator/answerLine';
import { ExpressionError, type Calculation, type Variables } from '../../src/core/study/calculator/calculator';
import { withVectorsAs, type Reply, type Terms } from '../../src/core/study/calculator/reply';
import { eigenParts } from '../../src/core/study/properties/eigenspaces';
import { derivedForPage, type Derived } from './derived';
import { reporting } from './studySteps';
import { encodeTerms, type VectorText } from './vectorText';

type TableKind = 'subalgebra' | 'quotient';

export interface Worked {
  readonly reply: Reply<VectorText>;
  /** Of an expression, for the page to keep among its variables: a thread that is cancelled forgets them. */
  readonly value?: Calculation<unknown>;
  readonly parts?: readonly { eigenvalue: string; part: Terms }[];
  /** That of a result is a result. */
  readonly quotient?: Derived;
  /** The bare tables that can be made from the value. */
  readonly tables?: readonly TableKind[];
}

export type Evaluation = Worked | { readonly mistake: string; readonly offset?: number };

interface Line {
  readonly text: string;
  readonly variables?: Variables<unknown>;
  /** An element is to be split into its parts for this axis. */
  readonly axis?: number;
}

function partsOf(opened: Opened, axis: number, vector: SparseVector<unknown>): Worked['parts'] {
  const { table, law } = studiedOf(opened);
  if (!law || axis >= table.axes.rows) return undefined;
  const { field } = table;
  const row = fromVectors(field, [vector], table.dimension);
  const parts = opened.saved
    ? eigenParts(axialOf(opened).checked, axis, vector)
    : decompose(law, table, table.axes.pickRows([axis]))!.map(({ projection }) =>
        writeOut(row.times(projection)).vector(0),
      );
  return parts.map((part, k) => ({ eigenvalue: field.format(law.eigenvalues[k]), part: termsOf(field, part) }));
}

export function evaluateLine(opened: Opened, { text, variables, axis }: Line, caller?: Caller<string>): Evaluation {
  try {
    const onProgress = reporting(caller);
    const studied = studiedOf(opened, onProgress);
    const { reply, value, ideal, subalgebra } = answerLine(studied, text, new Map(variables), onProgress);
    const isProper = (space: typeof ideal) => space && space.rank > 0 && space.free.length > 0;
    return {
      reply: withVectorsAs(reply, encodeTerms),
      value,
      parts: value?.kind === 'vector' && axis !== undefined ? partsOf(opened, axis, value.value) : undefined,
      quotient: opened.saved && isProper(ideal) ? derivedForPage(quotientBy(opened, ideal!, text)) : undefined,
      tables: [
        ...(opened.table && isProper(ideal) ? (['quotient'] as const) : []),
        ...(isProper(subalgebra) ? (['subalgebra'] as const) : []),
      ],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { mistake: error.message, offset: error instanceof ExpressionError ? error.offset : undefined };
  }
}

/** `value` is a subspace, which the line `text` gave. */
export function tableFrom(
  opened: Opened,
  input: { kind: TableKind; value: Calculation<unknown>; text: string },
): Derived {
  const { field, dimension } = studiedOf(opened).table;
  const space = rowSpace(fromVectors(field, input.value.value as SparseVector<unknown>[], dimension));
  return derivedForPage((input.kind === 'quotient' ? quotientBy : openSubalgebra)(opened, space, input.text.trim()));
}
