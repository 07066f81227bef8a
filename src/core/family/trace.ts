// A trace that varies with t. Residues only suggest where to look; the trace itself is computed exactly.

import type { Algebra } from '../algebra/algebra';
import { identityOfSize, type ExactMatrix } from '../exact/exactMatrix';
import type { ProductTable } from '../algebra/table/productTable';
import { writeOut } from '../exact/explicitMatrix';
import { adjointIn, reduceStructure } from '../expansion/partial/denseAlgebra';
import type { DenseAlgebra } from '../expansion/partial/glued';
import { fastPrimes } from '../field/modulus';
import type { RationalFunction } from '../field/rationalFunctions';
import { pairIndex } from '../law/structure';
import { identityMatrix, range, rowOf, selectRows, transpose, unitVectors, type Matrix } from '../linear/matrix';
import { multiply } from '../linear/multiply';
import { Random } from '../linear/random';
import { FAMILY_FIELD, isConstant, type Trace } from './family';
import { tellingElements } from './tables/denseTable';

// A trace that varies is missed at a pair of random points about once in a million times.
const PRIMES_TRIED = 3;

function productOfAdjoints(member: DenseAlgebra, elements: readonly Int32Array[], p: number): Matrix {
  return elements.reduce(
    (product, x) => multiply(product, adjointIn(member, x, p), p),
    identityMatrix(member.axes.columns),
  );
}

/** The trace of ad(e_i) · matrix. */
function traceWith({ products }: DenseAlgebra, i: number, turned: Matrix, p: number): number {
  const { data } = selectRows(
    products,
    range(0, turned.rows).map((j) => pairIndex(i, j)),
  );
  const row = { rows: 1, columns: data.length, data };
  return multiply(row, { rows: data.length, columns: 1, data: turned.data }, p).data[0];
}

/** The fewest and earliest basis vectors whose adjoints have a product with different traces in two members. */
function tellApart(members: readonly DenseAlgebra[], random: Random, p: number): number[] | undefined {
  const dimension = members[0].axes.columns;
  const elements = tellingElements(members, random, p);

  // The trace is linear in each factor, so each in turn can give way to one of the basis vectors in it.
  return elements?.map((_, place) => {
    const others = [...elements.slice(place + 1), ...elements.slice(0, place)];
    const turned = members.map((member) => transpose(productOfAdjoints(member, others, p)));
    const differs = (i: number): boolean =>
      traceWith(members[0], i, turned[0], p) !== traceWith(members[1], i, turned[1], p);
    const chosen = range(0, dimension).find(differs)!;
    elements[place] = rowOf(unitVectors([chosen], dimension), 0);
    return chosen;
  });
}

function exactTrace(table: ProductTable<RationalFunction>, factors: readonly number[]): RationalFunction {
  const { dimension } = table;
  const product = factors
    .map((i): ExactMatrix<RationalFunction> => writeOut(table.basisProducts([i], range(0, dimension))))
    .reduce((left, right) => left.times(right));
  const diagonal = identityOfSize(FAMILY_FIELD, dimension).reshaped(dimension ** 2, 1);
  return writeOut(product.reshaped(1, dimension ** 2).times(diagonal)).entry(0, 0);
}

/** `suggested` is tried first. Undefined if no trace of up to `LONGEST_TRACE` adjoints was seen to vary. */
export function varyingTrace(
  algebra: Algebra<RationalFunction>,
  table: ProductTable<RationalFunction>,
  suggested?: readonly number[],
): Trace | undefined {
  const ifVarying = (factors: readonly number[] | undefined): Trace | undefined => {
    const value = factors && exactTrace(table, factors);
    return value && !isConstant(value) ? { factors, value } : undefined;
  };
  let found = ifVarying(suggested);
  let tried = 0;
  for (const p of fastPrimes()) {
    if (found || tried === PRIMES_TRIED) break;
    const random = new Random(p);
    const members = [random.below(p), random.below(p)].flatMap(
      (point) => reduceStructure(algebra, (x) => FAMILY_FIELD.residue(x, p, point)) ?? [],
    );
    if (members.length < 2) continue;
    tried++;
    found = ifVarying(tellApart(members, random, p));
  }
  return found;
}
