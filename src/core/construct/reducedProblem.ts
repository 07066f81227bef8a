import type { Image } from '../exact/image';
import { reduceStructure } from '../expansion/partial/denseAlgebra';
import type { DenseAlgebra } from '../expansion/partial/glued';
import { reduceLaw, samplingMargin, type ModularLaw } from '../expansion/context';
import type { Glued } from '../expansion/partial/start';
import type { Structure } from '../law/structure';
import type { Placement, Problem, TauMap } from '../shape/problem';
import type { AlgebraNumbering } from './search/configuration';
import { suitsProblem } from './suitablePrimes';

/** The law and the algebras of a problem in one image of its field, as plain data. */
export interface ReducedProblem {
  readonly law: ModularLaw;
  /** The 2-generated algebras, by their numbers in `Configuration.types`. */
  readonly pairAlgebras: ReadonlyMap<number, { readonly algebra: DenseAlgebra; readonly tau: TauMap }>;
  /** Finished algebras, given from outside, for the whole set of axes only. */
  readonly given: readonly Glued[];
  readonly stabiliserRule: boolean;
  readonly margin: number;
  /** Names the image: its prime, and its value of t. */
  readonly key: string;
}

/** A finished algebra to glue in, before it is reduced. */
export type GivenAlgebra<T> = Placement<Structure<T>> & Pick<Glued, 'representatives'>;

/** Undefined if a constant has no meaning in this image, two eigenvalues coincide, or the image does not suit the problem. */
export function reduceProblem<T>(
  problem: Problem<T>,
  given: readonly GivenAlgebra<T>[],
  numbering: AlgebraNumbering,
  stabiliserRule: boolean,
  { prime, point }: Image,
): ReducedProblem | undefined {
  if (!suitsProblem(problem, prime, point)) return undefined;
  const { law, shape } = problem;
  const residue = (x: T): number | undefined => law.field.residue(x, prime, point);
  const modularLaw = reduceLaw(law, prime, residue);
  const pairAlgebras = new Map<number, { algebra: DenseAlgebra; tau: TauMap }>();
  for (const exact of new Set(shape.map(({ algebra }) => algebra))) {
    const algebra = reduceStructure(exact, residue);
    if (!algebra) return undefined;
    pairAlgebras.set(numbering.numberOf(law, exact), { algebra, tau: exact.tau });
  }
  const reduced: Glued[] = [];
  for (const { algebra: exact, ...placement } of given) {
    const algebra = reduceStructure(exact, residue);
    if (!algebra) return undefined;
    reduced.push({ ...placement, algebra });
  }
  const margin = samplingMargin(prime);
  return (
    modularLaw && { law: modularLaw, pairAlgebras, given: reduced, stabiliserRule, margin, key: `${prime} ${point}` }
  );
}
