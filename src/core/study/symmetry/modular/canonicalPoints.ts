/**
 * Finite sets of vectors that are defined by the product and the marked vectors alone, so that every isomorphism keeps
 * them. Each is the set of simple solutions of φ(x) = x in a small eigenspace V of a self-adjoint operator, where φ is
 * a quadratic or cubic map from V to V. In a small algebra V may be everything, with φ(x) = x².
 *
 * Lemma. Let κ be invertible modulo p in two algebras over Q, and let vectors chosen in turn from such sets determine
 * all of the first. Suppose that modulo p no φ has a zero y ≠ 0 with κ(y, y) = 0. Then every isomorphism g has
 * p-integral entries, and is determined by its reduction.
 * Proof. V lifts to a summand over Z_p on which κ is unimodular, and the chosen solution lifts by Hensel's lemma. If the
 * earlier vectors have integral images, then g takes V to the like summand V', and φ to an integral map φ'. Let a be
 * greatest such that g⁻¹ takes some integral x in V' to p⁻ᵃy with y primitive. If a > 0, then φ(p⁻ᵃy) = g⁻¹φ'(x) and
 * κ(p⁻ᵃy, p⁻ᵃy) = κ(x, x) show that y is such a zero. So g⁻¹ is integral on V', and g on V, as an isometry has a unit
 * for its determinant. In the end a basis of the lattice has integral images. Two isomorphisms with the same reduction
 * agree on each chosen vector in turn, since the solutions are simple.
 */
import { addMod, invertMod } from '../../../field/modulus';
import { rootsModulo } from '../../../field/polynomials/roots';
import { minimalPolynomial, rankOf, shifted, weightedSum } from '../../../linear/linearMaps';
import {
  identityMatrix,
  isZeroMatrix,
  range,
  selectRows,
  stackRows,
  transpose,
  unitVectors,
  zeroMatrix,
  type Matrix,
} from '../../../linear/matrix';
import { addProduct, multiply, scale } from '../../../linear/multiply';
import { Random } from '../../../linear/random';
import { invertMatrix, leftKernel, project } from '../../../linear/subspace';
import { isSimple, type Monomial } from '../solver/polynomialSystem';
import { MOST_SOLUTIONS, solveModulo } from '../solver/solve';
import type { Marking } from './marking';
import type { Reduction } from './reduction';

/** How one such set is made. The same definition gives the corresponding set in an isomorphic algebra. */
export type SetDefinition = EigenspaceDefinition | 'idempotents';

interface EigenspaceDefinition {
  readonly operatorSeed: number;
  readonly eigenvalue: number;
  readonly dimension: number;
  readonly degree: number;
  readonly mapSeed: number;
}

// Only some eigenvalues of an operator lie in F_p, and only some cubic maps have fixed points there.
const OPERATORS_TRIED = 6;
const CUBIC_MAPS_TRIED = 4;
/** The solutions, real or not, of all the systems that are tried for one set. */
const SOLUTIONS_TRIED = 4 * MOST_SOLUTIONS;

/** A random self-adjoint operator that commutes with every automorphism which fixes the marked vectors. */
function operatorOf({ reduction, basis }: Marking, seed: number): Matrix {
  const { prime: p, traceForms, metric } = reduction;
  const random = new Random(seed);
  const [first, second, third] = [0, 1, 2].map(() => {
    const adjoint = reduction.adjoint(random.combinations(basis, p));
    return weightedSum([1, random.below(p)], [adjoint, metric!.operator], p);
  });
  const mixed = addProduct(multiply(first, second, p), multiply(third, first, p), multiply(second, third, p), p);
  const form = multiply(mixed, traceForms.killing, p);
  return multiply(weightedSum([1, 1], [form, transpose(form)], p), metric!.inverse, p);
}

/**
 * The simple solutions x ≠ 0 of φ(x) = x, where φ has these coefficients and is homogeneous of degree k. It solves
 * φ(x) = hᵏ⁻¹x on the plane h = 1 + ℓ(x), for a random ℓ, so the zeros of φ appear too, with h = 0.
 * Undefined if the solutions are not isolated, or a zero is isotropic.
 */
function fixedPoints(map: Matrix, monomials: readonly Monomial[], gram: Matrix, p: number): Matrix | undefined {
  const [n, degree] = [map.columns, monomials[0].length];
  const slopes = new Random(1).matrix(n, 1, p);
  const h = [{ factor: [], c: 1 }, ...Array.from(slopes.data, (c, x) => ({ factor: [x], c }))];
  let terms = Array.from(range(0, n), (x) => ({ monomial: [x], row: scale(unitVectors([x], n), p - 1, p) }));
  for (let k = 1; k < degree; k++) {
    terms = terms.flatMap(({ monomial, row }) =>
      h.map(({ factor, c }) => ({ monomial: [...monomial, ...factor], row: scale(row, c, p) })),
    );
  }
  const equations = {
    monomials: [...monomials, ...terms.map(({ monomial }) => monomial)],
    coefficients: stackRows([map, ...terms.map(({ row }) => row)]),
  };
  const system = { prime: p, unknowns: n, equations: [equations] };
  const solutions = solveModulo(system, degree ** n);
  if (!solutions?.noneAtInfinity) return undefined;
  const kept: Matrix[] = [];
  for (let i = 0; i < solutions.points.rows; i++) {
    const x = selectRows(solutions.points, [i]);
    const height = addMod(1, multiply(x, slopes, p).data[0], p);
    if (height === 0 && isZeroMatrix(multiply(multiply(x, gram, p), transpose(x), p))) return undefined;
    if (height !== 0 && !isZeroMatrix(x) && isSimple(system, x.data)) kept.push(scale(x, invertMod(height, p), p));
  }
  return stackRows(kept, n);
}

