import { classesText, type GroupDescription } from '../../catalog/describeGroup';
import type { AxesGram } from '../../core/algebra/analysis/axesGram';
import { cycleText } from '../../core/group/permutation';
import type { ActionDescription, Count, TauMapDescription } from '../../formats/problem/groupShapes';

/** A longer permutation is cut short; the JSON has all of it. */
const MOST_SHOWN = 60;

const counted = (count: Count, one: string, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;

const shortened = (text: string) => (text.length <= MOST_SHOWN ? text : `${text.slice(0, MOST_SHOWN)}…`);

function gramText(gram: AxesGram | null): string {
  if (!gram) return 'the types of its pairs do not give one';
  const { rank, signature } = gram;
  return `rank ${rank}${signature ? `, signature (${signature.positive}, ${signature.negative}, ${signature.zero})` : ''}`;
}

function* graphLines({ vertices, edges }: NonNullable<TauMapDescription['graph']>): Generator<string> {
  const dominated = vertices.map((): number[] => []);
  for (const [from, to] of edges) dominated[from - 1].push(to);
  yield '    The shape graph';
  for (const [v, { pair, size, component, types }] of vertices.entries()) {
    const below = dominated[v].length > 0 ? `; dominates ${dominated[v].join(', ')}` : '';
    const kinds = [...new Set(types)].join(' or ') || 'no type fits';
    yield `      vertex ${v + 1}, in component ${component}: ${counted(size, 'pair')} like ${pair.join(' and ')}, ${kinds}${below}`;
  }
}

function* tauMapLines(tauMap: TauMapDescription, k: number): Generator<string> {
  const { miyamotoOrder, generates, pairOrbits, components, shapeCount, shapes, truncated } = tauMap;
  yield `  τ-map ${k + 1}: Miyamoto group of order ${miyamotoOrder}${generates ? ', the whole group' : ''}`;
  for (const entry of tauMap.tau) {
    const images = ('images' in entry ? entry.images : [entry.image]).map((g) =>
      shortened(cycleText(g.map((x) => x - 1))),
    );
    if (images.length > 0) yield `    τ of axis ${entry.axis}: ${images.join(', ')}`;
  }
  yield `    ${counted(pairOrbits, 'orbit')} on pairs, in ${counted(components.length, 'component')}`;
  for (const { pair, orbits, choices } of components) {
    const types = choices.length === 1 ? `${choices[0]}, forced` : choices.join(' or ') || 'no type fits';
    yield `      axes ${pair.join(' and ')}: ${types} (${counted(orbits, 'orbit')})`;
  }
  if (tauMap.graph) yield* graphLines(tauMap.graph);
  yield `    ${shapeCount === null ? 'Too many symmetries to count the shapes' : `${counted(shapeCount, 'shape')} up to symmetry`}`;
  if (shapes.some(({ gram }) => gram !== undefined))
    yield '    The Gram matrix of the axes, in any algebra of the shape with a Frobenius form that gives each length 1:';
  for (const { label, gram } of shapes) yield `      ${label}${gram === undefined ? '' : `  ${gramText(gram)}`}`;
  if (truncated) yield '      …';
}

export function* actionLines({ axes, order, tauMaps, notes = [] }: ActionDescription): Generator<string> {
  yield `A group of order ${order} on ${axes} ${axes === '1' ? 'axis' : 'axes'}`;
  yield* notes;
  if (tauMaps.length === 0) yield '  No admissible τ-map generates the group. --all-tau-maps lists any others.';
  for (const [k, tauMap] of tauMaps.entries()) yield* tauMapLines(tauMap, k);
}

export function* groupLines({
  name,
  order,
  notes,
  involutions,
  actions,
  omitted,
  subgroups,
}: GroupDescription): Generator<string> {
  yield `${name ?? 'The group'} has order ${order} and ${counted(involutions.length, 'class', 'classes')} of involutions.`;
  yield* notes;
  for (const [k, { representative, size }] of involutions.entries())
    yield `  class ${k + 1}: ${counted(size, 'involution')}, such as ${shortened(representative)}`;
  if (actions.length === 0) yield '\nNo admissible union of classes generates the group.';
  for (const action of actions) {
    const kernel = action.kernelOrder === 1 ? '' : ` (modulo a kernel of order ${action.kernelOrder})`;
    const [heading, ...rest] = actionLines(action);
    yield `\n${heading}: ${classesText(action.classes)}${kernel}`;
    yield* rest;
  }
  if (omitted.length > 0) yield '\nOther unions';
  for (const { classes, axes, reason } of omitted) yield `  ${axes} (${classesText(classes)}): ${reason}`;
  if (subgroups) yield '\nSubgroups, up to conjugacy';
  for (const { index, name, normal, generators } of subgroups ?? [])
    yield `  ${counted(index, 'coset')} of ${name}${normal ? ', normal' : ''}: ${generators}`;
}
