// The partial algebra with which the algorithm begins: the permutation module on the axes, with no products.

import type { PermutationGroup } from '../../group/permutationGroup';
import { range, rowRange, selectRows, zeroMatrix, type Matrix } from '../../linear/matrix';
import { invertMod } from '../../field/modulus';
import { multiply } from '../../linear/multiply';
import { extend, zeroSubspace } from '../../linear/subspace';
import type { Placement } from '../../shape/problem';
import type { DenseAlgebra, Gluing } from './glued';
import { Layout } from './layout';
import type { PartialEigenspaces, PartialAlgebra } from './partialAlgebra';
import type { RoundContext } from '../context';
import { withSign, type OrbitOfAxes, type Symmetry } from './symmetry';

type Start = Pick<RoundContext, 'law' | 'symmetry' | 'stabiliserRule'>;

/** The orbit sums in terms of the axes, and the axes in terms of the orbit sums. */
function changeOfBasis({ degree, cells, orbitSums }: Symmetry, p: number): [Matrix, Matrix] {
  const [sums, axes] = [zeroMatrix(degree, degree), zeroMatrix(degree, degree)];
  orbitSums.forEach(({ cell, grade }, k) => {
    const { members } = cells[cell];
    const share = invertMod(members.length % p, p);
    for (const { axis, element } of members) {
      sums.data[k * degree + axis] = withSign(1, grade, element, p);
      axes.data[axis * degree + k] = withSign(share, grade, element, p);
    }
  });
  return [sums, axes];
}

function firstEigenspaces(
  { law, stabiliserRule }: Start,
  orbit: OrbitOfAxes,
  layout: Layout,
  axes: Matrix,
): PartialEigenspaces {
  const axis = layout.split(rowRange(axes, orbit.axis, orbit.axis + 1));
  return law.eigenvalues.map((_, k) =>
    layout.grades.map((grade) => {
      const sign = (element: number): number => withSign(1, grade, element, law.p);
      if (orbit.tau.some((tau, t) => 'element' in tau && law.characters[t][k] !== sign(tau.element))) return undefined;
      if (k === 0 && stabiliserRule && grade !== 0) return undefined;
      const nothing = zeroSubspace(axis[grade].columns);
      return k === 0 ? nothing : extend(nothing, axis[grade], law.p);
    }),
  );
}

/** An algebra to glue in, with one of its axes from each orbit of the set's stabiliser. */
export interface Glued extends Placement<DenseAlgebra> {
  readonly representatives: readonly number[];
}

/** The gluings of conjugate copies that contain the representatives of the orbits, so that no eigenvector need be moved. */
export function gluingsOf(
  group: PermutationGroup,
  symmetry: Symmetry,
  glued: readonly Glued[],
  axes: Matrix,
): Omit<Gluing, 'id'>[] {
  return glued.flatMap(({ algebra, points, representatives }) =>
    representatives.map((axis) => {
      const transporters = symmetry.orbits.map((orbit) => group.transporter(points[axis], orbit.axis));
      const orbit = transporters.findIndex((g) => g !== undefined);
      const permutation = transporters[orbit]!;
      const inW = selectRows(
        axes,
        points.map((x) => permutation[x]),
      );
      return { algebra, orbit, axis, inB: algebra.axes, inW };
    }),
  );
}

export function startingAlgebra(context: Start, group: PermutationGroup, glued: readonly Glued[]): PartialAlgebra {
  const { symmetry } = context;
  const { p } = context.law;
  const sizes = symmetry.abelian.map((_, grade) => symmetry.orbitSums.filter((sum) => sum.grade === grade).length);
  const layout = new Layout([{ degree: 1, sizes }]);
  const [sums, axes] = changeOfBasis(symmetry, p);
  return {
    layers: layout.layers,
    blocks: [],
    action: symmetry.generators.map((g) => multiply(sums, selectRows(axes, g), p)),
    axes,
    orbitSums: range(0, symmetry.degree),
    eigenspaces: symmetry.orbits.map((orbit) => firstEigenspaces(context, orbit, layout, axes)),
    gluings: gluingsOf(group, symmetry, glued, axes).map((gluing, id) => ({ ...gluing, id })),
    exhausted: new Map(),
  };
}
