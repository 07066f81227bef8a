import { InputError, quote, within } from '../../core/errors';
import { makeStructure, pairIndex, rowCount, type SparseRows, type Structure } from '../../core/law/structure';
import { equalVectors, zeroVector } from '../../core/field/denseMatrix';
import { plainNotation } from '../../core/field/expression';
import type { Field } from '../../core/field/field';
import { parseCombination } from '../../core/field/linearCombination';
import { getOrCompute } from '../../core/memo';
import type { JsonValue } from '../text/jsonValue';
import type { AssumedFile, StructureFile, VectorFile } from './problemFile';
import { countedFromOne } from '../text/numbering';

export function basisNames({ basis, dimension }: Pick<StructureFile, 'basis' | 'dimension'>): readonly string[] {
  return basis ?? Array.from({ length: dimension }, (_, k) => `e${k + 1}`);
}

function namesOfBasis(json: JsonValue, maxDimension: number): string[] {
  const names = json.list(maxDimension).map((entry) => {
    const name = plainNotation(entry.text());
    return /^[A-Za-z]\w*$/.test(name) ? name : entry.expect('a name, such as "a0"');
  });
  const repeated = names.find((name, k) => names.indexOf(name) < k);
  if (repeated) json.fail(`has the name ${quote(repeated)} twice`);
  return names;
}

/** `own` are the names of the basis, if the caller has read them. */
export function structureFileOf(json: JsonValue, maxDimension: number, own?: readonly string[]): StructureFile {
  // The "basis" of an algebra file says how each vector arose. Only names matter here.
  const { value: given } = json.get('basis');
  const isNamed = Array.isArray(given) && given.some((entry) => typeof entry === 'string');
  const basis = own ?? (isNamed ? namesOfBasis(json.get('basis'), maxDimension) : undefined);
  const stated = json.get('dimension');
  const dimension = basis && stated.isAbsent ? basis.length : stated.integer(1, maxDimension);
  if (basis && basis.length !== dimension) stated.fail(`is ${dimension}, but the basis has ${basis.length} names`);
  const names = basisNames({ basis, dimension });

  function factorOf(factor: JsonValue): number | string {
    if (typeof factor.value !== 'string' || /^\d+$/.test(factor.text())) return factor.integer(1, dimension);
    const name = own ? factor.text() : plainNotation(factor.text());
    return names.includes(name) ? name : factor.expect(`one of the basis vectors ${names.slice(0, 12).join(', ')}`);
  }
  function vectorOf(vector: JsonValue): VectorFile {
    if (!Array.isArray(vector.value)) return vector.scalar();
    return vector.list(dimension).map((term) => {
      const [index, scalar] = term.tuple(2, 'a pair such as [1, "1/8"]');
      return [index.integer(1, dimension), scalar.scalar()];
    });
  }

  const products = json.get('products').list(dimension ** 2);
  return {
    dimension,
    ...(basis && { basis }),
    axes: json.get('axes').list().map(vectorOf),
    products: products.map((product) => {
      const [i, j, vector] = product.tuple(3, 'two basis vectors and their product');
      return [factorOf(i), factorOf(j), vectorOf(vector)];
    }),
  };
}

export function resolveStructure<T>(field: Field<T>, file: StructureFile): Structure<T> {
  const names = basisNames(file);
  const { parameter } = field;
  if (parameter && names.includes(parameter)) {
    throw new InputError(`The name ${parameter} stands for both a basis vector and the parameter.`);
  }
  const constants = new Map(parameter ? [[parameter, field.parse(parameter)]] : []);
  const parsed = new Map<string, T>();
  const zero = zeroVector(field, file.dimension);

  function vectorOf(vector: VectorFile): T[] {
    if (typeof vector === 'string') return parseCombination(field, vector, names, constants);
    const dense = [...zero];
    for (const [index, text] of vector) {
      const value = getOrCompute(parsed, text, () => field.parse(text));
      if (!field.isZero(dense[index - 1])) throw new InputError(`Basis vector ${index} has two coefficients.`);
      dense[index - 1] = value;
    }
    return dense;
  }

  const indexOf = (factor: number | string) => (typeof factor === 'string' ? names.indexOf(factor) : factor - 1);
  const products = new Map<number, T[]>();
  for (const [first, second, vector] of file.products) {
    const [i, j] = [indexOf(first), indexOf(second)];
    const place = `The product of ${names[i]} and ${names[j]}`;
    const product = within(place, () => vectorOf(vector));
    if (!equalVectors(field, product, products.get(pairIndex(i, j)) ?? product)) {
      throw new InputError(`${place} is given twice, with different values.`);
    }
    products.set(pairIndex(i, j), product);
  }
  const axes = file.axes.map((axis, x) => within(`Axis ${x + 1}`, () => vectorOf(axis)));
  return makeStructure(field, file.dimension, (i, j) => products.get(pairIndex(i, j)) ?? zero, axes);
}

/** The inverse of `resolveStructure`. */
export function writeStructure<T>(field: Field<T>, structure: Structure<T>): StructureFile {
  const texts = structure.scalars.map((x) => field.format(x));
  const vectorOf = ({ starts, columns, values }: SparseRows, r: number) =>
    Array.from(columns.subarray(starts[r], starts[r + 1]), (j, k) => [j + 1, texts[values[starts[r] + k]]] as const);
  const products: [number, number, VectorFile][] = [];
  for (let i = 0; i < structure.dimension; i++) {
    for (let j = i; j < structure.dimension; j++) {
      const product = vectorOf(structure.products, pairIndex(i, j));
      if (product.length > 0) products.push([i + 1, j + 1, product]);
    }
  }
  const axes = Array.from({ length: rowCount(structure.axes) }, (_, x) => vectorOf(structure.axes, x));
  return { dimension: structure.dimension, axes, products };
}

/** The entry of a problem file that glues in an algebra, with its axis i on the axis points[i]. */
export function assumedEntry<T>(field: Field<T>, structure: Structure<T>, points: readonly number[]): AssumedFile {
  return { on: countedFromOne(points), ...writeStructure(field, structure) };
}
