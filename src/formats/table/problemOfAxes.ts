// The problem whose shape the closed set of axes of a given algebra has.

import { ProductTable } from '../../core/algebra/table/productTable';
import { InputError, unlessRefused } from '../../core/errors';
import type { Field } from '../../core/field/field';
import { axisVectors, type Structure } from '../../core/law/structure';
import { generatedSubalgebra, isomorphismKey } from '../../core/law/subalgebra';
import { closeAxes, orbitalsOf } from '../../core/shape/axes';
import type { AxisAction } from '../../core/shape/problem';
import { shapeOfAxes } from '../../core/study/derived/shapeOfAxes';
import { fieldOf, resolveSetting } from '../law/resolveSetting';
import { actionFile } from '../problem/groupShapes';
import type { CustomLawFile, FieldFile, LawFile, TwoGeneratedFile } from '../problem/problemFile';
import { resolveProblem, type ResolvedProblem } from '../problem/resolveProblem';
import { writeStructure } from '../problem/structureFile';

/** What the pairs of axes generate, as the list of a law of its own. Each is named by its number of axes. */
function ownAlgebras<T>(field: Field<T>, action: AxisAction, structure: Structure<T>): TwoGeneratedFile[] {
  const axes = axisVectors(field, structure);
  const found = new Map<string, TwoGeneratedFile>();
  for (const { pair } of orbitalsOf(action).list) {
    if (pair[0] === pair[1]) continue;
    const part = generatedSubalgebra(field, structure, [axes[pair[0]], axes[pair[1]]]);
    const key = isomorphismKey(field, part);
    const type = `${closeAxes(action.tau, pair).length}X${found.size + 1}`;
    if (!found.has(key)) found.set(key, { type, ...writeStructure(field, part) });
  }
  return [...found.values()];
}

/**
 * For the `named` law, if each pair of axes generates an algebra on its list. Otherwise for the law that `otherwise`
 * gives, with the 2-generated algebras that occur as its list.
 */
export function problemOfAxes(
  structure: Structure<unknown>,
  action: AxisAction,
  { name, field, named }: { name?: string; field: FieldFile; named?: LawFile },
  otherwise: () => Omit<CustomLawFile, 'algebras'>,
): ResolvedProblem {
  const table = ProductTable.of(fieldOf({ field }), structure);
  function problemOver(law: LawFile): ResolvedProblem {
    const shape = shapeOfAxes(table, action, resolveSetting({ field, law }).algebras);
    if (typeof shape === 'string') throw new InputError(shape);
    const entries = shape.map(({ algebra, points: [a, b] }) => ({ pair: [a + 1, b + 1] as const, type: algebra.type }));
    return resolveProblem({ ...actionFile(action, name), field, law, shape: entries });
  }
  const overNamed = named && unlessRefused(() => problemOver(named));
  return overNamed ?? problemOver({ ...otherwise(), algebras: ownAlgebras(table.field, action, structure) });
}
