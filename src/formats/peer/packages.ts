// The two layouts, each read into one description. Nothing in it has been checked against the axioms.

import { InputError, quote } from '../../core/errors';
import { MOST_AXES } from '../../core/group/limits';
import type { Permutation } from '../../core/group/permutation';
import { MAX_EIGENVALUES } from '../../core/law/makeLaw';
import type { FileVector } from '../algebra/algebraFile';
import type { CustomLawFile, FieldFile } from '../problem/problemFile';
import { MAX_TABLE_DIMENSION } from '../table/bareTable';
import type { JsonValue } from '../text/jsonValue';
import { magmaFieldOf, magmaPermutationOf, magmaRowsOf, magmaVectorOf, widthOf } from './magmaJson';

const MAX_GENERATORS = 200;

export interface PeerAlgebra {
  readonly source: string;
  readonly field: FieldFile;
  /** Without one, the file is a bare table. */
  readonly law?: Pick<CustomLawFile, 'name' | 'eigenvalues' | 'table'>;
  readonly dimension: number;
  /** Of the basis vectors, for a bare table. */
  readonly names?: readonly string[];
  /** Whether the basis consists of products of axes, and is to stay as it is. */
  readonly keepsBasis?: boolean;
  /** Entry i · dimension + j is the product of basis vectors i and j. */
  readonly products: readonly FileVector[];
  /** By their numbers, from 0. The generators carry them to the others. */
  readonly axes: ReadonlyMap<number, FileVector>;
  readonly generators: readonly { readonly onAxes: Permutation; readonly matrix: readonly FileVector[] }[];
  readonly form?: readonly FileVector[];
  /** τ and the shape follow from the constants, but a file may state them too. */
  readonly stated?: {
    /** The generators in the group's own representation, in which τ is given. */
    readonly elements: readonly Permutation[];
    readonly tau: readonly { readonly axis: number; readonly element: Permutation }[];
    readonly shape: readonly { readonly axes: readonly number[]; readonly type: string }[];
  };
}

function dimensionOf(matrix: JsonValue): number {
  const dimension = widthOf(matrix);
  if (dimension === 0) throw new InputError('This file records a collapse. It holds no algebra that could be checked.');
  if (dimension <= MAX_TABLE_DIMENSION) return dimension;
  throw new InputError(
    `This algebra has dimension ${dimension}, and the limit for such a file is ${MAX_TABLE_DIMENSION}.`,
  );
}

function lawOf(
  json: JsonValue,
  keys: { eigenvalues: string; table: string },
  eigenvalueOf: (entry: JsonValue) => string,
) {
  const eigenvalues = json.get(keys.eigenvalues).list(MAX_EIGENVALUES);
  const square = (list: JsonValue) => list.tuple(eigenvalues.length, `a list of ${eigenvalues.length}`);
  return {
    ...json.optional('name', (name) => name.text()),
    eigenvalues: eigenvalues.map((entry) => entry.scalar()),
    table: square(json.get(keys.table)).map((row) => square(row).map((set) => set.list().map(eigenvalueOf))),
  };
}

const pairsIn = (json: JsonValue, limit: number) => json.list(limit).map((entry) => entry.tuple(2, 'a list of two'));

function labelledLawOf(law: JsonValue) {
  const labels = law.get('set').list(MAX_EIGENVALUES);
  const values = law.get('evaluation').tuple(labels.length, 'one eigenvalue for each label');
  const eigenvalueOf = (entry: JsonValue) =>
    values[labels.findIndex(({ value }) => value === entry.value)]?.scalar() ?? entry.expect('one of the labels');
  return lawOf(law, { eigenvalues: 'evaluation', table: 'law' }, eigenvalueOf);
}

