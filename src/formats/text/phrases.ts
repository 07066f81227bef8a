import { listed } from '../../core/errors';

export { listed };

export function counted(count: number | bigint, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${Number(count) === 1 ? one : many}`;
}

export function duration(seconds: number): string {
  if (seconds < 60) return `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60
    ? `${minutes} min ${Math.floor(seconds % 60)} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const MOST_LISTED = 6;

/** As "a, b, c, d, e and 13 more". */
export const someOf = (names: readonly string[]): string =>
  listed(
    names.length > MOST_LISTED ? [...names.slice(0, MOST_LISTED - 1), `${names.length - MOST_LISTED + 1} more`] : names,
  );
