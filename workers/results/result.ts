import type { Construction, Limits } from '../../src/core/construct/types';
import type { ProblemFile } from '../../src/formats/problem/problemFile';

export interface BuildRequest {
  readonly problem: ProblemFile;
  readonly stabiliserRule: boolean;
  readonly limits: Limits;
}

/** The outcome of a run, as plain data. The constants stay in typed arrays, which are cheap to copy and to store. */
export interface Result {
  /** With every component of the shape filled in. */
  readonly problem: ProblemFile;
  readonly construction: Construction<unknown>;
  readonly seconds: number;
  /** Absent for the outcome of a run. Otherwise nothing says that the algebra is the largest of its shape. */
  readonly origin?: 'file' | 'quotient' | 'subalgebra' | 'enlargement' | 'member' | 'bound';
  /** For a member or a lower bound, the id of the result that it was taken from. */
  readonly takenFrom?: string;
}

/** The problem that was posed. The general member of a family lies over Q(t), but answers a question over Q. */
export function posedProblem({ problem, construction }: Result): ProblemFile {
  const { field: _field, ...overRationals } = problem;
  return construction.certificate.memberAt === 't' ? overRationals : problem;
}