function readDecompAlgs(json: JsonValue, hasAxes: boolean): PeerAlgebra {
  const field = magmaFieldOf(json.get('ring'));
  const dimension = dimensionOf(json.get('multiplication'));
  const law = json.get('fusion law');
  const action = json.get('miyamoto action');
  const pairs = action.isAbsent ? [] : pairsIn(action, MAX_GENERATORS);
  const degree = pairs[0]?.[0].list().length;
  const decompositions = json.get('decompositions');
  const axes = (decompositions.isAbsent || !hasAxes ? [] : decompositions.keys()).map((key): [number, FileVector] => {
    if (!/^\s*[1-9]\d*\s*$/.test(key) || Number(key) > (degree ?? MOST_AXES))
      decompositions.fail(`has the key ${quote(key)}, which is not the number of an axis`);
    return [Number(key) - 1, magmaVectorOf(decompositions.get(key.trim()).get('axis'), dimension)];
  });
  return {
    source: 'DecompAlgs',
    field,
    law: law.isAbsent || !hasAxes ? undefined : labelledLawOf(law),
    dimension,
    products: magmaRowsOf(json.get('multiplication'), dimension, dimension ** 2),
    axes: new Map(axes),
    generators: pairs.map(([g, matrix]) => ({
      onAxes: magmaPermutationOf(g, degree),
      matrix: magmaRowsOf(matrix, dimension, dimension),
    })),
    form: json.optional('frobenius form', (gram) => magmaRowsOf(gram, dimension, dimension))['frobenius form'],
  };
}

function readAxialAlgebras(json: JsonValue): PeerAlgebra {
  const field = magmaFieldOf(json.get('field'));
  const actions = pairsIn(json.get('gset'), MAX_GENERATORS);
  if (actions.length === 0) json.get('gset').fail('is empty');
  const matrices = json.get('wmod').tuple(actions.length, 'a list with an entry for each generator');
  const matrixOf = (k: number) => matrices[k].tuple(2, 'an element and its matrix')[1];
  const dimension = dimensionOf(matrixOf(0));
  const known = magmaRowsOf(json.get('v'), dimension);
  if (known.length < dimension) {
    const part = `only ${known.length} of its ${dimension} dimensions`;
    throw new InputError(`This is an unfinished run, which knows the products on ${part}. It holds no algebra.`);
  }
  if (known.length > dimension || known.some((row, k) => String(row) !== `${k + 1},1`))
    json.get('v').fail('must be the identity matrix in a finished algebra');

  const [points, degree] = actions[0].map((g) => g.list().length);
  const axisOf = (entry: JsonValue) => entry.integer(1, degree) - 1;
  const orbits = json.get('axes').list();
  const axes = pairsIn(json.get('gset_to_axes'), degree).map(([x, k]): [number, FileVector] => [
    axisOf(x),
    magmaVectorOf(orbits[k.integer(1, orbits.length) - 1].get('id'), dimension),
  ]);
  const blocks = json.get('mult').tuple(dimension, `a list of ${dimension}`);
  return {
    source: 'AxialAlgebras',
    field,
    law: lawOf(json.get('table'), { eigenvalues: 'eigenvalues', table: 'table' }, (entry) => entry.scalar()),
    dimension,
    products: blocks.flatMap((block) => magmaRowsOf(block, dimension, dimension)),
    axes: new Map(axes),
    generators: actions.map(([, g], k) => ({
      onAxes: magmaPermutationOf(g, degree),
      matrix: magmaRowsOf(matrixOf(k), dimension, dimension),
    })),
    stated: {
      elements: actions.map(([element]) => magmaPermutationOf(element, points)),
      tau: pairsIn(json.get('tau'), degree).map(([x, g]) => ({
        axis: axisOf(x),
        element: magmaPermutationOf(g, points),
      })),
      shape: pairsIn(json.get('shape'), Infinity).map(([set, type]) => ({
        axes: set.list(degree).map(axisOf),
        type: type.text(),
      })),
    },
  };
}

export function readPackage(json: JsonValue): PeerAlgebra {
  const name = json.get('class').text();
  if (/^partial axial algebra$/i.test(name)) return readAxialAlgebras(json);
  if (/^(axial )?(decomposition )?algebra$/i.test(name)) return readDecompAlgs(json, /^axial/i.test(name));
  throw new InputError(`This file holds an object of the class ${quote(name)}, which is no algebra that can be read.`);
}
