import { useState } from 'react';
import { CoreWorker } from '../../../../workers/client';
import type { StudyStep } from '../../../../workers/results/studySteps';
import type { SymmetriesFound } from '../../../../workers/results/symmetries';
import { cycleText } from '../../../core/group/permutation';
import { axesSentence, orbitKind, rangesText } from '../../../formats/study/sentences';
import { Busy } from '../../design/Busy';
import { Button } from '../../design/Button';
import { Choices } from '../../design/Choices';
import { Disclosure } from '../../design/Disclosure';
import { download, fileName } from '../../design/download';
import { Notice } from '../../design/Notice';
import { Pending } from '../../design/Pending';
import { Table } from '../../design/Table';
import { useAnswer } from '../../design/useAnswer';
import { useTabMemory } from '../../state/kept';
import { useOperation } from '../../state/useOperation';
import { groupTex, scalarTex } from '../../notation/notation';
import { Tex } from '../../notation/Tex';
import { VectorList } from '../shared/Combination';
import { NotComputedNote, openDerived } from '../shared/OpenDerived';
import { stepText } from '../shared/stepText';
import { subjectOf, type AnyStudy } from '../study';
import { basisTex } from '../terms';
import { keep } from '../../library/keep';
import { showResult } from '../../result/resultOnShow';

/** A thread of its own, so that the other questions need not wait. */
const searcher = new CoreWorker();

interface Props {
  study: AnyStudy;
  report: SymmetriesFound;
}

function Orbits({ report: { orbits, eigenvalues } }: Pick<Props, 'report'>) {
  return (
    <Table
      className="orbits"
      caption="The orbits of the given group on the axes, with the dimensions of their eigenspaces"
    >
      <thead>
        <tr>
          <th scope="col">Axes</th>
          <th scope="col">Kind</th>
          {eigenvalues.map((value) => (
            <th key={value} scope="col" className="number">
              <Tex tex={scalarTex(value)} spoken={value} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {orbits.map((orbit) => (
          <tr key={orbit.axes[0]}>
            <th scope="row">{rangesText(orbit.axes)}</th>
            <td>{orbitKind(orbit)}</td>
            {orbit.dimensions.map((dimension, k) => (
              <td key={k} className="number">
                {dimension}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function Generators({ study, report: { generators } }: Props) {
  const [chosen, setChosen] = useState(generators.length - 1);
  const { permutation, matrix } = generators[chosen];
  const options = generators.map(({ given }, value) => ({
    value,
    name: `g${value + 1}${given ? '' : ', new'}`,
    label: <Tex tex={`g_{${value + 1}}${given ? '' : '\\text{ (new)}'}`} />,
  }));
  return (
    <>
      <Choices legend="Generator" value={chosen} onChange={setChosen} options={options} />
      <p className="witness small">
        On the axes it is <code>{cycleText(permutation.map((x) => x - 1))}</code>. The rows of its matrix are:
      </p>
      <VectorList
        key={chosen}
        study={study}
        name={(k) => `${basisTex(study.algebra.words, k)}^{g_{${chosen + 1}}}`}
        vectors={matrix}
      />
    </>
  );
}

function Actions({ study, report }: Props) {
  const { key, result } = study;
  const task = useOperation();
  const [refusal, setRefusal] = useState<string>();
  const open = () =>
    task.start(async (signal) => {
      const own = await searcher.call('symmetries', 'enlarge', { key, subject: subjectOf(study) }, { signal });
      if (own.status !== 'computed') return setRefusal(own.reason);
      if (result) return openDerived(own.result);
      void keep(own.result);
      showResult(own.result);
    });
  const save = () => download(fileName(`${result?.problem.name ?? ''} symmetries`, 'json'), report.file);
  const hasMoreAxes = report.axes > report.givenAxes;
  return (
    <>
      <div className="row">
        {(hasMoreAxes || report.groupOrder !== report.givenGroupOrder) && (
          <Button disabled={task.busy} onClick={open}>
            {hasMoreAxes ? `Open it on all ${report.axes} axes` : 'Open it with the larger group'}
          </Button>
        )}
        <Button onClick={save}>Save the axes and matrices</Button>
        {task.busy && <Busy onCancel={task.cancel}>Finding and checking the shape…</Busy>}
      </div>
      {refusal && <NotComputedNote reason={refusal} />}
      {task.failure && <Notice tone="error">{task.failure}</Notice>}
    </>
  );
}

export default function Symmetries({ study }: { study: AnyStudy }) {
  const [step, setStep] = useState<StudyStep>();
  const [report, setReport] = useTabMemory<SymmetriesFound>('symmetries');
  const answer = useAnswer(report ? undefined : study.key, async (key, signal) =>
    setReport(
      await searcher.call('symmetries', 'find', { key, subject: subjectOf(study) }, { signal, onEvent: setStep }),
    ),
  );
  if (!report) return <Pending answer={answer}>{stepText(step)}</Pending>;
  const { groupName, groupOrder, givenGroupOrder, givenAxes, newAxes, complete } = report;
  return (
    <>
      <p role="status">
        The automorphisms found form {groupName ? <Tex tex={groupTex(groupName)} spoken={groupName} /> : 'a group'}, of
        order {BigInt(groupOrder).toLocaleString('en')}.{' '}
        {groupOrder === givenGroupOrder
          ? 'That is the given group.'
          : `The given group has order ${BigInt(givenGroupOrder).toLocaleString('en')}.`}{' '}
        {axesSentence(report)}
      </p>
      <Notice tone={complete.axes ? 'good' : undefined}>{report.statements.join(' ')}</Notice>
      <Orbits report={report} />
      {newAxes.length > 0 && (
        <Disclosure title="The new axes">
          <VectorList study={study} name={(k) => `a_{${givenAxes + k + 1}}`} vectors={newAxes} />
        </Disclosure>
      )}
      <Disclosure title="Generators of the group">
        <Generators study={study} report={report} />
      </Disclosure>
      <Actions study={study} report={report} />
    </>
  );
}
