import { useMemo } from 'react';
import { isCompact, type Algebra } from '../../../core/algebra/algebra';
import type { Terms } from '../../../core/algebra/calculator/reply';
import { rowOf } from '../../../core/algebra/vector';
import { wordLengths } from '../../../core/algebra/words';
import { pairIndex } from '../../../core/law/structure';
import { Busy } from '../../design/Busy';
import { Notice } from '../../design/Notice';
import { counted } from '../../notation/notation';
import { Tex } from '../../notation/Tex';
import { Combination } from '../shared/Combination';
import { termsOf, type Study } from '../study';
import { basisTex, factoredTex, termTexs, termWidth } from '../terms';
import { Where } from './Basis';
import { useFetchedProduct } from './fetchedProducts';
import { MatrixView, type Matrix } from './MatrixView';

const TABLE = { title: 'Multiplication table', columnWidth: 162 };
/** In the units of `termWidth`: a whole cell, and the count of terms that ends a cell which is cut short. */
const CELL_ROOM = 22;
const COUNT_ROOM = 9;
const MOST_IN_CELL = 4;

interface Place {
  study: Study;
  i: number;
  j: number;
}

/** `first` holds the first terms of the product, which has `count` in all. */
function Cell({ study, first, count }: { study: Study; first: Terms; count: number }) {
  const { words } = study.algebra;
  const factored = first.length === count ? factoredTex(words, first) : undefined;
  if (factored && factored.width <= CELL_ROOM) return <Tex tex={factored.tex} />;
  const widthOf = (length: number) => first.slice(0, length).reduce((sum, [, scalar]) => sum + termWidth(scalar), 0);
  const fitsWhole = first.length === count && widthOf(count) <= CELL_ROOM;
  const shown = fitsWhole ? first : first.filter((_, k) => widthOf(k + 1) <= CELL_ROOM - COUNT_ROOM);
  return (
    <>
      {(fitsWhole || shown.length > 0) && <Tex tex={termTexs(words, shown).join('')} />}
      {!fitsWhole && <span className="matrix-more">… {counted(count, 'term')}</span>}
    </>
  );
}

function Detail({ study, i, j, terms }: Place & { terms: Terms }) {
  const { words } = study.algebra;
  return (
    <>
      <Combination study={study} lead={`${basisTex(words, i)} \\cdot ${basisTex(words, j)} =`} terms={terms} />
      <Where words={words} vectors={terms.length === 1 ? [i, j, terms[0][0]] : [i, j]} />
    </>
  );
}

function heldTable(study: Study, { scalars, products }: Algebra<unknown>): Matrix {
  const product = (i: number, j: number) => rowOf(scalars, products, pairIndex(i, j));
  const lengthOf = (i: number, j: number) => products.starts[pairIndex(i, j) + 1] - products.starts[pairIndex(i, j)];
  const longest = products.starts.reduce(
    (most, start, row) => Math.max(most, start - products.starts[row - 1] || 0),
    1,
  );
  return {
    ...TABLE,
    legend: 'The stronger a point, the more terms the product has.',
    shade: (i, j) => lengthOf(i, j) / longest,
    cell: (i, j) => (
      <Cell study={study} first={termsOf(study, product(i, j).slice(0, MOST_IN_CELL))} count={lengthOf(i, j)} />
    ),
    detail: (i, j) => <Detail study={study} i={i} j={j} terms={termsOf(study, product(i, j))} />,
  };
}

function FetchedCell({ study, i, j }: Place) {
  const terms = useFetchedProduct(study, i, j);
  if (typeof terms !== 'object') return <span className="matrix-more">{terms ? 'failed' : '…'}</span>;
  return <Cell study={study} first={terms.slice(0, MOST_IN_CELL)} count={terms.length} />;
}

function FetchedDetail(place: Place) {
  const terms = useFetchedProduct(place.study, place.i, place.j);
  if (terms === undefined) return <Busy>Multiplying…</Busy>;
  return typeof terms === 'string' ? <Notice tone="error">{terms}</Notice> : <Detail {...place} terms={terms} />;
}

/** An algebra that is held up to symmetry has no table, so the products in sight are worked out as they come into it. */
function fetchedTable(study: Study): Matrix {
  const lengths = wordLengths(study.algebra.words);
  const longest = Math.max(...lengths);
  return {
    ...TABLE,
    legend: 'The stronger a point, the longer the two words are.',
    shade: (i, j) => (lengths[i] + lengths[j] - 1) / (2 * longest),
    cell: (i, j) => <FetchedCell study={study} i={i} j={j} />,
    detail: (i, j) => <FetchedDetail study={study} i={i} j={j} />,
  };
}

export function MultiplicationTable({ study }: { study: Study }) {
  const matrix = useMemo(
    () => (isCompact(study.algebra) ? fetchedTable(study) : heldTable(study, study.algebra)),
    [study],
  );
  return <MatrixView study={study} matrix={matrix} />;
}
