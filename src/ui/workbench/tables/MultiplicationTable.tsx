import { useMemo } from 'react';
import { isPacked } from '../../../../workers/packed';
import { termWidth } from '../../../../workers/results/termWidth';
import { isCompact } from '../../../core/algebra/algebra';
import type { Terms } from '../../../core/study/calculator/reply';
import { sparseRowOf, type SparseVector } from '../../../core/exact/sparseVector';
import { wordLengths } from '../../../core/algebra/words';
import { pairIndex, type Structure } from '../../../core/law/structure';
import { fieldOf } from '../../../formats/law/field';
import { Busy } from '../../design/Busy';
import { Notice } from '../../design/Notice';
import { counted } from '../../../formats/text/phrases';
import { Tex } from '../../notation/Tex';
import { Combination } from '../parts/Combination';
import type { AnyStudy, Study } from '../study';
import { basisTex, factoredTex, termTexs } from '../terms';
import { Where } from './Basis';
import { useFetchedProduct } from './fetchedProducts';
import { MatrixView, type ShownMatrix } from './MatrixView';
import type { Field } from '../../../core/field/field';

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
function Cell({ study, first, count }: { study: AnyStudy; first: Terms; count: number }) {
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

function Detail({ study, i, j, terms }: Omit<Place, 'study'> & { study: AnyStudy; terms: Terms }) {
  const { words } = study.algebra;
  return (
    <>
      <Combination study={study} lead={`${basisTex(words, i)} \\cdot ${basisTex(words, j)} =`} terms={terms} />
      <Where words={words} vectors={terms.length === 1 ? [i, j, terms[0][0]] : [i, j]} />
    </>
  );
}

function heldTable(study: AnyStudy, field: Field<unknown>, { scalars, products }: Structure<unknown>): ShownMatrix {
  const termsOf = (vector: SparseVector<unknown>): Terms => vector.map(([k, value]) => [k, field.format(value)]);
  const product = (i: number, j: number) => sparseRowOf(scalars, products, pairIndex(i, j));
  const lengthOf = (i: number, j: number) => products.starts[pairIndex(i, j) + 1] - products.starts[pairIndex(i, j)];
  const longest = products.starts.reduce(
    (most, start, row) => Math.max(most, start - products.starts[row - 1] || 0),
    1,
  );
  return {
    ...TABLE,
    legend: 'The stronger a point, the more terms the product has.',
    shade: (i, j) => lengthOf(i, j) / longest,
    cell: (i, j) => <Cell study={study} first={termsOf(product(i, j).slice(0, MOST_IN_CELL))} count={lengthOf(i, j)} />,
    detail: (i, j) => <Detail study={study} i={i} j={j} terms={termsOf(product(i, j))} />,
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

/** The page has no table of a large or a compact algebra, so a worker gives the products as they come into sight. */
function fetchedTable(study: Study): ShownMatrix {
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

export function MultiplicationTable({ study }: { study: AnyStudy }) {
  const matrix = useMemo(() => {
    if (study.table) return heldTable(study, fieldOf(study.table), study.table.structure);
    const constants = study.result.constants!;
    return isPacked(constants) || isCompact(constants.algebra)
      ? fetchedTable(study)
      : heldTable(study, fieldOf(study.result.problem), constants.algebra);
  }, [study]);
  return <MatrixView study={study} matrix={matrix} />;
}
