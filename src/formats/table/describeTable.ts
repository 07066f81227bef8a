import { describeForm } from '../../core/algebra/analysis/analyse';
import type { OnProgress } from '../../core/algebra/analysis/analysis';
import { fieldName } from '../../core/field/scalars';
import { orbitSizes } from '../../core/group/orbits';
import { gradingGroupName } from '../../core/law/grading';
import { allEigenvalues } from '../../core/study/bare/leastLaw';
import { lawName } from '../law/lawDescription';
import { lawText } from '../law/settingText';
import { listed, someOf } from '../text/phrases';
import { analysed } from './analysed';
import type { BareTable } from './bareTable';
import * as say from './description';
import { finding, type Description, type TopicSummary } from './description';
import { hasOnlyOneAndZero, nearestKnownLaw } from './knownLaw';
import { problemOfTable } from './shapeOfTable';
import { FORMS_TOO_HARD, GROUP_TOO_LARGE } from './studiedTable';
import * as why from './witnesses';

type Part<Key extends keyof Description> = Pick<Description, Key | 'findings'>;

function eigenspacePart(table: BareTable): Part<'eigenvalues' | 'eigenspaces' | 'primitive'> {
  const { classes, given } = analysed(table);
  const { field } = given;
  const values = allEigenvalues(field, classes);
  const eigenvalues = values.map((x) => field.format(x));
  const axes = Array.from({ length: given.axes.rows }, (_, x) => why.axisText(table, x));
  const eigenspaces = classes.map(({ axes: members, spectrum }) => ({
    axes: members.map((x) => axes[x]),
    dimensions: values.map((x) => spectrum.eigenvalues.find(({ value }) => field.equals(value, x))?.basis.rows ?? 0),
  }));
  if (axes.length === 0)
    return { eigenvalues, eigenspaces, primitive: null, findings: [finding('Axes', why.whyNoLaw(table), '')] };
  const imprimitive = why.whyNotPrimitive(table);
  const findings = [
    finding('Axes', undefined, `The given ${axes.length > 1 ? 'axes are' : 'axis is'} ${someOf(axes)}.`),
    finding(
      'Eigenvalues',
      why.whyNotSemisimple(table),
      `Each is semisimple. The eigenvalues are ${listed(eigenvalues)}.`,
    ),
    finding('Primitivity', imprimitive, 'Every axis is primitive.'),
  ];
  return { eigenvalues, eigenspaces, primitive: !imprimitive, findings };
}

function lawPart(table: BareTable, eigenvalues: readonly string[]): Part<'law'> {
  const { law: least, classes } = analysed(table);
  if (!least) {
    const text = why.whyNotSemisimple(table)
      ? 'So the axes have no fusion law, and no Miyamoto maps.'
      : why.whyNoLaw(table);
    return { law: null, findings: classes.length > 0 ? [finding('Law', text, '')] : [] };
  }
  const known = nearestKnownLaw(table.field, least);
  const isAssociative = hasOnlyOneAndZero(least);
  const title = isAssociative ? 'associative' : known && lawText({ law: known.file });
  const law = say.lawFacts(least, known?.isObeyed ? (isAssociative ? title! : lawName(known.file)) : null);
  const text = !known
    ? 'The least law that the axes obey is none of the known ones.'
    : known.isObeyed
      ? `The axes obey the ${title} law.`
      : `The axes do not obey the ${title} law: ${why.whyNotObeyed(table, known.law)}`;
  const used = gradingGroupName(least.grading.orders);
  const coarser =
    used === law.finestGrading.group
      ? ''
      : ` For Miyamoto maps over ${fieldName(least.field)} it is coarsened to ${used}.`;
  return {
    law,
    findings: [
      { topic: 'Law', text, ...(known && !known.isObeyed && { fails: true }) },
      { topic: 'Grading', text: say.gradingText(law, eigenvalues) + coarser },
    ],
  };
}

