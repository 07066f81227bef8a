import { version } from '../../../package.json';
import { bibtexOf, citationText } from '../../catalog/citation';
import { InputError, quote, within } from '../../core/errors';
import { writeOut } from '../../core/exact/explicitMatrix';
import { fieldName } from '../../core/field/scalars';
import { answerLine } from '../../core/study/calculator/answerLine';
import type { Calculation } from '../../core/study/calculator/calculator';
import { identityOf } from '../../core/study/properties/identity';
import { majoranaConditions } from '../../core/study/properties/majorana';
import { formOf } from '../../core/study/studiedAlgebra';
import { groundsOf, type Grounds } from '../../formats/grounds/grounds';
import { descriptionOf } from '../../formats/grounds/parent';
import { trustText } from '../../formats/grounds/wording';
import type { ProblemFile } from '../../formats/problem/problemFile';
import { shapeLabelOf } from '../../formats/problem/shapeLabel';
import { answerForFile, linesIn, type Answer } from '../../formats/study/answers';
import type { IsomorphismReport, SymmetryReport } from '../../formats/study/symmetryReport';
import type { Description } from '../../formats/table/description';
import { capitalised } from '../../formats/text/phrases';
import { reduced, specialised } from '../changeField';
import { openSubalgebra, orRefusal, quotientBy, lowerBoundFrom } from '../derive';
import { describe, majoranaOf, problemOf } from '../describe';
import { exportAny, FILE_FORMATS, type FileFormat } from '../exportAny';
import { gluedInto, placesIn } from '../gluing';
import { axialOf, labelsOf, openAny, studiedOf, type Opened } from '../openAny';
import { isomorphismOf, symmetriesOf } from '../symmetries';
import { choiceOf, refusingFailures, problemFromInput, type AlgebraInput, type ProblemInput } from './options';
import {
  Element,
  INSPECT,
  required,
  Ambient,
  Subspace,
  type IdempotentsAnswer,
  type Scalar,
  type ScriptValue,
} from './values';

type Vectors = Element | Subspace | readonly (Element | Subspace)[];
type Variables = Readonly<Record<string, ScriptValue | Scalar>>;

/** An algebra that has been checked. It never changes, but for the variables of its calculator. */
export class Algebra {
  readonly #opened: Opened;
  readonly #ambient: Ambient;
  readonly #variables = new Map<string, Calculation<unknown>>();
  #axes?: readonly Element[];
  #basis?: readonly Element[];

  /** @internal */
  constructor(opened: Opened) {
    this.#opened = opened;
    this.#ambient = new Ambient(studiedOf(opened), labelsOf(opened));
  }

  /** @internal */
  static openedOf(given: Algebra | AlgebraInput): Opened {
    return given instanceof Algebra ? given.#opened : open(given).#opened;
  }

  get dimension(): number {
    return this.#ambient.studied.table.dimension;
  }

