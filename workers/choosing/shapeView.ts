/** What the page is told about an action and its shapes, as plain data. Axes count from 0, except in files. */
import type { Source } from '../../src/catalog/sources';
import type { FormKind } from '../../src/core/algebra/analysis/analysis';
import type { Outcome } from '../../src/core/survey/outcome';
import type { Axes } from '../../src/formats/link/selection';
import type { ProblemFile, SettingFile, ShapeEntry } from '../../src/formats/problem/problemFile';

/** An action with its law: all that the shape graph depends on. */
export interface GraphSource {
  readonly axes: { readonly id: string } | Axes;
  readonly setting: SettingFile;
}

export interface ComponentChoice {
  readonly label: string;
  /** One for each vertex of the component. */
  readonly types: readonly string[];
  /** Enough to single this choice out. */
  readonly entries: readonly ShapeEntry[];
}

export interface GraphView {
  readonly degree: number;
  readonly axisOrbits: readonly (readonly number[])[];
  readonly vertices: readonly {
    readonly pair: readonly [number, number];
    /** The number of pairs in the orbit. */
    readonly size: number;
    /** The number of axes in the subalgebra that a pair generates. */
    readonly axes: number;
    readonly component: number;
  }[];
  readonly edges: readonly (readonly [from: number, to: number])[];
  readonly components: readonly {
    readonly vertices: readonly number[];
    readonly choices: readonly ComponentChoice[];
  }[];
  /** The sets of free components that a symmetry of the axes permutes. */
  readonly equivalent: readonly (readonly number[])[];
  /** Entry a · degree + b is the vertex of the pair {a, b}. */
  readonly vertexOfPair: Int32Array;
}

/** A row of the paper's table. A dimension of 0 is a collapse, and null an open case. */
export interface PaperRow {
  readonly label: string;
  readonly dimension: number | null;
  readonly m?: number;
  readonly form?: FormKind;
  /** Where the figure comes from, if not from the paper's table. */
  readonly source?: Source;
  /** For an open case, what a run of this version is known to give. */
  readonly ours?: Outcome;
}

export interface ListedShape {
  /** The index of the choice made in each component. */
  readonly choice: readonly number[];
  readonly label: string;
  readonly paper?: PaperRow;
}

export interface ShapeView extends ListedShape {
  /** With every component filled in. */
  readonly problem: ProblemFile;
  /** The shape that stands for this one in the list. */
  readonly representative: ListedShape;
}

export interface ShapePage {
  /** Up to equivalence; absent if they cannot be counted quickly. */
  readonly count?: bigint;
  readonly shapes: readonly ListedShape[];
  readonly hasMore: boolean;
}

/** What a heading needs to say about a problem. */
export interface ProblemSummary {
  readonly orbitSizes: readonly number[];
  readonly label: string;
  readonly eigenvalues: readonly string[];
  /** Present if it has the Monster law over Q and no assumptions, and is isomorphic to a row of the table. */
  readonly paper?: PaperRow;
}
