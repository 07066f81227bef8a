// A bare table as JSON, `axial-table/1`, and as the lines that people type.

import { sparseRowOf } from '../../core/exact/sparseVector';
import { fieldName } from '../../core/field/scalars';
import { pairIndex, rowCount } from '../../core/law/structure';
import { settingFileOf } from '../law/parseLaw';
import { basisNames, resolveStructure, structureFileOf, writeStructure } from '../problem/structureFile';
import { JsonValue } from '../text/jsonValue';
import { checkedAxes } from './axesOfTable';
import { fieldOfTable, MAX_TABLE_DIMENSION, vectorText, type BareTable } from './bareTable';
import { checkNames } from './heading';

const TABLE_FORMAT = 'axial-table/1';

export function readTableFile(json: JsonValue): BareTable {
  json.get('format').format(TABLE_FORMAT);
  const { field = 'Q' } = settingFileOf(new JsonValue({ field: json.get('field').value }));
  const basis = json.optional('basis', (list) => checkNames(list.list().map((name) => name.text()))).basis;
  const file = structureFileOf(json, MAX_TABLE_DIMENSION, basis);
  const structure = resolveStructure(fieldOfTable({ field }), file);
  return checkedAxes({ field, names: basisNames(file), structure, ...json.optional('origin', (text) => text.text()) });
}

export function* tableJson(table: BareTable): Generator<string> {
  const { field, names, origin } = table;
  const { dimension, axes, products } = writeStructure(fieldOfTable(table), table.structure);
  const head = JSON.stringify({ format: TABLE_FORMAT, origin, field, dimension, basis: names, axes });
  yield `${head.slice(0, -1)},"products":[`;
  for (const [k, product] of products.entries()) yield `${k > 0 ? ',' : ''}\n${JSON.stringify(product)}`;
  yield '\n]}\n';
}

/** Without the products that are 0. */
export function* tableLines(table: BareTable): Generator<string> {
  const { names, structure } = table;
  const { scalars, axes, products } = structure;
  const axisTexts = Array.from({ length: rowCount(axes) }, (_, x) => vectorText(table, sparseRowOf(scalars, axes, x)));
  yield `field: ${fieldName(fieldOfTable(table))}\nbasis: ${names.join(', ')}\naxes: ${axisTexts.join(', ')}\n`;
  for (let i = 0; i < names.length; i++) {
    for (let j = i; j < names.length; j++) {
      const product = sparseRowOf(scalars, products, pairIndex(i, j));
      if (product.length > 0) yield `${names[i]}*${names[j]} = ${vectorText(table, product)}\n`;
    }
  }
}
