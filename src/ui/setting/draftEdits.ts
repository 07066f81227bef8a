import type { LawDraft } from '../../../workers/choosing/lawDraft';

/** A grading from a file belongs to the table that it came with. */
function withTable(draft: LawDraft, eigenvalues: readonly string[], table: LawDraft['table']): LawDraft {
  return { ...draft, eigenvalues, table, grading: undefined };
}

function replacing(table: LawDraft['table'], old: string, value: string): string[][] {
  const members = (cell: string) => cell.split(',').map((member) => member.trim());
  const replaced = (cell: string) => members(cell).map((member) => (member === old.trim() ? value.trim() : member));
  return table.map((row) => row.map((cell) => replaced(cell).filter(Boolean).join(', ')));
}

export function setRule(draft: LawDraft, i: number, j: number, cell: string): LawDraft {
  const isHere = (r: number, c: number) => (r === i && c === j) || (r === j && c === i);
  const table = draft.table.map((row, r) => row.map((old, c) => (isHere(r, c) ? cell : old)));
  return withTable(draft, draft.eigenvalues, table);
}

export function addEigenvalue(draft: LawDraft): LawDraft {
  const eigenvalues = [...draft.eigenvalues, ''];
  return withTable(draft, eigenvalues, [...draft.table.map((row) => [...row, '']), eigenvalues.map(() => '')]);
}

const isShared = ({ eigenvalues }: LawDraft, k: number, value: string) =>
  eigenvalues.some((other, place) => place !== k && other.trim() === value.trim());

export function removeEigenvalue(draft: LawDraft, k: number): LawDraft {
  const table = draft.table.toSpliced(k, 1).map((row) => row.toSpliced(k, 1));
  const old = draft.eigenvalues[k];
  return withTable(
    draft,
    draft.eigenvalues.toSpliced(k, 1),
    isShared(draft, k, old) ? table : replacing(table, old, ''),
  );
}

/** Carries the new value of eigenvalue k into the table, unless that would mix it up with another. */
export function followRenaming(draft: LawDraft, k: number, old: string): LawDraft {
  const value = draft.eigenvalues[k];
  if (!value.trim() || !old.trim() || isShared(draft, k, old) || isShared(draft, k, value)) return draft;
  return { ...draft, table: replacing(draft.table, old, value) };
}
