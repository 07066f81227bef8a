/** The questions that any algebra answers, be it a result or a bare table. */
import { openQuotient, openSubalgebra } from '../../src/api/derive';
import { axialOf, studiedOf, type Opened } from '../../src/api/openAny';
import type { Caller } from '../../src/api/threads/caller';
import { decompose } from '../../src/core/algebra/verify/decomposition';
import { InputError } from '../../src/core/errors';
import { rowSpace } from '../../src/core/exact/echelon';
import { fromVectors, writeOut } from '../../src/core/exact/explicitMatrix';
import type { SparseVector } from '../../src/core/exact/sparseVector';
import { answerLine, termsOf } from '../../src/core/study/calculator/answerLine';
import { ExpressionError, type Calculation, type Variables } from '../../src/core/study/calculator/calculator';
import type { Reply, Terms } from '../../src/core/study/calculator/reply';
import { formOf } from '../../src/core/study/studiedAlgebra';
import { eigenParts } from '../../src/core/study/properties/eigenspaces';
import { quotientOf } from '../../src/formats/study/ownAlgebras';
import { gramView } from './gramView';
import { derivedResult, reporting, type Derived, type StudyStep } from './studySteps';
import { tableSourceOf, type TableSource } from './tables';
import { withVectorTexts, type VectorText } from './vectorText';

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

export function questionsOnAny(opened: Opened) {
  return {
    evaluate({ text, variables, axis }: Line, caller?: Caller<StudyStep>): Evaluation {
      try {
        const onProgress = reporting(caller);
        const { reply, value, ideal, subalgebra } = answerLine(
          studiedOf(opened, onProgress),
          text,
          new Map(variables),
          onProgress,
        );
        const [hasQuotient, hasSubalgebra] = [ideal, subalgebra].map(
          (space) => space && space.rank > 0 && space.free.length > 0,
        );
        const quotient = hasQuotient && opened.saved && quotientOf(opened.saved, axialOf(opened).checked, ideal!, text);
        return {
          reply: withVectorTexts(reply),
          value,
          parts: value?.kind === 'vector' && axis !== undefined ? partsOf(opened, axis, value.value) : undefined,
          quotient: quotient ? derivedResult(quotient, 'quotient') : undefined,
          tables: [
            ...(hasQuotient && opened.table ? (['quotient'] as const) : []),
            ...(hasSubalgebra ? (['subalgebra'] as const) : []),
          ],
        };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { mistake: error.message, offset: error instanceof ExpressionError ? error.offset : undefined };
      }
    },

    /** `value` is a subspace, which the line `text` gave. */
    tableFrom({ kind, value, text }: { kind: TableKind; value: Calculation<unknown>; text: string }): TableSource {
      const { field, dimension } = studiedOf(opened).table;
      const space = rowSpace(fromVectors(field, value.value as SparseVector<unknown>[], dimension));
      return tableSourceOf((kind === 'quotient' ? openQuotient : openSubalgebra)(opened, space, text.trim()).table!);
    },

    gram() {
      const gram = formOf(studiedOf(opened));
      return gramView(gram.field, gram.sparse());
    },
  };
}
