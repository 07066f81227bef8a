import type { CheckedAlgebra } from '../../core/algebra/checkedAlgebra';
import { fieldName } from '../../core/field/scalars';
import { orbitSizes } from '../../core/group/orbits';
import { membersOf, setOf } from '../../core/law/fusionLaw';
import { miyamotoGroup } from '../../core/shape/axes';
import { observedLaw } from '../../core/study/properties/eigenspaces';
import type { Saved } from '../algebra/algebraFile';
import { descriptionOf } from '../grounds/parent';
import { lawName } from '../law/lawDescription';
import { lawText } from '../law/settingText';
import { basisText } from '../study/termsText';
import { listed } from '../text/phrases';
import * as say from './description';
import { finding, type Description } from './description';

/** An algebra that comes with a law and a group. Its Miyamoto maps and its shape are for those, and not for its least law. */
export function describeResult(saved: Saved, checked: CheckedAlgebra<unknown>): Description {
  const { problem, algebra, analysis } = checked;
  const { field } = problem.law;
  const present = [...problem.law.eigenvalues.keys()].filter((i) =>
    analysis.eigenspaces.some(({ dimensions }) => dimensions[i] > 0),
  );
  const values = present.map((i) => problem.law.eigenvalues[i]);
  const eigenvalues = values.map((x) => field.format(x));
  const observed = observedLaw(checked);
  const table = present.map((i) => present.map((j) => setOf(membersOf(observed[i][j]).map((k) => present.indexOf(k)))));
  const { law: given = 'monster' } = saved.problem;
  const isNamed = typeof given === 'string' || !('table' in given);
  const title = isNamed ? `the ${lawText(saved.problem)} law` : 'the law of the file';
  const law = say.lawFacts({ field, eigenvalues: values, table }, isNamed ? lawName(given) : null);

  const group = miyamotoGroup(problem.action);
  const orbits = orbitSizes(problem.action.degree, group.generators);
  const { groupOrder, groupName, text: groupText } = say.groupFacts(group);
  const shape = say.shapeFacts(saved.problem, `${title} and the group of the file`);
  const form = analysis.frobenius ? say.formFacts(analysis.frobenius) : null;
  const wide = analysis.eigenspaces.find(({ dimensions }) => dimensions[0] > 1);
  return {
    format: 'axial-description/1',
    field: fieldName(field),
    dimension: algebra.dimension,
    basis: algebra.words.map((_, k) => basisText(algebra.words, k)),
    origin: saved.construction.certificate.derivedAs ? descriptionOf(saved) : null,
    generates: true,
    generatedDimension: algebra.dimension,
    eigenvalues,
    eigenspaces: analysis.eigenspaces.map(({ axis, dimensions }) => ({
      axes: [`a${axis + 1}`],
      dimensions: present.map((i) => dimensions[i]),
    })),
    primitive: analysis.primitive,
    law,
    forms: null,
    form,
    axes: problem.action.degree,
    orbits,
    groupOrder,
    groupName,
    shape: shape.label,
    problem: saved.problem,
    findings: [
      { topic: 'Eigenvalues', text: `Each axis is semisimple. The eigenvalues are ${listed(eigenvalues)}.` },
      finding(
        'Primitivity',
        wide && `The axis a${wide.axis + 1} is not primitive: its 1-eigenspace has dimension ${wide.dimensions[0]}.`,
        'Every axis is primitive.',
      ),
      { topic: 'Law', text: `The axes obey ${title}.` },
      { topic: 'Grading', text: `${say.gradingText(law, eigenvalues)} The Miyamoto maps are those of ${title}.` },
      { topic: 'Generation', text: 'The axes generate the algebra.' },
      form
        ? {
            topic: 'Forms',
            text: `A Frobenius form that is ${form.normalised ? '1' : 'non-zero'} on every axis ${say.formText(form)}. Others were not counted.`,
          }
        : {
            topic: 'Forms',
            text: 'No Frobenius form is non-zero on every axis. Others were not counted.',
            fails: true,
          },
      { topic: 'Closure', text: say.closureText(orbits) },
      { topic: 'Group', text: groupText },
      { topic: 'Shape', text: shape.text },
    ],
  };
}
