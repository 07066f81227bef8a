import { InputError, unlessRefused } from '../errors';
import { StepLimit, MOST_STEPS } from '../group/limits';
import { orbits } from '../group/orbits';
import { compose, type Permutation } from '../group/permutation';
import { PermutationGroup } from '../group/permutationGroup';
import { VectorImages } from '../group/vectorImages';
import type { PairType } from '../law/twoGenerated';
import type { ListedAlgebra } from './admissible';
import { axesByInvolution } from './axes';
import { canonicalAction, type CanonicalAction } from './canonical';
import { shapeGraph, type Shape, type ShapeGraph } from './graph';
import type { AxisAction } from './problem';
import { holdsFurther, labelOf } from './resolve';

/** The choices that each component may take. Symmetries must respect it, as they do M8. */
export type Allowed = readonly (readonly number[])[];

/** Counting takes a step for each symmetry and each choice. This many take a second or two. */
const MOST_COUNTING_STEPS = 100_000_000n;

/** Shapes times components, in a list that is held whole. Its JSON must fit in one string. */
const MOST_ENTRIES = 5_000_000;

const comparing = () => new StepLimit('compare the shapes of this action');

/** The shapes of a τ-map, up to its stabiliser K in the normaliser of the group. */
export class Shapes {
  /** The order of its vertices and components does not depend on the numbering of the axes. */
  readonly graph: ShapeGraph;
  /** Choice c of free component k is the point starts[k] + c. */
  private readonly starts = [0];
  private readonly componentOf: number[] = [];
  /** K, acting on those points. */
  private readonly symmetries: PermutationGroup;
  private readonly images: VectorImages;

  constructor(
    readonly action: AxisAction,
    algebras: readonly ListedAlgebra[],
  ) {
    const plain = shapeGraph(action, algebras);
    const isRigid = !plain.hasTies && algebras.every(({ symmetric }) => symmetric);
    const { numbering, symmetries = [] }: Partial<CanonicalAction> = isRigid ? {} : canonicalAction(action);
    this.graph = numbering ? shapeGraph(action, algebras, numbering) : plain;
    this.graph.components.forEach(({ choices }, k) => {
      if (choices.length > 1) this.starts.push(this.componentOf.push(...choices.map(() => k)));
    });
    const degree = this.componentOf.length;
    const onChoices = symmetries.map((s) => this.onChoices(s));
    const group = unlessRefused(() => PermutationGroup.spannedBy(degree, onChoices));
    if (!group) throw new InputError('This action has too many symmetries to sort its shapes by.');
    this.symmetries = group;
    this.images = new VectorImages(this.symmetries, this.componentOf);
  }

  private get freeCount(): number {
    return this.starts.length - 1;
  }

  private onChoices(s: Permutation): Permutation {
    const { degree, orbitOfPair, reversedPair, symmetricTypes, vertices, components } = this.graph;
    return components.slice(0, this.freeCount).flatMap((component) => {
      const places = component.vertices.map((v) => s[vertices[v].pair[0]] * degree + s[vertices[v].pair[1]]);
      const k = vertices[orbitOfPair[places[0]]].component;
      const positions = places.map((place) => components[k].vertices.indexOf(orbitOfPair[place]));
      const carries = (from: PairType, to: PairType, place: number) =>
        from.type === to.type &&
        (symmetricTypes.includes(from.type) || (from.reversed !== to.reversed) === (reversedPair[place] === 1));
      return component.choices.map(
        ({ types }) =>
          this.starts[k] +
          components[k].choices.findIndex((image) =>
            types.every((type, j) => carries(type, image.types[positions[j]], places[j])),
          ),
      );
    });
  }

  private everything(): Allowed {
    return this.graph.components.map(({ choices }) => choices.map((_, c) => c));
  }

  /** The number of classes of shapes, by Burnside's lemma and without listing them. Undefined if K is too large. */
  count(allowed: Allowed = this.everything()): bigint | undefined {
    if (allowed.some((choices) => choices.length === 0)) return 0n;
    const { order, degree } = this.symmetries;
    if (order * BigInt(degree) > MOST_COUNTING_STEPS) return undefined;
    const { starts, componentOf } = this;
    let sum = 0n;
    for (const g of this.symmetries.elements()) {
      // A shape that g fixes has, on each cycle of components, a choice that comes back to itself round the cycle.
      const seen = new Uint8Array(this.freeCount);
      let fixed = 1n;
      // Gathers factors while a number is still exact, since it is much faster.
      let factor = 1;
      for (let k = 0; k < seen.length; k++) {
        if (seen[k]) continue;
        let returning = 0;
        for (const c of allowed[k]) {
          let x = g[starts[k] + c];
          for (; componentOf[x] !== k; x = g[x]) seen[componentOf[x]] = 1;
          if (x === starts[k] + c) returning++;
        }
        factor *= returning;
        if (factor > 2 ** 40) [fixed, factor] = [fixed * BigInt(factor), 1];
      }
      sum += fixed * BigInt(factor);
    }
    return sum / order;
  }

