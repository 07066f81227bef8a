const SPACES = /\s*/y;

/** A text that is read from left to right, by patterns. */
export class Scanner {
  text = '';
  at = 0;

  /** Where the next character that is not a space stands. */
  get next(): number {
    SPACES.lastIndex = this.at;
    return SPACES.test(this.text) ? SPACES.lastIndex : this.at;
  }

  /** That character; empty at the end. */
  peek(): string {
    return this.text[this.next] ?? '';
  }

  /** A sticky pattern is tried there, and a global one is sought from there. */
  look(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.next;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.look(pattern);
    if (match) this.at = match.index + match[0].length;
    return match;
  }

  /** Takes the next character if it is one of these. */
  takeOne(characters: string): boolean {
    const found = this.peek() !== '' && characters.includes(this.peek());
    if (found) this.at = this.next + 1;
    return found;
  }
}
