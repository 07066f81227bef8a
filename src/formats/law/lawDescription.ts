import type { Field } from '../../core/field/field';
import { membersOf, usefulRules, type EigenvalueSet } from '../../core/law/fusionLaw';
import { finestGrading, gradingGroupName, type AbstractGrading } from '../../core/law/grading';
import { fieldName } from '../../core/field/scalars';
import type { Structure } from '../../core/law/structure';
import type { CustomLawFile, LawFile, SettingFile, TwoGeneratedFile } from '../problem/problemFile';
import { resolveSetting } from './resolveSetting';
import { writeStructure } from '../problem/structureFile';

export { parseLaw } from './parseLaw';

export interface GradingDescription extends AbstractGrading {
  /** Such as "Z2 × Z2". */
  readonly group: string;
}

/** A law as plain data for display. Every eigenvalue is given as its text. */
export interface LawDescription {
  /** Such as "Monster" or "J(1/3)". */
  readonly name: string;
  /** Such as "Q", "F337" or "Q(eta)". */
  readonly field: string;
  readonly eigenvalues: readonly string[];
  readonly table: readonly (readonly (readonly string[])[])[];
  readonly finestGrading: GradingDescription;
  /** The one in use. characters[k][i] is the scalar by which τ(χ_k) acts on eigenvalue i. */
  readonly grading: GradingDescription & { readonly characters: readonly (readonly string[])[] };
  readonly usefulRules: readonly Readonly<Record<'left' | 'right' | 'result', readonly string[]>>[];
  readonly algebras: readonly {
    readonly type: string;
    readonly dimension: number;
    readonly axes: number;
    readonly symmetric: boolean;
    /** The other types that pairs of its axes generate. */
    readonly contains: readonly string[];
  }[];
  /** Known algebras that give no shapes of their own, since the type `of` stands for its quotients too. */
  readonly quotients: readonly {
    readonly type: string;
    readonly dimension: number;
    readonly axes: number;
    readonly of: string;
  }[];
  /** False only for the Monster law in characteristic 0, whose 2-generated algebras are classified. */
  readonly relativeToList: boolean;
  /** Sentences to show with the law. */
  readonly notes: readonly string[];
}

export function lawName(law: LawFile = 'monster'): string {
  if (law === 'monster') return 'Monster';
  if ('jordan' in law) return `J(${law.jordan})`;
  return 'ising' in law ? `Φ(${law.ising.join(', ')})` : law.name || 'Custom law';
}

const named = ({ orders, degrees }: AbstractGrading) => ({ group: gradingGroupName(orders), orders, degrees });

/** The warning that the list of 2-generated algebras may be incomplete. The Monster law in characteristic 0 needs none. */
export function listNoteOf(file: SettingFile): string | undefined {
  const { law, algebras } = resolveSetting(file);
  const { law: given = 'monster' } = file;
  const eigenvalues = law.eigenvalues.map((x) => law.field.format(x)).join();
  const isMonster = given === 'monster' || ('ising' in given && eigenvalues === '1,0,1/4,1/32');
  if (isMonster && law.field.characteristic === 0) return undefined;
  const types = algebras.map(({ type }) => type).join(', ') || 'none';
  return `Shapes are relative to this list of 2-generated algebras: ${types}. The law may have others.`;
}

export function describeLaw(file: SettingFile): LawDescription {
  const { law, algebras, quotients = [], notes } = resolveSetting(file);
  const { field } = law;
  const { law: given = 'monster' } = file;
  const formatted = law.eigenvalues.map((x) => field.format(x));
  const eigenvalues = typeof given === 'object' && 'eigenvalues' in given ? given.eigenvalues : formatted;
  const texts = (set: EigenvalueSet) => membersOf(set).map((i) => eigenvalues[i]);
  const relative = listNoteOf(file);
  return {
    name: lawName(given),
    field: fieldName(field),
    eigenvalues,
    table: law.table.map((row) => row.map(texts)),
    finestGrading: named(finestGrading(law.table)),
    grading: { ...named(law.grading), characters: law.grading.characters.map((c) => c.map((x) => field.format(x))) },
    usefulRules: usefulRules(law).map(({ left, right, result }) => ({
      left: texts(left),
      right: texts(right),
      result: texts(result),
    })),
    algebras: algebras.map(({ type, dimension, tau, symmetric, pairs }) => {
      const inside = new Set(pairs.flat().map((pair) => pair?.type));
      const contains = algebras.map((other) => other.type).filter((other) => other !== type && inside.has(other));
      return { type, dimension, axes: tau.length, symmetric, contains };
    }),
    quotients: quotients.map(({ algebra: { type, dimension, tau }, of }) => ({
      type,
      dimension,
      axes: tau.length,
      of: of.type,
    })),
    relativeToList: relative !== undefined,
    notes: relative ? [relative, ...notes] : notes,
  };
}

/** The first two axes are the generators. */
export function twoGeneratedFile<T>(field: Field<T>, type: string, structure: Structure<T>): TwoGeneratedFile {
  const { dimension, axes, products } = writeStructure(field, structure);
  return { type, dimension, axes: axes.slice(0, 2), products };
}

/** Any law written out in full, as a start for one's own. */
export function spellOutLaw(file: SettingFile): CustomLawFile {
  if (typeof file.law === 'object' && 'eigenvalues' in file.law) return file.law;
  const { name, eigenvalues, table } = describeLaw(file);
  const { law, algebras } = resolveSetting(file);
  const written = algebras.map((algebra) => twoGeneratedFile(law.field, algebra.type, algebra));
  return { name, eigenvalues, table, algebras: written };
}
