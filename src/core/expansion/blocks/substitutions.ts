import { addMod, invertMod, multiplyMod, negateMod } from '../../field/modulus';

/** A sparse vector, listed as column, value, column, value, … */
export type Substitution = number[];

/** Sparse elimination. Each relation is short and meets few others, so little fills in. */
export class Substitutions {
  /** What each eliminated coordinate equals, in terms of lower ones. */
  private readonly values: (Substitution | undefined)[];
  private readonly totals: Int32Array;

  constructor(
    readonly kept: number,
    size: number,
    private readonly p: number,
  ) {
    this.values = new Array<Substitution | undefined>(size).fill(undefined);
    this.totals = new Int32Array(size);
  }

  relate(terms: Substitution): void {
    const reduced = this.reduce(terms);
    let last = 0;
    for (let k = 2; k < reduced.length; k += 2) if (reduced[k] > reduced[last]) last = k;
    // A relation among the axes alone is left for the gluings to find again.
    if (reduced.length === 0 || reduced[last] < this.kept) return;
    const [column, value] = reduced.splice(last, 2);
    const factor = negateMod(invertMod(value, this.p), this.p);
    this.values[column] = reduced.map((x, k) => (k % 2 ? multiplyMod(x, factor, this.p) : x));
  }

  /** An eliminated coordinate in terms of those that are not eliminated; undefined for one of those. */
  valueOf(column: number): Substitution | undefined {
    const terms = this.values[column];
    for (let k = 0; terms && k < terms.length; k += 2)
      if (this.values[terms[k]]) return (this.values[column] = this.reduce(terms));
    return terms;
  }

  private reduce(terms: Substitution): Substitution {
    const { totals, p } = this;
    // This uses the totals too, so it comes first.
    for (let k = 0; k < terms.length; k += 2) this.valueOf(terms[k]);
    const reduced: Substitution = [];
    for (let k = 0; k < terms.length; k += 2) {
      const part = this.values[terms[k]] ?? [terms[k], 1];
      for (let t = 0; t < part.length; t += 2) {
        if (totals[part[t]] === 0) reduced.push(part[t], 0);
        totals[part[t]] = addMod(totals[part[t]], multiplyMod(part[t + 1], terms[k + 1], p), p);
      }
    }
    let length = 0;
    for (let t = 0; t < reduced.length; t += 2) {
      const column = reduced[t];
      if (totals[column] === 0) continue;
      reduced[length++] = column;
      reduced[length++] = totals[column];
      totals[column] = 0;
    }
    return reduced.slice(0, length);
  }
}
