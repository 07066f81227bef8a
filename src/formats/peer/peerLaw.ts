import { InputError } from '../../core/errors';
import { fieldOf } from '../law/field';
import { describeLaw } from '../law/lawDescription';
import type { CustomLawFile, LawFile } from '../problem/problemFile';
import type { PeerAlgebra } from './packages';

/** The law with 1 first, and no 2-generated algebras yet; and its name among ours, if it has one. */
export function lawsOf({ field: fieldFile, law }: PeerAlgebra): { own: CustomLawFile; named?: LawFile } {
  const field = fieldOf({ field: fieldFile });
  const plain = (text: string) => field.format(field.parse(text));
  const values = law.eigenvalues.map(plain);
  const order = [...values.keys()].sort((i, j) => Number(values[j] === '1') - Number(values[i] === '1'));
  const own = {
    ...law,
    eigenvalues: order.map((i) => values[i]),
    table: order.map((i) => order.map((j) => law.table[i][j].map(plain))),
    algebras: [],
  };

  const rulesOf = ({ eigenvalues, table }: Pick<CustomLawFile, 'eigenvalues' | 'table'>) =>
    String(
      table.flatMap((row, i) => row.map((set, j) => `${eigenvalues[i]} ${eigenvalues[j]} ${set.toSorted()}`)).sort(),
    );
  function isThisLaw(candidate: LawFile): boolean {
    try {
      return rulesOf(describeLaw({ field: fieldFile, law: candidate })) === rulesOf(own);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }
  const [x, y, ...more] = values.filter((value) => value !== '1' && value !== '0');
  if (x === undefined || more.length > 0) return { own };
  const candidates: LawFile[] = y === undefined ? [{ jordan: x }] : ['monster', { ising: [x, y] }, { ising: [y, x] }];
  return { own, named: candidates.find(isThisLaw) };
}
