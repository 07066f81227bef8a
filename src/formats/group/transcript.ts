// A text as a list of statements, with whatever the system printed between them, and which group it means.

import { orCaught } from '../../core/errors';
import { ExpressionReader, GROUP_FUNCTIONS, GENERATORS_OF } from './expressions';
import { GroupTextError, type GroupSource } from './groupSource';
import { CountsFromZero, LiteralReader } from './literals';
import { constructOf, refuseProgram } from './unreadable';
import { groupOfValue, type GroupNames, type Placed, type TypedGroup, type GroupTextValue } from './values';

const MOST_STATEMENTS = 3000;

/** "G :=", "g =", or Magma's "G<a,b> :=" and "G, f :=". */
const ASSIGNMENT = /([a-z_]\w{0,30})(?:\s*<([\w, ]{0,200})>)?(?:(?:, *\w+){1,3}[ \t]*:=|[ \t]*:?=)/iy;
/** Statements that may change a value, and so cannot be passed over. */
const PROGRAM =
  /^(for|while|repeat|if|case|function|procedure|load|read|add(set)?|append|remove(set)?|include|exclude|unbind|delete|sort\w*|prune|insert|reverse|rotate)$/i;
/** Statements that give no group, so it does no harm that their value stays unknown. */
const HARMLESS =
  /^(#|"|print\w*|display|view|time|quit|loadpackage|setname|size|order|length|degree|index|exponent|structuredescription|groupname|id(entify|small)?group|is[a-z]+(?<!isomorphism\w*)|nr\w+|orbit\w*|(conjugacy)?classes|charactertable|movedpoints|largestmovedpoint|true|false)$/i;

type Outcome = GroupTextValue | GroupTextError;

interface Statement {
  readonly start: number;
  /** The variable that it assigns, and those for the generators. */
  readonly variable?: string;
  readonly generatorNames: readonly string[];
  /** The first word of its expression. */
  readonly word: string;
  /** Whether it only asks something, so that it need not be understood. */
  readonly isAside: boolean;
  readonly usesVariables: boolean;
  readonly outcome: Outcome;
}

class TranscriptReader {
  private readonly expressions: ExpressionReader;
  private readonly hasSeparators: boolean;
  /** The permutations outside any group: by their variables, or else by their places. */
  private readonly loose = new Map<string | number, Placed>();
  /** The groups, and the statements that may have been groups. */
  private readonly candidates: Statement[] = [];
  private readonly passedOver: Statement[] = [];
  private previous?: Statement;

  constructor(
    private readonly source: GroupSource,
    private readonly notes: Set<string>,
    literals: LiteralReader,
    private readonly names?: GroupNames,
  ) {
    this.expressions = new ExpressionReader(source, literals, names);
    this.hasSeparators = /[)\]]\s*[,;]\s*[^\s;]/.test(source.text);
  }

  read(): TypedGroup {
    const { source } = this;
    for (let count = 1; source.peek() !== ''; count++) {
      if (count > MOST_STATEMENTS) source.fail(`A text may have at most ${MOST_STATEMENTS} statements`);
      const statement = this.statement();
      const ending = source.take(/[,;][\s,;]*|[$.][\s;]*$/y)?.[0] ?? '';
      const isSeparated = ending || source.atLineEnd || source.peek() === '' || source.look(/\\?\[\s*\d/y);
      if (!isSeparated) source.expected('a comma or the end of the text');
      const isAsked = statement.variable !== undefined || statement.word !== '';
      this.enter(isAsked && ending.includes(';') ? this.withOutput(statement) : statement);
      this.expressions.isFirstStatement = false;
    }
    return this.result();
  }

  private statement(): Statement {
    const { source, expressions } = this;
    const start = source.next;
    const [, variable, listed = ''] = source.take(ASSIGNMENT) ?? [];
    const from = source.next;
    const word = source.look(/[a-z_]\w*|[#"]/iy)?.[0] ?? '';
    const isCall = source.look(/\w+\s*\(/y) !== null && !this.names?.isNext(source);
    const isKnown = expressions.variables.has(word);
    const isOurs =
      Object.values(GROUP_FUNCTIONS).some((pattern) => pattern.test(word)) || constructOf(word) !== undefined;
    const isAside = !isKnown && (HARMLESS.test(word) || (isCall && !variable && !isOurs));
    expressions.usedVariable = false;
    if (!isKnown && PROGRAM.test(word)) refuseProgram(source, from, from + word.length);
    const isTerminated = variable !== undefined && source.look(/[^;=]*;/y) !== null;
    expressions.lineBreak = this.hasSeparators || isTerminated ? 'joins' : 'separates';

    const outcome = orCaught(GroupTextError, () => {
      const { value } = expressions.expression(0);
      if (word && !source.atLineEnd && !source.look(/[,;$.]|$/y)) source.expected('the end of the statement');
      return value;
    });
    if (outcome instanceof GroupTextError) {
      if (!variable && !word) throw outcome;
      source.at = from;
      this.skipStatement(outcome);
    }
    const generatorNames = listed.match(/\w+/g) ?? [];
    return { start, variable, generatorNames, word, isAside, usesVariables: expressions.usedVariable, outcome };
  }

  /** Throws the statement's fault if there is any doubt where it ends, or whether it assigns something. */
  private skipStatement(fault: GroupTextError): void {
    const { source } = this;
    const marks = /[([{]|[)\]}]|:=|;|$/g;
    marks.lastIndex = source.at;
    for (let depth = 0; ;) {
      const { 0: mark, index } = marks.exec(source.text)!;
      if (mark === '' ? depth > 0 : depth === 0 && mark === ':=') throw fault;
      if (mark === '' || (mark === ';' && depth === 0)) {
        // Without semicolons, as in Sage, the lines below may hold anything.
        if (mark === '' && source.text.slice(source.at).trim().includes('\n')) throw fault;
        source.at = index;
        return;
      }
      if ('([{'.includes(mark)) depth++;
      if (')]}'.includes(mark) && --depth < 0) throw fault;
    }
  }

  /** Reads what GAP or Magma printed in answer to a statement. It is used only if the statement could not be evaluated. */
  private withOutput(statement: Statement): Statement {
    const { source, expressions } = this;
    const { prompts, text, next: start } = source;
    const lineStart = text.lastIndexOf('\n', start - 1) + 1;
    if (!(prompts[0] <= statement.start) || prompts.includes(lineStart) || text.slice(lineStart, start).trim())
      return statement;
    const end = prompts.find((at) => at > start) ?? text.length;
    if (/;\s*$/m.test(text.slice(start, end))) return statement;

    const mayStandIn =
      !statement.isAside && statement.outcome instanceof GroupTextError && source.look(/[a-z]+[ (]|[[{]?\s*\(/iy);
    expressions.lineBreak = 'joins';
    const echo = mayStandIn ? orCaught(GroupTextError, () => expressions.expression(0).value) : undefined;
    const isWhole = echo && !(echo instanceof GroupTextError) && source.at <= end && source.next >= end;
    source.at = end;
    if (!isWhole) return statement;
    return { ...statement, outcome: echo.kind === 'group' ? { ...echo, hasOurGenerators: true } : echo };
  }

  private enter(statement: Statement): void {
    const { expressions, previous } = this;
    const { variable, generatorNames, word, isAside, outcome } = statement;
    this.previous = statement;
    if (variable) this.assign(variable, outcome);
    if (outcome instanceof GroupTextError) for (const name of generatorNames) this.assign(name, outcome);
    else if (outcome.kind === 'group' && !outcome.hasOurGenerators) {
      const { generators } = outcome.group;
      generatorNames.slice(0, generators.length).forEach((name, k) => {
        expressions.variables.set(name, { kind: 'permutation', images: generators[k] });
      });
    }

    if (outcome instanceof GroupTextError) {
      (isAside ? this.passedOver : this.candidates).push(statement);
      if (isAside) this.skipAnswer();
    } else if (outcome.kind === 'group') this.addGroup(statement, outcome.group);
    else if (outcome.kind === 'list' && !variable && GENERATORS_OF.test(word)) {
      const last = this.candidates.at(-1)?.outcome;
      const isLast = last && 'group' in last && last.group.generators === outcome.items;
      if (!isLast) this.addGroup(statement, groupOfValue(outcome.items));
    } else if (outcome.kind !== 'integer' && !(word && !variable && this.candidates.length > 0)) {
      const isEcho = !variable && previous?.variable && JSON.stringify(previous.outcome) === JSON.stringify(outcome);
      if (!isEcho) this.addLoose(statement, outcome);
    }
  }

  /** In a text without prompts, a line with no semicolon is taken to be printed output. */
  private skipAnswer(): void {
    const { source } = this;
    const isInput = () => source.prompts.includes(source.text.lastIndexOf('\n', source.next - 1) + 1);
    while (!isInput() && source.take(/(?!group|sub|perm)[^\s;=][^\n;=]*(?=\n|$)/iy));
  }

  private assign(variable: string, outcome: Outcome): void {
    if (this.loose.delete(variable)) this.notes.add(`${variable} is assigned twice, and its last value counts.`);
    this.expressions.variables.set(variable, outcome);
  }

  private addGroup(statement: Statement, group: TypedGroup): void {
    const { source } = this;
    const last = this.candidates.at(-1);
    const isSame =
      last && 'group' in last.outcome && String(last.outcome.group.generators) === String(group.generators);
    if (isSame) return;
    if ([...this.loose.keys()].some((key) => typeof key === 'number'))
      source.fail('A group cannot follow loose generators', statement.start);
    if (last && 'group' in last.outcome && !last.variable && !statement.variable && source.prompts.length === 0) {
      source.at = statement.start;
      source.expected('the end of the text after the group');
    }
    this.candidates.push({ ...statement, outcome: { kind: 'group', group } });
  }

  private addLoose({ start, variable, usesVariables }: Statement, value: GroupTextValue): void {
    const { source, loose } = this;
    if (usesVariables && !variable && value.kind !== 'list') {
      if (source.text.slice(start, source.at).includes(';')) return;
      const isListed = [...loose.values()].some((other) => other.value === value);
      if (!isListed) source.fail('Put the generators into Group( )', start);
    }
    if (!variable && this.candidates.length > 0) {
      const fault = this.candidates.at(-1)!.outcome;
      if (fault instanceof GroupTextError) throw fault;
      source.fail('Loose generators cannot follow a group', start);
    }
    if (usesVariables && value.kind === 'list' && this.candidates.length === 0) {
      // The list says which of the named permutations are meant, and the others only served to make them.
      const isLeftOut = ({ value: other }: Placed) => 'images' in other && !value.items.includes(other.images);
      if ([...loose.values()].some(isLeftOut)) this.notes.add('Only the permutations in the list were taken.');
      for (const [key, other] of loose) if (isLeftOut(other)) loose.delete(key);
    }
    loose.set(variable ?? start, { value, start, end: source.at });
  }

  private result(): TypedGroup {
    const { expressions, candidates, passedOver, notes } = this;
    const last = candidates.at(-1);
    if (!last) {
      const unread = passedOver.find(({ word }) => this.loose.size === 0 || !HARMLESS.test(word));
      if (unread) throw unread.outcome;
      if (this.names && this.loose.size === 0) this.names.read(this.source);
      return groupOfValue(expressions.flattened([...this.loose.values()]));
    }
    if (!('group' in last.outcome)) throw last.outcome;
    const which = last.variable ? `The last, ${last.variable},` : 'The last';
    if (candidates.length > 1) notes.add(`The text makes several groups. ${which} was taken.`);
    const later = passedOver.find(({ start, word }) => start > last.start && !HARMLESS.test(word));
    if (later) notes.add(`The statement with ${later.word} was passed over.`);
    return last.outcome.group;
  }
}

/** The last group that the text makes; or, if it makes none, the group that its permutations generate. */
export function readTranscript(source: GroupSource, options: { names?: GroupNames; degree?: number }): TypedGroup {
  function read(first: 0 | 1): TypedGroup {
    source.at = 0;
    const notes = new Set<string>();
    const literals = new LiteralReader(source, notes, first, options.degree);
    const group = new TranscriptReader(source, notes, literals, options.names).read();
    if (first === 0) notes.add('The points were counted from 0; each has been raised by 1.');
    return { ...group, notes: [...new Set([...group.notes, ...notes])] };
  }
  try {
    return read(1);
  } catch (error) {
    if (!(error instanceof CountsFromZero)) throw error;
    if (options.degree) source.fail('Points are counted from 1 here, so there is no point 0', error.at);
    return read(0);
  }
}