function formPart(table: BareTable, onProgress?: OnProgress): Part<'forms' | 'form'> {
  const algebra = analysed(table);
  const forms = algebra.forms(onProgress);
  if (!forms) return { forms: null, form: null, findings: [{ topic: 'Forms', text: FORMS_TOO_HARD }] };
  const { basis, chosen, areFixedByAxes } = forms;
  if (basis.length === 0)
    return { forms: 0, form: null, findings: [finding('Forms', 'There is no Frobenius form but 0.', '')] };
  const vanishing = why.whyNoFormOnAxes(table);
  const isOnAxes = algebra.given.axes.rows > 0 && !vanishing;
  const described = chosen && describeForm(algebra.given, chosen);
  const form = described ? say.formFacts({ ...described, normalised: isOnAxes && described.normalised }) : null;
  const which = !isOnAxes
    ? 'With its first non-zero entry 1, it'
    : !form!.normalised
      ? 'None is 1 on every axis. The one taken here is non-zero on each, and'
      : areFixedByAxes
        ? 'The one that is 1 on every axis'
        : 'Many are 1 on every axis. The one taken here';
  const text = [
    basis.length === 1
      ? 'There is one Frobenius form, up to a scalar.'
      : `The Frobenius forms make a space of dimension ${basis.length}.`,
    vanishing,
    form && `${which} ${say.formText(form)}.`,
  ];
  return {
    forms: basis.length,
    form,
    findings: [{ topic: 'Forms', text: text.filter(Boolean).join(' '), ...(vanishing && { fails: true }) }],
  };
}

function closurePart(table: BareTable): Part<'axes' | 'orbits' | 'groupOrder' | 'groupName' | 'shape' | 'problem'> {
  const algebra = analysed(table);
  const { closure } = algebra;
  if (!closure?.closes) {
    const findings = closure ? [finding('Closure', why.whyNotClosed(table), '')] : [];
    return { axes: null, orbits: null, groupOrder: null, groupName: null, shape: null, problem: null, findings };
  }
  const orbits = orbitSizes(closure.action.degree, closure.action.generators);
  const found = algebra.group();
  const group = found && say.groupFacts(found.group);
  const kernel = found?.onAxes ? '' : ' It is not faithful on the axes.';
  const posed = problemOfTable(table);
  const problem = typeof posed === 'string' ? null : posed.file;
  const isOwnLaw = typeof problem?.law === 'object' && 'table' in problem.law;
  const shape =
    problem &&
    say.shapeFacts(
      problem,
      isOwnLaw ? 'a law whose 2-generated algebras are just those that occur' : `the ${lawText(problem)} law`,
    );
  const findings: TopicSummary[] = [
    { topic: 'Closure', text: say.closureText(orbits) },
    { topic: 'Group', text: group ? group.text + kernel : GROUP_TOO_LARGE },
    { topic: 'Shape', text: shape ? shape.text : (posed as string) },
  ];
  const { groupOrder = null, groupName = null } = group ?? {};
  return { axes: closure.action.degree, orbits, groupOrder, groupName, shape: shape?.label ?? null, problem, findings };
}

export function describeTable(table: BareTable, onProgress?: OnProgress): Description {
  const algebra = analysed(table, onProgress);
  const eigenspaces = eigenspacePart(table);
  const law = lawPart(table, eigenspaces.eigenvalues);
  onProgress?.('the subalgebra of the axes', 0);
  const { rank, free } = algebra.generated();
  const generation = finding('Generation', why.whyNotGenerated(table), 'The axes generate the algebra.');
  const forms = formPart(table, onProgress);
  onProgress?.('the shape', 0);
  const closure = closurePart(table);
  return {
    format: 'axial-description/1',
    field: fieldName(algebra.table.field),
    dimension: table.names.length,
    basis: table.names,
    origin: table.origin ?? null,
    generates: free.length === 0,
    generatedDimension: rank,
    ...eigenspaces,
    ...law,
    ...forms,
    ...closure,
    findings: [eigenspaces.findings, law.findings, rank > 0 ? generation : [], forms.findings, closure.findings].flat(),
  };
}
