import type { OnProgress } from '../../algebra/analysis/analysis';
import type { CheckedAlgebra } from '../../algebra/checkedAlgebra';
import { quote } from '../../errors';
import type { Echelon } from '../../exact/echelon';
import { isIdempotent, jointEigenspaces, lawOf } from '../elements/decompositions';
import { spectrumOf } from '../elements/spectrum';
import { asStudied, type StudiedAlgebra } from '../studiedAlgebra';
import { restrictedTo, spectrumOn } from '../subspaces/restriction';
import { inSteps } from '../symmetry/steps';
import type { Arguments } from './arguments';
import { Calculator } from './calculator';
import { fail, isReserved, questionNamed, Tokens, type Question } from './calculatorSyntax';
import type { Context } from './functions';
import { characterReply, lawReply, rowTerms, spectrumReply, valueReply } from './replies';
import type { Reply } from './reply';
import { calculationOf, type Calculation, type Operand } from './values';

export { characterReply, termsOf } from './replies';

export interface Answered<T> {
  readonly reply: Reply;
  /** What a variable would hold. */
  readonly value?: Calculation<T>;
  /** If the value is an ideal, for `quotientByIdeal`. */
  readonly ideal?: Echelon<T>;
  /** If the value is known to be a subalgebra, for `structureOn`. */
  readonly subalgebra?: Echelon<T>;
}

function answer<T>(question: Question, given: Arguments<T>, { algebra, onStep }: Context<T>): Reply {
  const { field, dimension } = algebra.table;
  onStep(`finding the ${question === 'law' ? 'spectrum' : question}`, 0);
  if (question === 'character') {
    given.end();
    return characterReply(algebra);
  }
  const start = given.offset;
  const elements = given.all(
    () => given.element(),
    () => given.nextKind === 'element',
  );
  const space = given.spaceIfAny();
  if (given.nextKind) given.element();
  given.end();

  if (question === 'eigenspaces') {
    const spectra = elements.map((element) => spectrumOf(algebra, element));
    const spaces = jointEigenspaces(algebra, spectra, space).map((joint) => ({
      eigenvalues: joint.eigenvalues.map((x) => field.format(x)),
      basis: rowTerms(joint.space.basis()),
    }));
    const total = spaces.reduce((sum, { basis }) => sum + basis.length, 0);
    return { kind: question, spaces, total, dimension: space?.rank ?? dimension, isComplete: true };
  }
  if (elements.length > 1) fail(`${quote(question)} takes one element. For several, ask for eigenspaces.`, start);
  const [x] = elements;
  if (question === 'spectrum')
    return spectrumReply(space ? spectrumOn(algebra, x, space) : spectrumOf(algebra, x), isIdempotent(algebra, x));
  if (!space) return lawReply(lawOf(algebra, x, onStep));
  if (!space.holds(x)) fail('This element is not in the subalgebra.', start);
  return lawReply(lawOf(restrictedTo(algebra, space), x.pickColumns(space.pivots), onStep));
}

function answerOf<T>(algebra: StudiedAlgebra<T>, value: Operand<T>): Answered<T> {
  const answered = { value: calculationOf(value), reply: valueReply(algebra, value) };
  if (value.kind !== 'subspace') return answered;
  const isClosed = value.madeAs !== 'subspace' || ('isSubalgebra' in answered.reply && answered.reply.isSubalgebra);
  return {
    ...answered,
    ...(value.madeAs === 'ideal' && { ideal: value.space }),
    ...(isClosed && { subalgebra: value.space }),
  };
}

/** The name that a line such as `x = …` gives a value to. */
function nameAssigned<T>(tokens: Tokens, { table, names }: StudiedAlgebra<T>): string | undefined {
  const sign = tokens.peek(1) + tokens.peek(2) === ':=' ? [':', '='] : ['='];
  if (tokens.peek(1) !== sign[0] || !/^[A-Za-z]/.test(tokens.peek())) return undefined;
  const { offset } = tokens;
  const name = tokens.next();
  if (isReserved(name) || name === table.field.parameter || names?.includes(name))
    fail(`${quote(name)} has a meaning already. Choose another name, such as x or u1.`, offset);
  sign.forEach((part) => tokens.expect(part));
  return name;
}

/** Works out one line: an expression, a question, or an assignment, which goes into `variables`. */
export function answerLine<T>(
  source: CheckedAlgebra<T> | StudiedAlgebra<T>,
  text: string,
  variables: Map<string, Calculation<T>>,
  onProgress?: OnProgress,
): Answered<T> {
  const algebra = asStudied(source);
  const tokens = new Tokens(text.replace(/;\s*$/, ''), algebra.names);
  return inSteps(onProgress, (onStep) => {
    const context = { algebra, onStep, notes: new Set<string>() };
    const calculator = new Calculator(context, tokens, variables);
    onStep('calculating', 0);
    const name = nameAssigned(tokens, algebra);
    const question = name === undefined && !calculator.isOwn(tokens.peek()) && questionNamed(tokens.peek());
    let answered: Answered<T>;
    if (question) {
      tokens.next();
      const given = calculator.arguments(question === 'character');
      if (tokens.peek() !== '') tokens.refuse('the end of the line');
      answered = { reply: answer(question, given, context) };
    } else answered = answerOf(algebra, calculator.rest());
    if (name) variables.set(name, answered.value!);
    const notes = [...context.notes];
    return { ...answered, reply: { ...answered.reply, ...(name && { name }), ...(notes.length > 0 && { notes }) } };
  });
}
