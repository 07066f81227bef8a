// Large enough that a write costs little, small enough to take little memory.
const CHUNK_LENGTH = 2 ** 18;

/** The same text in pieces of a convenient size, for a file that may be too long for one string. */
export function* inChunks(pieces: Iterable<string>): Generator<string, void> {
  let [held, length]: [string[], number] = [[], 0];
  for (const piece of pieces) {
    held.push(piece);
    length += piece.length;
    if (length < CHUNK_LENGTH) continue;
    yield held.join('');
    [held, length] = [[], 0];
  }
  if (length > 0) yield held.join('');
}
