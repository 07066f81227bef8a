// A basis of a large algebra has hundreds of thousands of terms, too many to copy to the page one by one.
import type { Terms } from '../../src/core/study/calculator/reply';

/** The terms of a vector as one string, which the page reads only when it shows that vector. */
export type VectorText = string;

export const encodeTerms = (terms: Terms): VectorText => JSON.stringify(terms);

export const termsOfText = (text: VectorText): Terms => JSON.parse(text);