  /** The choices for the first few free components, as a set of points. An earlier shape has a greater vector. */
  private vectorOf(choices: readonly number[]): Uint8Array {
    const vector = new Uint8Array(this.symmetries.degree);
    choices.slice(0, this.freeCount).forEach((c, k) => (vector[this.starts[k] + c] = 1));
    return vector;
  }

  /** The earliest shape of each class, in order. */
  *list(allowed: Allowed = this.everything()): Generator<Shape> {
    for (const { shape } of this.earliestShapes(allowed)) yield shape;
  }

  /** The start of the list. It ends before `most` shapes if they would take more steps than given, or too much room. */
  first(most: number, allowed: Allowed = this.everything(), steps = MOST_STEPS): { listed: Shape[]; isCut: boolean } {
    const listed: Shape[] = [];
    for (const { shape, spent } of this.earliestShapes(allowed)) {
      steps -= spent;
      // A whole list is worth waiting for.
      if (steps < 0 && (this.count(allowed) ?? Infinity) <= most) steps = Infinity;
      if (listed.length >= most || steps < 0 || listed.length * shape.length >= MOST_ENTRIES)
        return { listed, isCut: true };
      listed.push(shape);
    }
    return { listed, isCut: false };
  }

  /** The shapes with no further algebra come first. No symmetry takes one of them to a shape with a further algebra. */
  private *earliestShapes(allowed: Allowed): Generator<{ shape: Shape; spent: number }> {
    const { components } = this.graph;
    const original = allowed.map((choices, k) => choices.filter((c) => !components[k].choices[c].isFurther));
    yield* this.earliestAmong(original);
    if (original.every((choices, k) => choices.length === allowed[k].length)) return;
    for (const found of this.earliestAmong(allowed)) if (holdsFurther(this.graph, found.shape)) yield found;
  }

  /** Read's orderly generation: if a shape is the earliest of its class, so are its choices on the first k components. */
  private *earliestAmong(allowed: Allowed): Generator<{ shape: Shape; spent: number }> {
    if (allowed.some((choices) => choices.length === 0)) return;
    const forced = allowed.slice(this.freeCount).map(([c]) => c);
    const stack: number[][] = [[]];
    let effort = comparing();
    for (let begun = stack.pop(); begun; begun = stack.pop()) {
      if (begun.some((c) => c > 0) && !this.images.isGreatest(this.vectorOf(begun), effort)) continue;
      if (begun.length < this.freeCount) {
        for (const c of allowed[begun.length].toReversed()) stack.push([...begun, c]);
        continue;
      }
      yield { shape: [...begun, ...forced], spent: effort.spent };
      effort = comparing();
    }
  }

  /** The equivalent shape that `list` gives. */
  representative(shape: Shape): Shape {
    const image = this.images.greatest(this.vectorOf(shape), comparing());
    return shape.map((c, k) => (k < this.freeCount ? image.indexOf(1, this.starts[k]) - this.starts[k] : c));
  }

  /** Equivalent shapes have the same label. */
  label(shape: Shape): string {
    return labelOf(this.graph, this.representative(shape));
  }

  /** The sets of two or more free components that symmetries carry to one another. */
  equivalentComponents(): number[][] {
    const onComponents = this.symmetries.generators.map((g) =>
      this.starts.slice(0, -1).map((start) => this.componentOf[g[start]]),
    );
    return orbits(this.freeCount, onComponents)
      .filter((orbit) => orbit.length > 1)
      .map((orbit) => orbit.sort((a, b) => a - b));
  }

  /** For the Monster law: two axes that fix each other are 2A if τ_a τ_b is τ of a third axis, and 2B if not. */
  m8(): Allowed {
    const { tau } = this.action;
    const axesWith = axesByInvolution(tau);
    const demanded = this.graph.vertices.map(({ pair: [a, b], n }) => {
      if (n !== 2) return undefined;
      return axesWith(compose(tau[a][0], tau[b][0])).some((c) => c !== a && c !== b) ? '2A' : '2B';
    });
    return this.graph.components.map(({ vertices, choices }) =>
      choices.flatMap(({ types }, c) =>
        vertices.every((v, j) => (demanded[v] ?? types[j].type) === types[j].type) ? [c] : [],
      ),
    );
  }
}
