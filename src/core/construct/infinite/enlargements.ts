// Shapes on more axes that contain a given one. Such a shape may finish where the given one does not.

import { unlessRefused } from '../../errors';
import { orbitOfElements } from '../../group/cosets';
import { involutionClasses } from '../../group/involutions';
import { MOST_AXES } from '../../group/limits';
import { conjugate, samePermutation, type Permutation } from '../../group/permutation';
import { PermutationGroup } from '../../group/permutationGroup';
import { inadmissiblePair } from '../../shape/admissible';
import { groupOf } from '../../shape/axes';
import { canonicalAction } from '../../shape/canonical';
import { shapeGraph, type Shape } from '../../shape/graph';
import type { AxisAction, Problem } from '../../shape/problem';
import { entriesOf, resolveShape } from '../../shape/resolve';
import type { Configuration } from '../search/configuration';

// The new axes may be so many times as many as the old.
const MOST_GROWTH = 4;
const MOST_SHAPES_PER_CLASS = 16;

/** The group gains an involution s, and there is a new axis for each conjugate of s, with that as its τ. */
function withClassOf(s: Permutation, { degree, generators, tau }: AxisAction): AxisAction {
  const few = PermutationGroup.spannedBy(degree, [...generators, s]).fewGenerators();
  const { elements: members, indexOf } = orbitOfElements(PermutationGroup.generatedBy(degree, few), s, conjugate);
  const extended = (g: Permutation): Permutation => [...g, ...members.map((t) => degree + indexOf(conjugate(t, g))!)];
  return {
    degree: degree + members.length,
    generators: few.map(extended),
    tau: [...tau.map(([g]) => g), ...members].map((g) => [extended(g)]),
  };
}

/**
 * One action for each class of involutions among the symmetries of the shape that no axis has as its τ. Before them, the
 * same axes under all those symmetries, where the stabiliser rule says more.
 */
function largerActions({ action, types }: Configuration): AxisAction[] {
  const { degree, generators, tau } = action;
  const { symmetries } = canonicalAction(action, (a, b) => types[a * degree + b]);
  const whole = PermutationGroup.spannedBy(degree, [...generators, ...symmetries]);
  const sameAxes = whole.order > groupOf(action).order ? [{ ...action, generators: whole.fewGenerators() }] : [];
  const moreAxes = involutionClasses(whole)
    .filter(({ size }) => size <= Math.min(MOST_GROWTH * degree, MOST_AXES - degree))
    .filter(({ representative }) => !tau.some(([g]) => samePermutation(g, representative)))
    .map(({ representative }) => withClassOf(representative, action));
  return [...sameAxes, ...moreAxes];
}

function problemsOn<T>(action: AxisAction, { law, shape, listed = [] }: Problem<T>): Problem<T>[] {
  if (inadmissiblePair(action, listed)) return [];
  const graph = shapeGraph(action, listed);
  const allowed = graph.components.map(({ vertices, choices }) => {
    const agrees = (c: number): boolean =>
      shape.every(({ algebra, points: [a, b] }) => {
        const place = vertices.indexOf(graph.orbitOfPair[a * action.degree + b]);
        return place < 0 || choices[c].types[place].type === algebra.type;
      });
    return [...choices.keys()].filter(agrees);
  });
  const shapes = allowed.reduce<Shape[]>(
    (begun, choices) => begun.flatMap((start) => choices.map((c) => [...start, c])).slice(0, MOST_SHAPES_PER_CLASS),
    [[]],
  );
  return shapes.map((chosen) => {
    const { placements } = resolveShape(action, listed, entriesOf(graph, chosen));
    return { law, action, shape: placements, assumed: [] };
  });
}

/** Larger problems whose first axes have this shape. There are none unless each axis has one Miyamoto involution. */
export function enlargementsOf<T>(problem: Problem<T>, configuration: Configuration): Problem<T>[] {
  if (problem.law.grading.orders.join() !== '2' || !problem.listed) return [];
  // The limits on groups and shapes are meant for what a user asks.
  return unlessRefused(() => largerActions(configuration).flatMap((action) => problemsOn(action, problem))) ?? [];
}