/** Undefined if the set could not be found, or the lemma does not apply to it. */
function pointsIn(marking: Marking, space: Matrix, { degree, mapSeed }: EigenspaceDefinition): Matrix | undefined {
  const { reduction } = marking;
  const { prime: p, dimension: d, traceForms } = reduction;
  const n = space.rows;
  const dual = transpose(multiply(space, traceForms.killing, p));
  const gram = multiply(space, dual, p);
  const gramInverse = invertMatrix(gram, p);
  if (!gramInverse) return zeroMatrix(0, d);

  const operator = operatorOf(marking, mapSeed);
  const factors = multiply(space, operator, p);
  const unknowns = Array.from(range(0, n), (x): Monomial => [x]);
  let [values, monomials] = [factors, unknowns];
  for (let k = 1; k < degree; k++) {
    values = multiply(reduction.products(factors, values), operator, p);
    monomials = monomials.flatMap((monomial) => unknowns.map((x) => [...monomial, ...x]));
  }
  const map = multiply(values, multiply(dual, gramInverse, p), p);
  if (rankOf(map, p) < n) return zeroMatrix(0, d);

  const points = fixedPoints(map, monomials, gram, p);
  return points && multiply(points, space, p);
}

/** Over F_p all of them, and otherwise the simple ones. */
function idempotents(reduction: Reduction): Matrix | undefined {
  const { prime: p, dimension: d } = reduction;
  if (2 ** d > MOST_SOLUTIONS) return undefined;
  const basis = identityMatrix(d);
  const squares = reduction.products(basis, basis);
  const unknowns = Array.from(range(0, d), (x) => [x]);
  const monomials = unknowns.flatMap(([x]) => unknowns.map(([y]) => [x, y]));
  if (!reduction.isAlgebraItself) return fixedPoints(squares, monomials, reduction.traceForms.killing, p);
  const equations = [
    { monomials: [...monomials, ...unknowns], coefficients: stackRows([squares, scale(basis, p - 1, p)]) },
  ];
  return solveModulo({ prime: p, unknowns: d, equations })?.points;
}

const eigenspace = (operator: Matrix, value: number, p: number) => leftKernel(shifted(operator, value, p), p);

/** The set that a definition from another marked algebra gives in this one. Undefined if it could not be found. */
export function pointsDefinedBy(marking: Marking, definition: SetDefinition): Matrix | undefined {
  if (definition === 'idempotents') return idempotents(marking.reduction);
  const { prime: p, dimension } = marking.reduction;
  const space = eigenspace(operatorOf(marking, definition.operatorSeed), definition.eigenvalue, p);
  return space.rows === definition.dimension ? pointsIn(marking, space, definition) : zeroMatrix(0, dimension);
}

/** Such a set, not all of which the marked vectors determine. */
export function findCanonicalPoints(marking: Marking): { definition: SetDefinition; points: Matrix } | undefined {
  const { prime: p, dimension: d, metric } = marking.reduction;
  const isNew = (vectors: Matrix) => !isZeroMatrix(project(marking.space, vectors, p));
  const costOf = ({ degree, dimension }: EigenspaceDefinition) => degree ** dimension;
  const random = new Random(1);
  const choices: { definition: EigenspaceDefinition; space: Matrix }[] = [];
  for (let operatorSeed = 0; operatorSeed < OPERATORS_TRIED && metric; operatorSeed++) {
    const operator = operatorOf(marking, operatorSeed);
    for (const eigenvalue of rootsModulo(minimalPolynomial(random.matrix(1, d, p), operator, p).polynomial, p)) {
      const space = eigenspace(operator, eigenvalue, p);
      // Where the operators commute, each gives the same eigenspaces again.
      const isRepeat = choices.some((other) => rankOf(stackRows([other.space, space]), p) === space.rows);
      if (isRepeat || !isNew(space)) continue;
      for (const degree of [2, ...Array<number>(CUBIC_MAPS_TRIED).fill(3)]) {
        const mapSeed = OPERATORS_TRIED + choices.length;
        const definition = { operatorSeed, eigenvalue, dimension: space.rows, degree, mapSeed };
        if (costOf(definition) <= MOST_SOLUTIONS) choices.push({ definition, space });
      }
    }
  }
  let spent = 0;
  for (const { definition, space } of choices.sort(
    (first, second) => costOf(first.definition) - costOf(second.definition),
  )) {
    const points = pointsIn(marking, space, definition);
    if (points && isNew(points)) return { definition, points };
    if (!points && (spent += costOf(definition)) > SOLUTIONS_TRIED) break;
  }
  const points = idempotents(marking.reduction);
  return points && isNew(points) ? { definition: 'idempotents', points } : undefined;
}
