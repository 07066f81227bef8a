import { unlessRefused } from '../../core/errors';
import { membersOf, type FusionLaw } from '../../core/law/fusionLaw';
import { rulesBeyond } from '../../core/study/bare/leastLaw';
import { namedLawsOn } from '../law/namedLaws';
import { resolveSetting } from '../law/resolveSetting';
import type { CustomLawFile, FieldFile, LawFile } from '../problem/problemFile';

export interface KnownLaw {
  readonly file: LawFile;
  readonly law: FusionLaw<unknown>;
  readonly isObeyed: boolean;
}

/**
 * The named law on the same eigenvalues that the least law comes nearest to obeying. Axes with no eigenvalue but 1 and
 * 0, as in 2B, are given the Monster law.
 */
export function nearestKnownLaw(field: FieldFile, least: FusionLaw<unknown>): KnownLaw | undefined {
  const eigenvalues = least.eigenvalues.map((x) => least.field.format(x));
  const files: LawFile[] = hasOnlyOneAndZero(least) ? ['monster'] : namedLawsOn(eigenvalues);
  const candidates = files.flatMap((file) => {
    const law = unlessRefused(() => resolveSetting({ field, law: file }).law);
    const own = law?.eigenvalues.map((x) => law.field.format(x));
    return law && eigenvalues.every((x) => own!.includes(x))
      ? { file, law, faults: rulesBeyond(least, law).length }
      : [];
  });
  const [nearest] = candidates.sort((first, second) => first.faults - second.faults);
  return nearest && { file: nearest.file, law: nearest.law, isObeyed: nearest.faults === 0 };
}

export const hasOnlyOneAndZero = ({ field, eigenvalues }: FusionLaw<unknown>): boolean =>
  eigenvalues.slice(1).every((x) => field.isZero(x));

/** With the grading that it has, and no 2-generated algebras. */
export function writtenLaw({
  field,
  eigenvalues,
  table,
  grading: { orders, degrees },
}: FusionLaw<unknown>): Omit<CustomLawFile, 'algebras'> {
  const texts = eigenvalues.map((x) => field.format(x));
  return {
    eigenvalues: texts,
    table: table.map((row) => row.map((set) => membersOf(set).map((k) => texts[k]))),
    grading: { orders, degrees },
  };
}
