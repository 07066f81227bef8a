import { chosenFrom, type AlgebraChoice } from '../../src/api/changeField';
import type { NotComputed } from '../../src/core/algebra/checkedAlgebra';
import type { Opened } from '../../src/formats/table/bareTable';
import { forPage, openedOf } from './held';
import type { Result } from './result';
import { tableSourceOf, type TableSource } from './tables';

/** An algebra that was taken from another, as the page is given it. */
export type Derived =
  | { readonly status: 'computed'; readonly result: Result; readonly source?: undefined }
  | { readonly status: 'computed'; readonly source: TableSource; readonly result?: undefined }
  | NotComputed;

export function derivedForPage(derived: Opened | NotComputed): Derived {
  if ('reason' in derived) return derived;
  if (derived.table) return { status: 'computed', source: tableSourceOf(derived.table) };
  const origin = derived.saved.construction.certificate.derivedAs;
  return { status: 'computed', result: forPage({ ...derived.saved, seconds: 0, origin }) };
}

/** A member of a result's family, or the algebra of its lower bound. */
export async function take({ source, ...choice }: AlgebraChoice & { source: Result }): Promise<Result> {
  const saved = chosenFrom(await openedOf({ result: source }), choice).saved!;
  return forPage({ ...saved, seconds: 0, origin: saved.construction.certificate.derivedAs, takenFrom: source.id });
}
