import { ProductTable } from '../../core/algebra/table/productTable';
import { problemOn } from '../../core/study/derived/subproblem';
import { checkAxioms } from '../../core/algebra/verify/verify';
import { CheckFailure, orFailure, InputError } from '../../core/errors';
import type { Setting } from '../../core/law/setting';
import type { Structure } from '../../core/law/structure';
import { closeAxes, placeAxes } from '../../core/shape/axes';
import type { AxisAction, Placement, Problem } from '../../core/shape/problem';
import type { AssumedFile, ProblemFile } from './problemFile';
import { assumedEntry, resolveStructure } from './structureFile';
import { countedFromZero } from '../text/numbering';
import { asAlgebra, generate } from '../../core/algebra/generation/generate';

/** Checks that the user's algebra is an axial algebra with the problem's τ-map and shape on the axes where it lies. */
export function resolveAssumed<T>(problem: Problem<T>, file: AssumedFile): Placement<Structure<T>> {
  const points = countedFromZero(file.on);
  const outside = closeAxes(problem.action.tau, points)[points.length];
  if (outside !== undefined) {
    throw new InputError(`Its axes are not a closed set: their Miyamoto maps take one of them to axis ${outside + 1}.`);
  }
  const structure = resolveStructure(problem.law.field, file);
  const table = ProductTable.of(problem.law.field, structure);
  const generated = generate(table, table.axes);
  if (generated.words.length < structure.dimension) {
    throw new InputError(`Its axes generate only ${generated.words.length} of its ${structure.dimension} dimensions.`);
  }
  const part = problemOn(problem, points);
  const found = orFailure(() => checkAxioms(part, asAlgebra(table, table.axes, part.action.generators, generated)));
  if (!(found instanceof CheckFailure)) return { algebra: structure, points };
  throw new InputError(
    'It is not an axial algebra with the τ-map and the shape of the axes that it lies on. ' +
      `Counting its own axes, with their Miyamoto maps as generators: ${found.message}`,
  );
}

/** Replaces each unlisted quotient in a shape by the type that maps onto it, and assumes the quotient on that pair. */
export function withQuotientsAssumed<T>(
  file: ProblemFile,
  { law, quotients }: Setting<T>,
  { tau }: AxisAction,
): ProblemFile {
  const assumed: AssumedFile[] = [];
  const shape = file.shape?.map((entry) => {
    const quotient = quotients?.find(({ algebra }) => algebra.type.toLowerCase() === entry.type.toLowerCase());
    const [a, b] = entry.pair;
    const points = quotient && placeAxes(quotient.algebra, tau, a - 1, b - 1);
    if (!points) return entry;
    assumed.push({ name: quotient.algebra.type, ...assumedEntry(law.field, quotient.algebra, points) });
    return { pair: quotient.of.reversed ? ([b, a] as const) : entry.pair, type: quotient.of.type };
  });
  return assumed.length > 0 ? { ...file, shape, assumed: [...(file.assumed ?? []), ...assumed] } : file;
}
