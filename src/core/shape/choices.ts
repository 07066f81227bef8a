import { InputError } from '../errors';
import { StepLimit } from '../group/limits';
import type { PairType } from '../law/twoGenerated';
import { pairText, type Pair } from './admissible';

/** The most choices for one component. Only a law in which a dominated algebra leaves the larger ones open has many. */
const MOST_CHOICES = 1024;

/** A type for a vertex, with the types that it forces on the vertices that it dominates, itself included. */
export interface ShapeOption extends PairType {
  readonly demands: readonly (PairType & { readonly vertex: number })[];
}

const sameType = (first: PairType, second: PairType) =>
  first.type === second.type && first.reversed === second.reversed;

/** Every way to give types to the vertices of a component under the domination restrictions. */
export function consistentChoices(
  vertices: readonly number[],
  options: readonly (readonly ShapeOption[])[],
  pair: Pair,
): PairType[][] {
  const effort = new StepLimit(`list the choices for the component of ${pairText(pair)}`);
  const found: PairType[][] = [];
  const agrees = (option: ShapeOption, known: Map<number, PairType>) =>
    option.demands.every((demand) => sameType(known.get(demand.vertex) ?? demand, demand));
  const impose = (option: ShapeOption, known: Map<number, PairType>) =>
    option.demands.every(({ vertex, type, reversed }) => {
      if (!known.has(vertex)) known.set(vertex, { type, reversed });
      return sameType(known.get(vertex)!, { type, reversed });
    });

  /** Settles each vertex that has one option left, and branches only when there is none such. */
  function search(known: Map<number, PairType>): void {
    let open = vertices;
    for (let before = Infinity; open.length < before;) {
      before = open.length;
      effort.spend(100 * before);
      const still: number[] = [];
      for (const v of open) {
        const left = options[v].filter((option) => agrees(option, known));
        if (left.length > 1) still.push(v);
        else if (left.length === 0 || !impose(left[0], known)) return;
      }
      open = still;
    }
    if (open.length === 0) {
      if (found.push(vertices.map((v) => known.get(v)!)) > MOST_CHOICES)
        throw new InputError(`The component of ${pairText(pair)} has more than ${MOST_CHOICES} choices, the limit.`);
      return;
    }
    for (const option of options[open[0]]) {
      const branch = new Map(known);
      if (impose(option, branch)) search(branch);
    }
  }

  search(new Map());
  return found;
}

/** The places of some vertices whose types determine the choice, taken greedily from the first. */
export function decidingPlaces(choices: readonly (readonly PairType[])[]): number[] {
  const places: number[] = [];
  let keys = choices.map(() => '');
  for (let k = 0; new Set(keys).size < choices.length; k++) {
    const longer = keys.map((key, c) => key + JSON.stringify(choices[c][k]));
    if (new Set(longer).size === new Set(keys).size) continue;
    keys = longer;
    places.push(k);
  }
  return places.length > 0 ? places : [0];
}

export interface Choice {
  readonly label: string;
  /** What the `pair` of each vertex of the component generates. */
  readonly types: readonly PairType[];
  /** The places in `types` that determine this choice, and make up its label. */
  readonly places: readonly number[];
  /** Whether it holds a further algebra. */
  readonly isFurther: boolean;
}

/**
 * Labels each choice for a component by the types that tell it from the others. Choices with no further algebra come
 * first, and are labelled as if there were no others. A prime marks a reversed algebra, where both ways round occur.
 */
export function labelChoices(all: readonly (readonly PairType[])[], further: ReadonlySet<string>): Choice[] {
  const furtherPlace = (types: readonly PairType[]) => types.findIndex(({ type }) => further.has(type));
  function labelled(isFurther: boolean): Choice[] {
    const rivals = isFurther ? all : all.filter((types) => furtherPlace(types) < 0);
    const deciding = decidingPlaces(rivals);
    const name = ({ type, reversed }: PairType, k: number) =>
      reversed && rivals.some((other) => sameType(other[k], { type, reversed: false })) ? `${type}'` : type;
    return rivals
      .filter((types) => furtherPlace(types) >= 0 === isFurther)
      .map((types) => {
        const places = isFurther ? [...new Set([...deciding, furtherPlace(types)])].sort((i, j) => i - j) : deciding;
        return { label: places.map((k) => name(types[k], k)).join(''), types, places, isFurther };
      });
  }
  return further.size > 0 ? [...labelled(false), ...labelled(true)] : labelled(false);
}

/** Whether the component has a choice among the original algebras alone. */
export const isOriginallyFree = ({ choices }: { choices: readonly Choice[] }) =>
  choices.length > 1 && !choices[1].isFurther;
