// All the axes of a peer's algebra, with the group and τ on them, from its constants.

import type { Algebra } from '../../core/algebra/algebra';
import { miyamotoMaps } from '../../core/algebra/verify/decomposition';
import { identityOfSize, type ExactMatrix } from '../../core/exact/exactMatrix';
import { ProductTable } from '../../core/algebra/table/productTable';
import { fromSparse, shareScalars, writeOut, type ExplicitMatrix } from '../../core/exact/explicitMatrix';
import { vectorKey } from '../../core/exact/sparseVector';
import { CheckFailure, InputError } from '../../core/errors';
import { orbits } from '../../core/group/orbits';
import type { Permutation } from '../../core/group/permutation';
import type { FusionLaw } from '../../core/law/fusionLaw';
import type { Field } from '../../core/field/field';
import { pairIndex, type Structure } from '../../core/law/structure';
import type { AxisAction } from '../../core/shape/problem';
import { spreadTau } from '../../core/shape/tauMap';
import type { FileVector } from '../algebra/algebraFile';
import { VectorReader } from '../algebra/readConstants';
import { JsonValue } from '../text/jsonValue';
import type { PeerAlgebra } from './packages';
import { range } from '../../core/linear/matrix';
import { rowsAlongOrbits, permutationOfRows } from '../../core/exact/orbitRows';
import { imagesUnder } from '../../core/study/bare/closure';

export const rowsIn = <T>(reader: VectorReader<T>, rows: readonly FileVector[], place: string) =>
  reader.rows(rows.map((terms) => new JsonValue(terms, place)));

function productsOf<T>(field: Field<T>, reader: VectorReader<T>, { dimension, products }: PeerAlgebra) {
  const keyOf = (terms: FileVector) =>
    String(
      terms
        .flatMap(([k, text]) => (field.isZero(field.parse(text)) ? [] : `${k} ${field.format(field.parse(text))}`))
        .sort(),
    );
  const upper = new Array<FileVector>(pairIndex(0, dimension));
  for (let j = 0; j < dimension; j++) {
    for (let i = 0; i <= j; i++) {
      const [first, second] = [products[i * dimension + j], products[j * dimension + i]];
      if (String(first) !== String(second) && keyOf(first) !== keyOf(second))
        throw new CheckFailure(`The algebra is not commutative: see basis vectors ${i + 1} and ${j + 1}.`);
      upper[pairIndex(i, j)] = first;
    }
  }
  return rowsIn(reader, upper, 'a product');
}

/** With the axes that the file gives. */
export function structureOf<T>(
  field: Field<T>,
  peer: PeerAlgebra,
  reader = new VectorReader(field, peer.dimension),
): Structure<T> {
  const products = productsOf(field, reader, peer);
  return {
    dimension: peer.dimension,
    scalars: reader.scalars,
    products,
    axes: rowsIn(reader, [...peer.axes.values()], 'an axis'),
  };
}

/**
 * Where the file gives no group, the Miyamoto group is taken, and the axes are numbered as they are found. Undefined if
 * they do not close up.
 */
export function constantsAndAction<T>(
  law: FusionLaw<T>,
  peer: PeerAlgebra,
): { constants: Omit<Algebra<T>, 'words'>; action: AxisAction } | undefined {
  const { field } = law;
  const { dimension } = peer;
  const reader = new VectorReader(field, dimension);
  const { products, axes: given } = structureOf(field, peer, reader);
  const sparse = peer.generators.map(({ matrix }) => rowsIn(reader, matrix, 'a matrix'));
  const table = ProductTable.of(field, { dimension, scalars: reader.scalars, products, axes: given });

  function mapsOf(axes: ExactMatrix<T>, x: number): ExplicitMatrix<T>[] {
    const maps = miyamotoMaps(law, table, axes.pickRows([x]));
    if (!maps) throw new CheckFailure(`Axis ${x + 1} is not semisimple with the eigenvalues of the fusion law.`);
    return maps;
  }

  let matrices = sparse.map((rows) => fromSparse(field, reader.scalars, rows, dimension));
  let generators = peer.generators.map(({ onAxes }) => onAxes);
  let axes = table.axes;
  if (generators.length > 0) {
    const [size, starts] = [generators[0].length, [...peer.axes.keys()]];
    const missing = orbits(size, generators).find((orbit) => !orbit.some((x) => peer.axes.has(x)));
    if (missing) throw new InputError(`The file gives no axis in the orbit of axis ${missing[0] + 1}.`);
    axes = rowsAlongOrbits(size, starts, axes, generators, matrices);
  }
  if (new Set(axes.vectors().map((axis) => vectorKey(field, axis))).size < axes.rows)
    throw new CheckFailure('Two of the axes are equal.');
  if (generators.length === 0) {
    const factors = [...range(0, axes.rows)].flatMap((axis) =>
      mapsOf(table.axes, axis).map((matrix, character) => ({ axis, character, matrix })),
    );
    if (factors.length === 0)
      factors.push({ axis: 0, character: 0, matrix: writeOut(identityOfSize(field, dimension)) });
    matrices = factors.map(({ matrix }) => matrix);
    const closed = imagesUnder(axes, factors).orbit;
    if (!closed) return undefined;
    [axes, generators] = [closed.vectors, closed.permutations];
  }

  const degree = axes.rows;
  const tau: Permutation[][] = [];
  for (const [axis] of orbits(degree, generators)) {
    const images = mapsOf(axes, axis).map((map) => permutationOfRows(axes, map));
    if (!images.every((g) => g !== undefined))
      throw new CheckFailure(`The Miyamoto map of axis ${axis + 1} does not permute the axes.`);
    spreadTau(tau, generators, { axis, images });
  }

  const { scalars, rows } = shareScalars([axes, ...matrices], reader.scalars);
  const constants = { dimension, scalars, products, axes: rows[0], action: rows.slice(1) };
  return { constants, action: { degree, generators, tau } };
}
