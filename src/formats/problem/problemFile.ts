/** The JSON of `axial-problem/1`, specified in docs/laws.md. Axes and basis vectors count from 1. */

export const PROBLEM_FORMAT = 'axial-problem/1';

/** Over Q, a name among the law's constants implies the parameter. */
export type FieldFile = 'Q' | { readonly characteristic: number } | { readonly parameter: string };

/** Sparse, as in an algebra file, or a linear combination of the basis vectors' names. */
export type VectorFile = readonly (readonly [number, string])[] | string;

/** An algebra by its structure constants. A product that is not listed is zero. */
export interface StructureFile {
  readonly dimension: number;
  /** Names for the basis vectors; e1, e2, … if absent. */
  readonly basis?: readonly string[];
  readonly axes: readonly VectorFile[];
  /** Each factor is the number or the name of a basis vector. */
  readonly products: readonly (readonly [number | string, number | string, VectorFile])[];
}

/** Its two `axes` are the marked generators. */
export interface TwoGeneratedFile extends StructureFile {
  readonly type: string;
}

export interface CustomLawFile {
  readonly name?: string;
  /** The first is 1. */
  readonly eigenvalues: readonly string[];
  /** table[i][j] lists the eigenvalues in eigenvalues[i] ⋆ eigenvalues[j]. */
  readonly table: readonly (readonly (readonly string[])[])[];
  /** The orders of the cyclic factors of T, and an element of T for each eigenvalue. The finest grading if absent. */
  readonly grading?: { readonly orders: readonly number[]; readonly degrees: readonly (readonly number[])[] };
  readonly algebras: readonly TwoGeneratedFile[];
}

export type LawFile =
  'monster' | { readonly jordan: string } | { readonly ising: readonly [string, string] } | CustomLawFile;

/** τ of one axis: `images` has a permutation for each generator of T*, and `image` is short for a list of one. */
export type TauEntry =
  | { readonly axis: number; readonly image: readonly number[] }
  | { readonly axis: number; readonly images: readonly (readonly number[])[] };

/** The first axis of the pair is the algebra's first generator. */
export interface ShapeEntry {
  readonly pair: readonly [number, number];
  readonly type: string;
}

/** A finished algebra that the user glues in. */
export interface AssumedFile extends StructureFile {
  readonly name?: string;
  /** For each of its axes, the axis of the problem on which it lies. */
  readonly on: readonly number[];
}

export interface ProblemFile {
  readonly format: typeof PROBLEM_FORMAT;
  readonly name?: string;
  readonly field?: FieldFile;
  readonly law?: LawFile;
  readonly generators: readonly (readonly number[])[];
  readonly tau?: readonly TauEntry[];
  readonly shape?: readonly ShapeEntry[];
  readonly assumed?: readonly AssumedFile[];
  /** Assumes the conditions 2Aa, 2Ab, 3A, 4A and 5A. For the Monster law only. */
  readonly majorana?: boolean;
}

export type SettingFile = Pick<ProblemFile, 'field' | 'law'>;
