import { TaskRow } from '../design/TaskRow';
import { showOpened } from '../library/transfer';
import './table.css';
import { lazy } from 'react';
import type { BareTable } from '../../formats/table/bareTable';
import type { Description } from '../../formats/table/description';
import { capitalised } from '../../formats/text/phrases';
import { useSelection } from '../choosing/selection';
import { Button } from '../design/Button';
import { Disclosure } from '../design/Disclosure';
import { Notice } from '../design/Notice';
import { OnDemand } from '../design/OnDemand';
import { Pending } from '../design/Pending';
import { Section } from '../design/Section';
import { useAnswer } from '../design/useAnswer';
import { resultLink } from '../../formats/link/link';
import { useRoute } from '../routing/route';
import { TabTitle } from '../routing/TabTitle';
import { ViewLink } from '../routing/ViewLink';
import { startRun } from '../run/runStore';
import { useTabMemory } from '../state/kept';
import { Scope } from '../state/Scope';
import { useOperation } from '../state/useOperation';
import { ask, studyOfTable, type TableStudy } from '../workbench/study';
import { Findings } from './Findings';
import { forgetTable, keptTable, sourceOfTable, useKeptTables, viewOfTable, type KeptTable } from './keptTables';
import { TableEditor } from './TableEditor';

const Workbench = lazy(() => import('../workbench/Workbench'));

/** A longer one starts folded. */
const SHORT_TEXT = 1000;

function NextSteps({ study, description: { problem, generates } }: { study: TableStudy; description: Description }) {
  const task = useOperation();
  if (!problem) return null;
  const build = () =>
    task.start(async (signal) => {
      const { dimension, ...posed } = await ask(study, 'problem', undefined, signal);
      void startRun({ ...posed, limits: useSelection.getState().limits }, { table: { id: study.id, dimension } });
    });
  const openInWords = () => task.start(async (signal) => showOpened(await ask(study, 'inWords', undefined, signal)));
  return (
    <TaskRow task={task} doing="Checking…">
      <Button kind="primary" onClick={build}>
        Build the largest algebra of this shape
      </Button>
      {generates && <Button onClick={openInWords}>Open it in a basis of products of axes</Button>}
    </TaskRow>
  );
}

function Described({ id, table }: { id: string; table: BareTable }) {
  const [description, setDescription] = useTabMemory<Description>('description');
  const answer = useAnswer(description ? undefined : id, async (_, signal, onStep) =>
    setDescription(await ask(studyOfTable(id, table), 'describe', undefined, signal, onStep)),
  );
  if (!description) return <Pending answer={answer} />;
  const degree = description.axes ?? description.eigenspaces.flatMap(({ axes }) => axes).length;
  const study = studyOfTable(id, table, degree);
  return (
    <>
      <Section title="What it is">
        <Findings description={description} />
        <NextSteps study={study} description={description} />
      </Section>
      <Section title="Inside it">
        <OnDemand>
          <Workbench study={study} />
        </OnDemand>
      </Section>
    </>
  );
}

function BackToParent({ parent }: Pick<KeptTable, 'parent'>) {
  if (!parent) return null;
  const text = 'Back to the algebra it was taken from';
  return 'table' in parent ? (
    <ViewLink view={viewOfTable(parent.table)}>{text}</ViewLink>
  ) : (
    <a href={resultLink(parent.result)}>{text}</a>
  );
}

function OpenTable({ kept: { id, title, parent } }: { kept: KeptTable }) {
  const table = useAnswer(id, keptTable);
  const source = sourceOfTable(id)!;
  const [heading] = title.split(/, on /);
  return (
    <>
      <TabTitle title={title} />
      <div className="opening">
        <h1>{heading}</h1>
        <p>
          {table.value?.origin ? `${capitalised(table.value.origin)}.` : 'Your table.'} All that is said of it here is
          found exactly from its products. <BackToParent parent={parent} />
        </p>
      </div>
      <Section title="Table">
        <Disclosure title="Its products and axes" initiallyOpen={source.text.length < SHORT_TEXT}>
          <TableEditor source={source} />
        </Disclosure>
      </Section>
      {table.value ? <Described id={id} table={table.value} /> : <Pending answer={table}>Reading the table…</Pending>}
    </>
  );
}

function NewTable({ isMissing }: { isMissing: boolean }) {
  const kept = useKeptTables();
  return (
    <>
      <TabTitle title="Your algebra" />
      <div className="opening">
        <h1>Study an algebra of your own</h1>
        <p>
          Type, paste or drop the multiplication table of any commutative algebra. This page finds the fusion law of its
          axes, its forms, its Miyamoto group and its shape, and lets you calculate in it.
        </p>
      </div>
      {isMissing && <Notice tone="warning">This address names a table that this browser does not hold.</Notice>}
      <Section title="Table">
        <TableEditor />
      </Section>
      {kept.length > 0 && (
        <Section title="Earlier tables">
          <ul className="plain-list kept-tables">
            {kept.map(({ id, title }) => (
              <li key={id}>
                <ViewLink view={viewOfTable(id)}>{title}</ViewLink>{' '}
                <Button
                  once
                  kind="link"
                  className="small"
                  aria-label={`Forget ${title}`}
                  onClick={() => forgetTable(id)}
                >
                  Forget
                </Button>
              </li>
            ))}
          </ul>
          <p className="small soft">This browser keeps the latest 20. Save any that you need for longer.</p>
        </Section>
      )}
    </>
  );
}

export default function TableView() {
  const [, id] = useRoute((route) => route.view).split('/');
  const kept = useKeptTables().find((table) => table.id === id);
  if (!kept || !sourceOfTable(id)) return <NewTable isMissing={Boolean(id)} />;
  return (
    <Scope name={id} key={id}>
      <OpenTable kept={kept} />
    </Scope>
  );
}
