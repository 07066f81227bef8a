// What `axial describe` says of an algebra.

import { kindOf } from '../../core/algebra/analysis/analyse';
import type { FormKind, FrobeniusForm } from '../../core/algebra/analysis/analysis';
import type { PermutationGroup } from '../../core/group/permutationGroup';
import type { FusionLaw } from '../../core/law/fusionLaw';
import { finestGrading, gradingGroupName } from '../../core/law/grading';
import { groupName } from '../../core/study/symmetry/group/groupName';
import type { GradingDescription } from '../law/lawDescription';
import { columns, fusionLines } from '../law/lawReport';
import { countOf, type Count } from '../problem/groupShapes';
import type { ProblemFile } from '../problem/problemFile';
import { shapeLabelOf } from '../problem/shapeLabel';
import { counted, listed, someOf } from '../text/phrases';
import { writtenLaw } from './knownLaw';

/** One topic in a sentence or two. Where a property fails, they name a witness. */
export interface TopicSummary {
  readonly topic:
    'Axes' | 'Eigenvalues' | 'Law' | 'Grading' | 'Primitivity' | 'Generation' | 'Forms' | 'Closure' | 'Group' | 'Shape';
  readonly text: string;
  readonly fails?: true;
}

/** Whatever does not exist, or was not computed, is null, and one of the findings says why. */
export interface Description {
  readonly format: 'axial-description/1';
  readonly field: string;
  readonly dimension: number;
  readonly basis: readonly string[];
  /** How it was made from another algebra. */
  readonly origin: string | null;
  /** Of all the axes, in the field. */
  readonly eigenvalues: readonly string[];
  /** For given axes that automorphisms take to each other, one dimension for each eigenvalue. */
  readonly eigenspaces: readonly { readonly axes: readonly string[]; readonly dimensions: readonly number[] }[];
  /** The least one that the axes obey, with the name of a known law that holds it. */
  readonly law: {
    readonly name: string | null;
    readonly table: readonly (readonly (readonly string[])[])[];
    readonly finestGrading: GradingDescription;
  } | null;
  readonly primitive: boolean | null;
  readonly generates: boolean;
  readonly generatedDimension: number;
  /** The dimension of the space of Frobenius forms. */
  readonly forms: number | null;
  /** The one that the calculator uses. */
  readonly form: ({ readonly kind: FormKind } & Omit<FrobeniusForm<unknown>, 'gram'>) | null;
  /** How many there are under the Miyamoto maps. */
  readonly axes: number | null;
  readonly orbits: readonly number[] | null;
  readonly groupOrder: Count | null;
  readonly groupName: string | null;
  readonly shape: string | null;
  /** It asks for the largest algebra of that shape. */
  readonly problem: ProblemFile | null;
  readonly findings: readonly TopicSummary[];
}

export const finding = (topic: TopicSummary['topic'], failure: string | undefined, otherwise: string): TopicSummary =>
  failure ? { topic, text: failure, fails: true } : { topic, text: otherwise };

export function lawFacts(
  least: Omit<FusionLaw<unknown>, 'grading'>,
  name: string | null,
): NonNullable<Description['law']> {
  const grading = finestGrading(least.table);
  const { table } = writtenLaw({ ...least, grading: { ...grading, characters: [] } });
  return { name, table, finestGrading: { group: gradingGroupName(grading.orders), ...grading } };
}

export function gradingText(
  { finestGrading: { group, orders, degrees } }: NonNullable<Description['law']>,
  eigenvalues: readonly string[],
): string {
  if (orders.length === 0) return 'The least law has no grading.';
  const degreeText = (degree: readonly number[]) => (orders.length === 1 ? `${degree[0]}` : `(${degree.join(', ')})`);
  const graded = eigenvalues.flatMap((value, i) =>
    degrees[i].some(Boolean) ? { value, degree: degreeText(degrees[i]) } : [],
  );
  const parts =
    group === 'Z2'
      ? `${listed(graded.map(({ value }) => value))} odd`
      : listed(graded.map(({ value, degree }) => `${value} in degree ${degree}`));
  return `The finest grading of the least law is by ${group}, with ${parts}.`;
}

export function formFacts(form: FrobeniusForm<unknown>): NonNullable<Description['form']> {
  const { normalised, radical, signature } = form;
  return { kind: kindOf(form), normalised, radical, ...(signature && { signature }) };
}

/** As a predicate: "is positive definite". */
export function formText({ kind, radical, signature }: NonNullable<Description['form']>): string {
  if (kind === 'pos') return 'is positive definite';
  const rest = radical > 0 ? `has a radical of dimension ${radical}` : 'has no radical';
  if (!signature) return rest;
  return `${kind === 'semi' ? 'is positive semidefinite' : `has the signature (${signature.positive}, ${signature.negative})`} and ${rest}`;
}

export function closureText(sizes: readonly number[]): string {
  const total = counted(
    sizes.reduce((sum, size) => sum + size),
    'axis',
    'axes',
  );
  return `Under the Miyamoto maps they close up to ${total}${sizes.length > 1 ? `, in orbits of ${sizes.join('+')}` : ''}.`;
}

export function groupFacts(group: PermutationGroup) {
  const name = groupName(group);
  const order = `order ${group.order.toLocaleString('en')}`;
  const text = group.order === 1n ? 'is trivial' : name ? `is ${name}, of ${order}` : `has ${order}`;
  return { groupOrder: countOf(group.order), groupName: name ?? null, text: `The Miyamoto group ${text}.` };
}

export function shapeFacts(problem: ProblemFile, lawName: string) {
  const label = shapeLabelOf(problem);
  const types = [...new Set(problem.shape!.map(({ type }) => type))];
  const pairs = types.length > 0 ? `, with pairs of type ${listed(types)}` : '';
  const text =
    label === 'forced'
      ? `For ${lawName}, this action has only one shape${pairs}.`
      : `For ${lawName}, the shape is ${label}.`;
  return { label, text };
}

export const TABLE_CLAIMS =
  'A bare table claims nothing. All that is said of it here is found exactly from its products.';

export function headlineOfDescription({ dimension, field, origin }: Description): string {
  return `A commutative algebra of dimension ${dimension} over ${field}${origin ? `: ${origin}` : ''}.`;
}

export function descriptionLines(description: Description): string[] {
  const { eigenvalues, eigenspaces, law, findings } = description;
  const dimensions = eigenspaces.map(({ axes, dimensions }) => [someOf(axes), ...dimensions.map(String)]);
  return [
    headlineOfDescription(description),
    '',
    ...columns(findings.map(({ topic, text }) => [topic, text])),
    ...(dimensions.length > 0
      ? ['', 'Dimensions of the eigenspaces', ...columns([['axes', ...eigenvalues], ...dimensions])]
      : []),
    ...(law ? ['', 'The least fusion law', ...fusionLines(eigenvalues, law.table)] : []),
  ];
}
