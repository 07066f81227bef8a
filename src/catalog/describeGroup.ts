import { involutionClasses } from '../core/group/involutions';
import { cycleText } from '../core/group/permutation';
import type { ShapeRules } from '../core/shape/admissible';
import { groupOf, miyamotoGroup } from '../core/shape/axes';
import { canonicalAction } from '../core/shape/canonical';
import type { AxisAction } from '../core/shape/problem';
import { Shapes } from '../core/shape/shapes';
import { tauMapClasses } from '../core/shape/tauClasses';
import { classUnions, unionAction, type Union } from '../core/shape/unions';
import { listSubgroups, type ListedSubgroup } from '../formats/group/stabilisers';
import { checkedSetting } from '../formats/law/parseLaw';
import {
  actionFile,
  checkOptions,
  countOf,
  describeAction,
  describeTauMap,
  type ActionDescription,
  type Count,
  type DescribeOptions,
} from '../formats/problem/groupShapes';
import type { SettingFile } from '../formats/problem/problemFile';
import { describeLaw } from '../formats/law/lawDescription';
import { resolveSetting } from '../formats/law/resolveSetting';
import { poseAction, type NamedAction } from './pose';
import { readGeneratedGroup } from './readGroup';

export interface GroupOptions extends DescribeOptions, SettingFile {
  /** Describe this union only, whether or not it generates the group. Classes count from 1. */
  readonly classes?: readonly number[];
  /** List the subgroups too, for actions on their cosets. */
  readonly subgroups?: boolean;
}

interface UnionDescription {
  /** Places in `involutions`, counted from 1. */
  readonly classes: readonly number[];
  readonly axes: string;
}

export interface GroupDescription {
  readonly name?: string;
  readonly order: Count;
  /** How the text was understood, where that was a choice; and what the law's list of algebras leaves out. */
  readonly notes: readonly string[];
  readonly involutions: readonly { readonly representative: string; readonly size: Count }[];
  /** The `order` of each is that of the group divided by `kernelOrder`. Its first τ-map is the involutions' own. */
  readonly actions: readonly (UnionDescription & ActionDescription & { readonly kernelOrder: Count })[];
  /** The other unions. */
  readonly omitted: readonly (UnionDescription & { readonly reason: string })[];
  /** Present if they are asked for. */
  readonly subgroups?: readonly ListedSubgroup[];
}

/** The action itself, and then the other classes of τ-maps for its group. */
function withOtherTauMaps(own: AxisAction, rules: ShapeRules, { allTauMaps }: DescribeOptions): AxisAction[] {
  const classes = tauMapClasses(own.degree, own.generators, rules, { generatingOnly: !allTauMaps });
  const { order } = miyamotoGroup(own);
  const alike = classes.filter(({ miyamotoOrder }) => miyamotoOrder === order);
  const key = alike.length > 1 ? canonicalAction(own).key : undefined;
  const same = alike.find(({ action }) => key === undefined || canonicalAction(action).key === key);
  return [own, ...classes.filter((found) => found !== same).map(({ action }) => action)];
}

/** What `axial shapes --group` prints: the admissible unions of classes of involutions that generate the group. */
export function describeGroup(text: string, options: GroupOptions = {}): GroupDescription {
  const settingFile = checkedSetting(options);
  checkOptions(settingFile, options);
  const setting = resolveSetting(settingFile);
  const { name, group, generators, notes } = readGeneratedGroup(text);
  const subgroups = options.subgroups ? listSubgroups(group) : undefined;
  const classes = involutionClasses(group);
  const headingOf = (chosen: readonly number[]) => ({
    classes: chosen.map((k) => k + 1),
    axes: chosen.map((k) => classes[k].size).join('+'),
  });

  function describeUnion(chosen: readonly number[]) {
    const { action, kernelOrder, involutions } = unionAction(group, classes, chosen, setting);
    return {
      ...headingOf(chosen),
      order: countOf(groupOf(action).order),
      kernelOrder: countOf(kernelOrder),
      generators: actionFile(action).generators,
      axisInvolutions: involutions.map(cycleText),
      tauMaps: withOtherTauMaps(action, setting, options).map((one) =>
        describeTauMap(new Shapes(one, setting.algebras), setting, options, { generators, involutions }),
      ),
    };
  }

  const unions = options.classes ? [] : classUnions(group, classes, setting);
  function reasonToOmit(union: Union): string | undefined {
    if (union.status === 'refused') return union.reason;
    if (!union.generates) return 'These involutions do not generate the group.';
    if (union.status === 'admissible') return undefined;
    return `Isomorphic to the action on ${classesText(headingOf(unions[union.to].classes).classes)}.`;
  }
  const omitted = unions.flatMap((union) => {
    const reason = reasonToOmit(union);
    return reason ? [{ ...headingOf(union.classes), reason }] : [];
  });
  const actions = options.classes
    ? [describeUnion(options.classes.map((k) => k - 1))]
    : unions.filter((union) => !reasonToOmit(union)).map((union) => describeUnion(union.classes));
  return {
    ...(name !== undefined && { name }),
    order: countOf(group.order),
    notes: [...notes, ...describeLaw(settingFile).notes],
    involutions: classes.map(({ representative, size }) => ({
      representative: cycleText(representative),
      size: countOf(size),
    })),
    actions,
    omitted,
    ...(subgroups && { subgroups }),
  };
}

/** What `axial shapes --group` prints with `--axes` or `--cosets`. */
export function describeNamedAction(named: NamedAction, options: DescribeOptions): ActionDescription {
  const { action, notes, generators, involutions } = poseAction(named);
  const description = describeAction(action, options, { generators, involutions });
  return {
    ...description,
    ...(notes.length > 0 && { notes: [...notes, ...(description.notes ?? [])] }),
    ...(involutions && { axisInvolutions: involutions.map(cycleText) }),
  };
}

export const classesText = (classes: readonly number[]) =>
  `${classes.length === 1 ? 'class' : 'classes'} ${classes.join(', ')}`;
