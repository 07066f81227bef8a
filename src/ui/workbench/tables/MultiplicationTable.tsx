import { useMemo } from 'react';
import { isCompact, type Algebra } from '../../../core/algebra/algebra';
import { rowOf } from '../../../core/algebra/vector';
import { pairIndex } from '../../../core/law/structure';
import { counted } from '../../notation/notation';
import { Tex } from '../../notation/Tex';
import { Where } from './Basis';
import { Combination } from '../shared/Combination';
import { MatrixView, type Matrix } from './MatrixView';
import { termsOf, type Study } from '../study';
import { basisTex, factoredTex, termTexs, termWidth } from '../terms';

const COLUMN_WIDTH = 162;
/** In the units of `termWidth`: a whole cell, and the count of terms that ends a cell which is cut short. */
const CELL_ROOM = 22;
const COUNT_ROOM = 9;
const MOST_IN_CELL = 4;

function tableOf(study: Study, { scalars, products, words }: Algebra<unknown>): Matrix {
  const product = (i: number, j: number) => rowOf(scalars, products, pairIndex(i, j));
  const lengthOf = (row: number) => products.starts[row + 1] - products.starts[row];
  const longest = products.starts.reduce(
    (most, start, row) => Math.max(most, start - products.starts[row - 1] || 0),
    1,
  );

  function cell(i: number, j: number) {
    const vector = product(i, j);
    const first = termsOf(study, vector.slice(0, MOST_IN_CELL));
    const factored = first.length === vector.length ? factoredTex(words, first) : undefined;
    if (factored && factored.width <= CELL_ROOM) return <Tex tex={factored.tex} />;
    let width = 0;
    const widths = first.map(([, scalar]) => (width += termWidth(scalar)));
    const fitsWhole = first.length === vector.length && width <= CELL_ROOM;
    const shown = fitsWhole ? first : first.filter((_, k) => widths[k] <= CELL_ROOM - COUNT_ROOM);
    return (
      <>
        {(fitsWhole || shown.length > 0) && <Tex tex={termTexs(words, shown).join('')} />}
        {!fitsWhole && <span className="matrix-more">… {counted(vector.length, 'term')}</span>}
      </>
    );
  }

  return {
    title: 'Multiplication table',
    columnWidth: COLUMN_WIDTH,
    legend: 'The stronger a point, the more terms the product has.',
    shade: (i, j) => lengthOf(pairIndex(i, j)) / longest,
    cell,
    detail: (i, j) => (
      <>
        <Combination
          study={study}
          lead={`${basisTex(words, i)} \\cdot ${basisTex(words, j)} =`}
          terms={termsOf(study, product(i, j))}
        />
        <Where words={words} vectors={product(i, j).length === 1 ? [i, j, product(i, j)[0][0]] : [i, j]} />
      </>
    ),
  };
}

export function MultiplicationTable({ study }: { study: Study }) {
  const matrix = useMemo(() => (isCompact(study.algebra) ? undefined : tableOf(study, study.algebra)), [study]);
  if (!matrix) return <p>This algebra is held up to symmetry. The calculator gives any product, such as e1*e2.</p>;
  return <MatrixView study={study} matrix={matrix} />;
}
