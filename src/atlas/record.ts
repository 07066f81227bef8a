// What the atlas says of one shape. Everything is over Q, for the Monster law, with the stabiliser rule. Axes count from 1.

import type { PublishedAnswer } from '../catalog/paper';
import type { Source } from '../catalog/sources';
import type { FormKind } from '../core/algebra/analysis/analysis';
import type { Signature } from '../core/exact/signature';
import type { Origin } from '../core/family/family';
import type { Outcome } from '../core/survey/outcome';
import type { ProblemFile } from '../formats/problem/problemFile';

export type Collection = 'Norton-Sakuma' | 'paper' | 'census' | 'three-generated' | 'larger';

/** A group acting on axes, with its τ-map. */
export interface AtlasAction {
  /** The number of axes, the order of the group, and a letter that tells apart those that share both: "15.60.a". */
  readonly id: string;
  readonly group: string;
  /** What other sources call the group. */
  readonly otherNames: readonly string[];
  readonly order: number;
  /** The lengths of the orbits, such as "6+3". */
  readonly axes: string;
  readonly collections: readonly Collection[];
  /** Equal for isomorphic actions. */
  readonly key: string;
  /** The first places of a label, each with a pair of axes that has that type, and the types that it can have. */
  readonly choices: readonly { readonly pair: readonly [number, number]; readonly types: readonly string[] }[];
  readonly generators: ProblemFile['generators'];
  readonly tau: NonNullable<ProblemFile['tau']>;
}

/** The traces of the first powers of the operator K with tr ad(xK)ad(y) = tr ad(xy), modulo a prime. */
export interface TraceInvariant {
  readonly prime: number;
  readonly traces: readonly number[];
}

export interface AlgebraInvariants {
  readonly primitive: boolean;
  /** For an axis of each orbit, the dimensions for the eigenvalues 1, 0, 1/4 and 1/32. */
  readonly eigenspaces: readonly { readonly orbit: number; readonly dimensions: readonly number[] }[];
  readonly signature?: Signature;
  /** Absent if there is no identity. Its length is absent if there is no form. */
  readonly identity?: { readonly length?: string };
  /** Absent if K is not defined modulo the prime, and for a very large algebra. */
  readonly traceOperator?: TraceInvariant;
}

/** Each figure is a lower bound unless it is marked complete. */
export interface RecordedSymmetries {
  readonly order: number | string;
  readonly name?: string;
  readonly isGroupComplete: boolean;
  readonly axes: number;
  readonly areAxesComplete: boolean;
}

export interface RecordedFamily extends Partial<Pick<Origin, 'method' | 'parameters'>> {
  /** These two are of the general member. */
  readonly form: FormKind;
  readonly primitive: boolean;
  /** A value of t whose member is positive definite. */
  readonly definiteAt?: string;
}

/** Another record's shape lies on a closed set of axes here, which generates a subalgebra of at least this dimension. */
export interface Inclusion {
  readonly id: string;
  readonly dimension: number;
}

/** In seconds of the processor that wrote the record. */
export interface Effort {
  /** Of the longest run, as is `multiplyAdds`. */
  readonly seconds: number;
  readonly multiplyAdds?: number;
  /** The limits at which the searches for a proof and for symmetries gave up. */
  readonly proof?: number;
  readonly symmetries?: number;
  /** Of the search for a family with a form, whatever it found. */
  readonly form?: number;
}

export interface PublishedRecord extends PublishedAnswer {
  /** What the source calls the shape. */
  readonly label: string;
  readonly source: Source;
  readonly symmetries?: {
    readonly name: string;
    readonly order: number;
    readonly axes: number;
    readonly source: Source;
  };
}

export interface Finding extends Omit<Outcome, 'seconds'> {
  /** The primes that agree on the dimension or the collapse. */
  readonly primes?: readonly number[];
  /** A closed set of axes that collapses already. */
  readonly collapsesOn?: readonly number[];
  /** The record of the shape on that set, if the collapse was deduced from that record and not from a run. */
  readonly collapsesAs?: string;
  readonly invariants?: AlgebraInvariants;
  readonly symmetries?: RecordedSymmetries;
  readonly family?: RecordedFamily;
  /** The record whose algebra has the subalgebra that was deformed to the family. It is built first in a rebuild. */
  readonly deformedFrom?: string;
  /** A family with a Frobenius form, which a run with the option `form` finds. */
  readonly familyWithForm?: RecordedFamily & { readonly dimension: number };
  /** The record whose algebra has a subalgebra of this shape, of dimension `lowerBound`. */
  readonly lowerBoundIn?: string;
  /** The records whose algebras are proved isomorphic to this one. */
  readonly isomorphic?: readonly string[];
  /** The shapes on closed sets of its axes, less those that follow from the `contains` of another one in the list. */
  readonly contains?: readonly Inclusion[];
  /** For a collapse on a closed set, the effort of the first shape that was seen to collapse there. */
  readonly effort?: Effort;
  readonly published?: PublishedRecord;
}

export interface AtlasEntry extends Finding {
  /** That of the action, a dot, and the label: "15.60.a.3A2B". */
  readonly id: string;
  readonly label: string;
  readonly action: AtlasAction;
}
