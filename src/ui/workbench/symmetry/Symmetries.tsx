import { useState } from 'react';
import { CoreWorker } from '../../../../workers/client';
import type { SymmetriesFound } from '../../../../workers/results/symmetries';
import { cycleText } from '../../../core/group/permutation';
import { axesSentence, orbitKind, rangesText } from '../../../formats/study/sentences';
import { Button } from '../../design/Button';
import { Choices } from '../../design/Choices';
import { Disclosure } from '../../design/Disclosure';
import { download, fileName } from '../../design/download';
import { Notice } from '../../design/Notice';
import { Pending } from '../../design/Pending';
import { TaskRow } from '../../design/TaskRow';
import { useAnswer } from '../../design/useAnswer';
import { DimensionTable } from '../../result/DimensionTable';
import { useTabMemory } from '../../state/kept';
import { useOperation } from '../../state/useOperation';
import { groupTex } from '../../notation/notation';
import { Tex } from '../../notation/Tex';
import { VectorList } from '../parts/Combination';
import { NotComputedNote, openDerived } from '../parts/OpenDerived';
import { subjectOf, type AnyStudy } from '../study';
import { basisTex } from '../terms';

/** A thread of its own, so that the other questions need not wait. */
const searcher = new CoreWorker();

interface Props {
  study: AnyStudy;
  report: SymmetriesFound;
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
      return own.status === 'computed' ? openDerived(study, own, signal) : setRefusal(own.reason);
    });
  const save = () => download(fileName(`${result?.problem.name ?? ''} symmetries`, 'json'), report.file);
  const hasMoreAxes = report.axes > report.givenAxes;
  return (
    <>
      <TaskRow task={task} doing="Finding and checking the shape…">
        {(hasMoreAxes || report.groupOrder !== report.givenGroupOrder) && (
          <Button disabled={task.busy} onClick={open}>
            {hasMoreAxes ? `Open it on all ${report.axes} axes` : 'Open it with the larger group'}
          </Button>
        )}
        <Button onClick={save}>Save the axes and matrices</Button>
      </TaskRow>
      {refusal && <NotComputedNote reason={refusal} />}
    </>
  );
}

export default function Symmetries({ study }: { study: AnyStudy }) {
  const [report, setReport] = useTabMemory<SymmetriesFound>('symmetries');
  const answer = useAnswer(report ? undefined : study.key, async (key, signal, onEvent) =>
    setReport(await searcher.call('symmetries', 'find', { key, subject: subjectOf(study) }, { signal, onEvent })),
  );
  if (!report) return <Pending answer={answer} />;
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
      <DimensionTable
        className="orbits"
        caption="The orbits of the given group on the axes, with the dimensions of their eigenspaces"
        head={['Axes', 'Kind']}
        eigenvalues={report.eigenvalues}
        rows={report.orbits.map((orbit) => [rangesText(orbit.axes), orbitKind(orbit), ...orbit.dimensions])}
      />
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