  /** Such as "Q", "F11" or "Q(t)". */
  get field(): string {
    return fieldName(this.#ambient.field);
  }

  get axes(): readonly Element[] {
    return (this.#axes ??= Object.freeze(this.#ambient.elements(writeOut(this.#ambient.studied.table.axes).vectors())));
  }

  get basis(): readonly Element[] {
    const { one } = this.#ambient.field;
    return (this.#basis ??= Object.freeze(
      this.#ambient.elements(Array.from({ length: this.dimension }, (_, k) => [[k, one]])),
    ));
  }

  /** Null if there is none. */
  get identity(): Element | null {
    const found = identityOf(this.#ambient.studied);
    return found ? this.#ambient.elements([found.vector])[0] : null;
  }

  /** What is claimed of it, how that is known and under which hypotheses. Null for a bare table, which claims nothing. */
  get grounds(): Grounds | null {
    return this.#opened.saved ? groundsOf(this.#opened.saved) : null;
  }

  /** From all its coordinates, or from a text such as "a1*a2 - a3/4". */
  element(given: string | readonly Scalar[]): Element {
    if (typeof given === 'string') return required(this.evaluate(given), Element, 'an element');
    if (!Array.isArray(given) || given.length !== this.dimension)
      throw new InputError(`An element is a text, or a list of ${this.dimension} coordinates.`);
    const terms = Array.from(given, (x, k) => [k, this.#ambient.scalar(x)] as const);
    return this.#ambient.elements([terms.filter(([, x]) => !this.#ambient.field.isZero(x))])[0];
  }

  span(vectors: Vectors): Subspace {
    return this.#of('span', vectors);
  }

  /** The one that they generate. */
  subalgebra(vectors: Vectors): Subspace {
    return this.#of('subalgebra', vectors);
  }

  /** The one that they generate. */
  ideal(vectors: Vectors): Subspace {
    return this.#of('ideal', vectors);
  }

  annihilator(vectors: Vectors): Subspace {
    return this.#of('annihilator', vectors);
  }

  /** Of the Frobenius form. */
  radical(): Subspace {
    return this.#ambient.value('radical(#)', this.span(this.basis));
  }

  /** The matrix of the Frobenius form on `basis`. */
  gram(): string[][] {
    const rows = this.#ambient.elements(formOf(this.#ambient.studied).vectors());
    return rows.map(({ coordinates }) => coordinates);
  }

  /** All of them, or only those of one length. */
  idempotents(length?: Scalar): IdempotentsAnswer {
    return this.subalgebra(this.basis).idempotents(length);
  }

  /** What `axial calculate --json` prints for a line. Of several lines in one text, that is the last. */
  calculate(line: string, variables?: Variables): Answer & { readonly input: string } {
    const { input, reply } = this.#answer(line, variables);
    return { input, ...answerForFile(reply) };
  }

  /** The value of an expression of the calculator, as an object. */
  evaluate(line: string, variables?: Variables): ScriptValue {
    const { input, value } = this.#answer(line, variables);
    if (!value) throw new InputError(`${quote(input)} is a question, and has no value. Ask it with calculate.`);
    return this.#ambient.wrapped(value);
  }

  /** What `axial describe --json` prints. */
  describe(): Description {
    return describe(this.#opened);
  }

  /** What `axial symmetries --json` prints. */
  symmetries(): SymmetryReport {
    return asJson(symmetriesOf(this.#opened).report);
  }

  /** What `axial isomorphic --json` prints. */
  isomorphicTo(other: Algebra): IsomorphismReport {
    return asJson(isomorphismOf(this.#opened, Algebra.openedOf(other)));
  }

  /** Whether it is a Majorana algebra; and Norton's inequality and the conditions M8, 2Aa to 5A, one by one. */
  majorana() {
    return { ...majoranaOf(this.#opened), conditions: majoranaConditions(axialOf(this.#opened).checked) };
  }

  /** That of its shape. Building it shows whether this algebra is the largest. */
  problem(): ProblemFile {
    return asJson(problemOf(this.#opened).problem);
  }

  /** Some of its axes that have the problem's shape, and the dimension that they generate. Null proves nothing. */
  lowerBoundFor(problem: ProblemInput): { readonly dimension: number; readonly axes: readonly Element[] } | null {
    const found = lowerBoundFrom(this.#opened, problemFromInput(problem, {}));
    return found ? { dimension: found.dimension, axes: found.axes.map((x) => this.axes[x]) } : null;
  }

  /** Some lists of the problem's axes, counted from 1, on which its own axes can lie in order. */
  placesIn(problem: ProblemInput): number[][] {
    return placesIn(problemFromInput(problem, {}), axialOf(this.#opened).saved.problem);
  }

  /** The problem, with the assumption that the axes `on` generate this algebra or a quotient. By default it is the first place. */
  gluedInto(problem: ProblemInput, on?: readonly number[]): ProblemFile {
    return asJson(gluedInto(problemFromInput(problem, {}), this.#opened, on));
  }

  /** A subalgebra as an algebra of its own. */
  restrictedTo(subalgebra: Subspace): Algebra {
    return new Algebra(openSubalgebra(this.#opened, this.#closed(subalgebra, 'subalgebra')));
  }

  quotient(ideal: Subspace): Algebra {
    return new Algebra(orRefusal(quotientBy(this.#opened, this.#closed(ideal, 'ideal'))));
  }

  /** On all the axes that `symmetries` finds, with the larger group. */
  enlarged(): Algebra {
    return new Algebra(orRefusal(symmetriesOf(this.#opened).enlargement()));
  }

  /** From Q(t) to Q. It is checked afresh. */
  at(t: Scalar): Algebra {
    return refusingFailures(() => new Algebra(specialised(this.#opened, String(t))));
  }

  /** From Q to a prime field. It is checked afresh. */
  modulo(prime: number): Algebra {
    return refusingFailures(() => new Algebra(reduced(this.#opened, prime)));
  }

  /** The text of a file. */
  export(format: FileFormat): string {
    const chosen = choiceOf(format, Object.keys(FILE_FORMATS) as FileFormat[], 'format');
    return [...exportAny(this.#opened, chosen)].join('');
  }

  /** As a sentence, and for BibTeX. */
  citation(): { readonly text: string; readonly bibtex: string } {
    const { saved } = axialOf(this.#opened);
    const { problem } = saved;
    const cited = { grounds: groundsOf(saved), problem, label: shapeLabelOf(problem), version, date: new Date() };
    return { text: citationText(cited), bibtex: bibtexOf(cited) };
  }

  toString(): string {
    const { saved } = this.#opened;
    if (saved) return `${capitalised(descriptionOf(saved))}. ${trustText(groundsOf(saved))}`;
    return `A table of dimension ${this.dimension} over ${this.field}.`;
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }

  #of(name: string, vectors: Vectors): Subspace {
    return this.#ambient.value(`${name}(#)`, [vectors].flat());
  }

  #closed(given: Subspace, kind: 'subalgebra' | 'ideal') {
    if (!this[kind](required(given, Subspace, 'a subspace')).equals(given))
      throw new InputError(`This subspace is not ${kind === 'ideal' ? 'an' : 'a'} ${kind}.`);
    return this.#ambient.spaceOf(given);
  }

  #answer(text: string, given: Variables = {}) {
    const lines = typeof text === 'string' ? linesIn(text) : [];
    if (lines.length === 0) throw new InputError('Give a text to calculate, such as "spectrum(a1 + a2)".');
    for (const [name, value] of this.#ambient.variables(given)) this.#variables.set(name, value);
    const answer = (input: string) =>
      within(quote(input), () => answerLine(this.#ambient.studied, input, this.#variables));
    return lines.map((input) => ({ input, ...answer(input) })).at(-1)!;
  }
}

/** A copy with no undefined keys, which a script may change. */
const asJson = <T>(data: T): T => JSON.parse(JSON.stringify(data)) as T;

/**
 * Checks whatever the commands read, and gives the algebra in it. `axes`, such as "e1, (e2 + e3)/2", names other axes
 * than the file's.
 */
export function open(input: AlgebraInput, { axes }: { readonly axes?: string } = {}): Algebra {
  if (axes !== undefined && typeof axes !== 'string')
    throw new InputError('Give the axes as a text, such as "e1, e2".');
  const opened = refusingFailures(() => openAny(input, { axes }));
  const construction = opened.saved?.construction;
  if (construction?.status === 'infinite')
    throw new InputError('The shape is infinite. Open one algebra of its family, as in open(member(file, 0)).');
  if (construction?.status === 'incomplete' && construction.lowerBound)
    throw new InputError('The run is incomplete. For the algebra of its lower bound, use open(member(file)).');
  return new Algebra(opened);
}
