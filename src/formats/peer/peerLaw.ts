import { unlessRefused } from '../../core/errors';
import { fieldOf } from '../law/field';
import { describeLaw } from '../law/lawDescription';
import { namedLawsOn } from '../law/namedLaws';
import type { CustomLawFile, FieldFile, LawFile } from '../problem/problemFile';
import type { PeerAlgebra } from './packages';

/** The law with 1 first, and no 2-generated algebras yet; and its name among ours, if it has one. */
export function lawsOf(
  fieldFile: FieldFile,
  law: NonNullable<PeerAlgebra['law']>,
): { own: CustomLawFile; named?: LawFile } {
  const field = fieldOf({ field: fieldFile });
  const canonical = (text: string) => field.format(field.parse(text));
  const values = law.eigenvalues.map(canonical);
  const order = [...values.keys()].sort((i, j) => Number(values[j] === '1') - Number(values[i] === '1'));
  const own = {
    ...law,
    eigenvalues: order.map((i) => values[i]),
    table: order.map((i) => order.map((j) => law.table[i][j].map(canonical))),
    algebras: [],
  };

  const rulesOf = ({ eigenvalues, table }: Pick<CustomLawFile, 'eigenvalues' | 'table'>) =>
    String(
      table.flatMap((row, i) => row.map((set, j) => `${eigenvalues[i]} ${eigenvalues[j]} ${set.toSorted()}`)).sort(),
    );
  const isThisLaw = (candidate: LawFile) =>
    unlessRefused(() => rulesOf(describeLaw({ field: fieldFile, law: candidate }))) === rulesOf(own);
  return { own, named: namedLawsOn(values).find(isThisLaw) };
}
