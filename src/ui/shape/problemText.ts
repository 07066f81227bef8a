import type { ProblemFile } from '../../formats/problem/problemFile';
import { counted } from '../notation/notation';
import { fieldText, lawText } from '../setting/settingText';

export function nameOf({ name, generators }: ProblemFile): string {
  return name ?? `A group on ${counted(generators[0]?.length ?? 0, 'axis', 'axes')}`;
}

/** Such as "A5 on 15 axes, shape 3A2B, Monster law over Q", for places that take no formulas. */
export function problemText(problem: ProblemFile, label?: string): string {
  const shape = label && (label === 'forced' ? 'its only shape' : `shape ${label}`);
  return [nameOf(problem), shape, `${lawText(problem)} law over ${fieldText(problem)}`].filter(Boolean).join(', ');
}
