import type { Entry } from './entry';

export const ORIGIN_WORDS: Record<Entry['origin'], string> = {
  computed: 'built here',
  file: 'from a file',
  quotient: 'quotient',
  subalgebra: 'subalgebra',
  enlargement: 'more axes',
};

/** So that "s3 x s3", "S3×S3" and "S_3xS_3" all find the same group. */
const plain = (text: string) => text.normalize('NFKC').toLowerCase().replaceAll('×', 'x').replace(/[_^]/g, '');

/** Every word of the query must occur. A number must be the dimension or the number of axes, or the length of an orbit. */
export function matches(entry: Entry, query: string): boolean {
  const { heading, outcome } = entry;
  const numbers = [outcome.dimension, entry.degree, ...heading.axes.split('+')].map(String);
  const words = [heading.name, heading.axes, heading.label, entry.law, entry.field, outcome.status, outcome.form];
  const text = plain([...words, ORIGIN_WORDS[entry.origin]].join(' '));
  return plain(query)
    .split(/[\s,]+/)
    .every((word) => (/^\d+$/.test(word) ? numbers.includes(word) : text.includes(word)));
}
