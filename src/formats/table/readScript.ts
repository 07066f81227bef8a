// A table as GAP's statements SetEntrySCTable, as the list that GAP prints for one, or as Magma's Algebra< … >.

import { InputError, within } from '../../core/errors';
import { checkDimension, GivenProducts, MAX_TABLE_DIMENSION, numberedNames, type BareTable } from './bareTable';
import { checkNames, type TableHeading } from './heading';
import { Script, type Value } from './script';
import { scalarsOf } from './scriptScalars';

/** The product of two basis vectors, which count from 0. */
interface Entry {
  readonly i: number;
  readonly j: number;
  readonly terms: [number, Value][];
  readonly at: number;
}

interface Constants {
  readonly dimension: number;
  readonly entries: Entry[];
  /** Unless each product stands for both orders: how to mend a table that gives only one. */
  readonly advice?: string;
  /** GAP's tables hold the zero of their field. */
  readonly zero?: Value;
}

const PRINT_INSTEAD =
  'Paste what GAP prints for StructureConstantsTable(CanonicalBasis(A)); or put what Magma prints for [Eltseq(x*y) : y, x in Basis(A)]; into Algebra< >.';

const STATEMENT = new RegExp(
  [
    String.raw`"(?:[^"\\\n]|\\.)*"`,
    String.raw`\b(?<program>for|while|repeat|if)\b(?=[^;]{0,500}\b(?:do|then|until)\b)|\b(?<definition>function|procedure)\s*\w*\s*\(`,
    String.raw`\b(?<variable>[a-z_]\w*)\s*(?:<(?<generators>[^<>|;]*)>\s*)?(?:,\s*\w+\s*)?(?<change>(?:\[[^[\];]*\]\s*)+|cat|[-+*/])?:=`,
    String.raw`\b(?<magma>(?:Associative)?Algebra)\s*<`,
    String.raw`\b(?<call>[a-z]\w*)\s*\(\s*(?<reference>~)?`,
    String.raw`(?<printed>)(?=\[\s*\[\s*\[\s*\[)`,
  ].join('|'),
  'gi',
);
/** These values are statements in their own right. */
const MAKES_TABLE =
  /(?=(?:Associative)?Algebra\s*<|(?:EmptySCTable|\w*ByStructureConstants|function|procedure)\s*\()/iy;
const INDETERMINATE =
  /^(?:(?:Indeterminate|X)\s*\(\s*\(?\s*(?:Rational|Integers)|Indeterminates\w+\(.*\)\s*\[\s*1\s*\]$|\w+\.1$)/is;
const ONLY_LOOKS = /^(?:print\w*|display|view\w*|test\w+|is\w+|length|identityfromsctable|quotientfromsctable)$/i;

class ScriptReader {
  private constants?: Constants;
  /** The variable that holds GAP's table. */
  private table?: string;
  private ring?: Value;
  private names?: readonly string[];
  private indeterminates: string[] | undefined = [];
  /** The assignment whose value is being read. */
  private target?: { variable: string; generators: string[] };
  /** Where the first loop or definition stands. What follows it cannot be trusted. */
  private program?: number;

  constructor(private readonly script: Script) {}

  read(heading: TableHeading): BareTable {
    const { script } = this;
    for (let found; (found = script.take(STATEMENT));) {
      const { program, definition, variable, generators, change, magma, call, reference, printed } = found.groups!;
      if (program ?? definition) this.program ??= found.index;
      else if (variable && change) this.spoil(variable, found.index);
      else if (variable) this.assign(variable, generators?.split(',').map((name) => name.trim()) ?? []);
      else if (magma) this.magmaAlgebra();
      else if (call) this.call(call, reference !== undefined);
      else if (printed !== undefined) this.echo(script.value());
      if (!variable) this.target = undefined;
    }
    return this.result(heading);
  }

  private assign(variable: string, generators: string[]): void {
    const { script } = this;
    this.target = { variable, generators };
    if (script.take(MAKES_TABLE)) return;
    this.target = undefined;
    const start = script.at;
    let value: Value | InputError;
    try {
      value = script.value();
      if (script.next < script.text.length) script.expect(';');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      value = new InputError(`${error.message} Only lists that are written out can be read. ${PRINT_INSTEAD}`);
      script.at = start;
      script.skipTo(';');
    }
    const passed = script.text.slice(start, script.at);
    if (/SCTable\s*\(|Algebra\s*</i.test(passed))
      throw script.fault('This statement cannot be read. Is its semicolon missing?', start);
    if (variable === this.table) this.table = undefined;
    script.variables.set(variable, value);
    if (value instanceof InputError) {
      if (/^\s*\[\s*\[\s*\[\s*\[/.test(passed)) throw value;
    } else if (value.text && INDETERMINATE.test(value.text)) {
      script.variables.delete(variable);
      generators = [variable];
    } else if (value.items?.[0]?.items?.[0]?.items?.[0]?.items) {
      this.printed(value);
      this.table = variable;
    }
    for (const name of generators) script.variables.delete(name);
    this.indeterminates?.push(...generators);
  }

  /** A statement that is not followed here may change the variable. */
  private spoil(variable: string, at: number): void {
    const fault = this.script.fault(
      `This statement changes ${variable} in a way that cannot be followed. ${PRINT_INSTEAD}`,
      at,
    );
    if (variable === this.table) throw fault;
    if (this.script.variables.has(variable)) this.script.variables.set(variable, fault);
  }

  private call(name: string, isByReference: boolean): void {
    const { script } = this;
    const { at } = script;
    if (/^EmptySCTable$/i.test(name)) return this.emptyTable(at, script.items(')'));
    const first = script.take(/\w+(?=\s*[,)])/y)?.[0];
    if (/^SetEntrySCTable$/i.test(name)) return this.setEntry(at, first);
    script.at = at;
    if (/ByStructureConstants$/i.test(name)) return this.gapAlgebra(script.items(')'));
    if (/^AssignNames$/i.test(name)) return this.assignNames(first);
    const mayChange = isByReference || /^(?:add|append|remove|unbind)$/i.test(name) || first === this.table;
    if (first && mayChange && !ONLY_LOOKS.test(name)) this.spoil(first, at);
  }

  private checkNoProgram(): void {
    if (this.program === undefined) return;
    throw this.script.fault(
      `This statement is part of a program, which cannot be run here. ${PRINT_INSTEAD}`,
      this.program,
    );
  }

  private begin(at: number, constants: Constants): void {
    this.checkNoProgram();
    if (this.constants) throw this.script.fault('The text makes a second table here. Give one at a time.', at);
    this.constants = constants;
  }

  private emptyTable(at: number, [size, zero, flag]: Value[]): void {
    const { script } = this;
    if (!zero) throw script.fault('EmptySCTable takes the dimension and the zero of the field.', at);
    const isSymmetric = /^"\s*symmetric\s*"$/i.test(flag?.text ?? '');
    if (flag && !isSymmetric) throw script.fault('Only a "symmetric" table is commutative.', flag.at);
    const dimension = script.number(size, 'the dimension', MAX_TABLE_DIMENSION);
    const advice = 'Give both orders, or make it with EmptySCTable(…, "symmetric").';
    this.begin(at, { dimension, entries: [], zero, ...(!isSymmetric && { advice }) });
    this.table = this.target?.variable;
    script.variables.delete(this.table ?? '');
  }

  private vector(value: Value): number {
    return this.script.number(value, 'the number of a basis vector', this.constants!.dimension) - 1;
  }

  private setEntry(at: number, table?: string): void {
    const { script, constants } = this;
    this.checkNoProgram();
    if (!constants || table !== this.table)
      throw script.fault(`${table ?? 'This'} is no table. Begin with T := EmptySCTable(3, 0, "symmetric");`, at);
    script.expect(',');
    const [i, j, product] = script.list({ at, items: script.items(')') }, 'two numbers and a list after the table', 3);
    const list = script.list(product, 'a list of coefficients and basis vectors');
    if (list.length % 2 === 1)
      throw script.fault('Each coefficient needs the number of its basis vector after it.', at);
    const terms = list.flatMap((x, n): Entry['terms'] => (n % 2 === 0 ? [[this.vector(list[n + 1]), x]] : []));
    constants.entries.push({ i: this.vector(i), j: this.vector(j), terms, at });
  }

  /** GAP repeats a table after a statement with one semicolon. */
  private echo(value: Value): void {
    if (this.table === undefined) this.printed(value);
  }

  /** Entry [i][j] lists some basis vectors, and then their coefficients. A flag and the zero come last. */
  private printed(value: Value): void {
    const { script } = this;
    const all = script.list(value, 'a table');
    const rows = all.filter(({ items }) => items);
    const dimension = within(`Line ${script.lineOf(value.at)}`, () => checkDimension(rows.length));
    script.list(value, `${dimension} rows, and then a flag and the zero of the field`, dimension + 2);
    this.begin(value.at, { dimension, entries: [], zero: all.at(-1) });
    if (this.indeterminates?.length === 0) this.indeterminates = undefined;
    rows.forEach((row, i) =>
      script.list(row, `a row of ${dimension} products`, dimension).forEach((product, j) => {
        const [vectors, coefficients] = script.list(product, 'a list of basis vectors and one of coefficients', 2);
        const numbers = script.list(vectors, 'a list of basis vectors');
        const scalars = script.list(coefficients, `${numbers.length} coefficients`, numbers.length);
        this.constants!.entries.push({
          i,
          j,
          terms: numbers.map((k, n) => [this.vector(k), scalars[n]]),
          at: product.at,
        });
      }),
    );
  }

  private setNames(values: readonly Value[], at: number): void {
    const names = values.flatMap((value) => value.items ?? value).map(({ text = '' }) => text.replace(/^"|"$/g, ''));
    const { dimension } = this.constants!;
    // GAP numbers the basis after a single name.
    const all = names.length === 1 && dimension > 1 ? numberedNames(dimension, names[0]) : names;
    if (all.length !== dimension)
      throw this.script.fault(`There are ${all.length} names for ${dimension} basis vectors.`, at);
    this.names = within(`Line ${this.script.lineOf(at)}`, () => checkNames(all));
  }

  private gapAlgebra([ring, table, ...names]: Value[]): void {
    if (!this.constants && table?.items) this.printed(table);
    this.ring = ring;
    if (this.constants && names.length > 0) this.setNames(names, ring.at);
  }

  private assignNames(variable?: string): void {
    const { script } = this;
    script.skipTo(',');
    script.expect(',');
    const names = script.value();
    if (this.constants && variable === this.table) this.setNames([names], names.at);
    else this.indeterminates?.push(names.items?.[0]?.text?.replaceAll('"', '') ?? '');
  }

  /** Magma takes tuples <i, j, k, scalar>, or all n³ constants, in lists of any depth. */
  private magmaAlgebra(): void {
    const { script, target } = this;
    const { at } = script;
    this.checkNoProgram();
    const [ring, size] = script.list({ at, items: script.items('|') }, 'a field and a dimension', 2);
    const n = script.number(size, 'the dimension', MAX_TABLE_DIMENSION);
    const given = script.items('>:');
    const entries: Entry[] = [];
    this.begin(at, { dimension: n, entries, advice: 'Magma needs both orders.' });
    [this.ring, this.table] = [ring, target?.variable];
    if (target?.generators.length)
      this.setNames(
        target.generators.map((text) => ({ at, text })),
        at,
      );

    const isTuple = (value?: Value) => value !== undefined && script.text[value.at] === '<';
    const whole = given.length === 1 && !isTuple(given[0]) ? given[0] : { at, items: given };
    const list = script.list(whole, 'a list of structure constants');
    if (list.length === 0 || isTuple(list[0])) {
      const products = new Map<number, Entry>();
      for (const tuple of list) {
        const [first, second, k, scalar] = script.list(tuple, 'a tuple <i, j, k, scalar>', 4);
        const [i, j] = [this.vector(first), this.vector(second)];
        if (!products.has(i * n + j))
          products.set(i * n + j, entries[entries.push({ i, j, terms: [], at: tuple.at }) - 1]);
        products.get(i * n + j)!.terms.push([this.vector(k), scalar]);
      }
      return;
    }
    const vectors: readonly Value[] = !list[0].items
      ? script
          .list(whole, `${n ** 3} scalars`, n ** 3)
          .flatMap(({ at }, k) => (k % n ? [] : { at, items: list.slice(k, k + n) }))
      : list[0].items[0]?.items
        ? script.list(whole, `${n} rows of products`, n).flatMap((row) => script.list(row, `a row of ${n} products`, n))
        : script.list(whole, `${n * n} products`, n * n);
    vectors.forEach((vector, k) => {
      const terms = [...script.list(vector, `a product with ${n} coordinates`, n).entries()];
      entries.push({ i: Math.floor(k / n), j: k % n, terms, at: vector.at });
    });
  }

  private result({ field: named, basis }: TableHeading): BareTable {
    const { script, constants, indeterminates } = this;
    if (!constants) throw new InputError(`The text makes no table that can be read. ${PRINT_INSTEAD}`);
    const { dimension, entries, advice, zero } = constants;
    const names = basis ?? this.names ?? numberedNames(dimension);
    if (names.length !== dimension)
      throw new InputError(`There are ${names.length} names for ${dimension} basis vectors.`);
    const zeroOf = /^Zero\s*\((.*)\)$/s.exec(zero?.text ?? '')?.[1].trim();
    const held = script.variables.get(zeroOf ?? '');
    const ring =
      this.ring ?? (held && !(held instanceof InputError) ? held : zeroOf ? { at: zero!.at, text: zeroOf } : undefined);
    const scalars = [...(zero ? [zero] : []), ...entries.flatMap(({ terms }) => terms.map(([, x]) => x))];
    const { fieldFile, field, scalarOf } = scalarsOf(script, scalars, { named, ring, indeterminates });
    const given = new GivenProducts(field, names);
    for (const { i, j, terms, at } of entries)
      given.add(
        i,
        j,
        terms.map(([k, x]) => [k, scalarOf(x)]),
        script.lineOf(at),
      );
    if (advice) given.checkBothOrders(advice);
    return { field: fieldFile, names, structure: given.structure() };
  }
}

export const readScript = (text: string, heading: TableHeading): BareTable =>
  new ScriptReader(new Script(text)).read(heading);
