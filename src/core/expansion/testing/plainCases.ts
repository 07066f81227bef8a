import { spellOutLaw } from '../../../formats/law/lawDescription';

/** Laws that reach the corners of the paper's statement which the Monster law does not. */

const matsuo = (type: string, eta: string) => ({ ...spellOutLaw({ law: { jordan: eta } }).algebras[1], type });
const twoB = spellOutLaw({ law: { jordan: '2' } }).algebras[0];

/** Two Jordan laws side by side. With `mixed` = [] it is graded by Z2 × Z2, one of whose parts is empty; else by Z2. */
export function doubleJordan(eta: string, theta: string, mixed: string[]) {
  const even = ['1', '0'];
  return {
    eigenvalues: ['1', '0', eta, theta],
    table: [
      [['1'], [], [eta], [theta]],
      [[], ['0'], [eta], [theta]],
      [[eta], [eta], even, mixed],
      [[theta], [theta], mixed, even],
    ],
    algebras: [twoB, matsuo('3C', eta), matsuo('3D', theta)],
  };
}

/** The same law, with its grading forgotten. */
export function ungraded(law) {
  const written = spellOutLaw({ law });
  return { ...written, grading: { orders: [], degrees: written.eigenvalues.map(() => []) } };
}
