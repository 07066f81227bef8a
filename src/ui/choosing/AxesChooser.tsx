import { lazy } from 'react';
import { ACTIONS } from '../../catalog/actions';
import { Button } from '../design/Button';
import { Choices } from '../design/Choices';
import { Disclosure } from '../design/Disclosure';
import { FilePicker } from '../design/FilePicker';
import { counted } from '../../formats/text/phrases';
import { groupTex } from '../notation/notation';
import { OnDemand } from '../design/OnDemand';
import { Tex } from '../notation/Tex';
import { useViewState } from '../state/kept';
import { openFile } from './openFile';
import type { ChosenAxes } from '../../formats/link/selection';
import { reviseAction, selectAction, useSelection } from './selection';
import { selectOwnGroup } from './typedGroup';

const Examples = lazy(() => import('./Examples'));
const OwnGroup = lazy(() => import('./OwnGroup'));
const TauChooser = lazy(() => import('./TauChooser'));

const GROUPS = [...new Set(ACTIONS.map(({ group }) => group))];
const OWN_GROUP = 'Your own…';

const GROUP_OPTIONS = [
  ...GROUPS.map((group) => ({ value: group, name: group.replace('&', '∩'), label: <Tex tex={groupTex(group)} /> })),
  { value: OWN_GROUP, name: 'Your own group', label: OWN_GROUP },
];

function selectGroup(group: string): void {
  if (group === OWN_GROUP) selectOwnGroup();
  else selectAction({ kind: 'catalog', id: ACTIONS.find((action) => action.group === group)!.id });
}

function GivenProblem({ action }: { action: Extract<ChosenAxes, { kind: 'problem' }> }) {
  const { axes } = action;
  return (
    <div className="stack indented">
      <p className="given-problem">
        <strong>{axes.name?.trim() || 'A problem of your own'}</strong>: {counted(axes.generators.length, 'generator')},
        acting on {counted(axes.generators[0]?.length ?? 0, 'axis', 'axes')}.
      </p>
      <Disclosure
        name={`τ-maps of ${axes.name} ${axes.generators[0]?.length}`}
        title="All τ-maps on these axes"
        initiallyOpen={!axes.tau}
        key={JSON.stringify(axes.generators)}
      >
        <OnDemand>
          <TauChooser axes={axes} onChange={(next) => reviseAction(action, { kind: 'problem', axes: next })} />
        </OnDemand>
      </Disclosure>
    </div>
  );
}

export function AxesChooser() {
  const action = useSelection((selection) => selection.action);
  const [examples, setExamples] = useViewState('examples', false);
  const listed = action.kind === 'catalog' ? ACTIONS.find(({ id }) => id === action.id) : undefined;
  return (
    <>
      <Choices
        legend="Group"
        options={GROUP_OPTIONS}
        value={action.kind === 'group' ? OWN_GROUP : listed?.group}
        onChange={selectGroup}
        after={
          <>
            <FilePicker label="Open a file…" onFile={openFile} />
            <Button aria-expanded={examples} onClick={() => setExamples(!examples)}>
              Examples…
            </Button>
          </>
        }
      />
      {examples && (
        <div className="indented">
          <OnDemand>
            <Examples />
          </OnDemand>
        </div>
      )}
      {listed && (
        <Choices
          legend="Axes"
          options={ACTIONS.filter(({ group }) => group === listed.group).map(({ id, axes }) => ({
            value: id,
            name: `${axes} axes`,
            label: <Tex tex={axes.replaceAll('+', '{+}')} />,
          }))}
          value={listed.id}
          onChange={(id) => selectAction({ kind: 'catalog', id })}
        />
      )}
      {action.kind === 'group' && (
        <OnDemand>
          <OwnGroup action={action} />
        </OnDemand>
      )}
      {action.kind === 'problem' && <GivenProblem action={action} />}
    </>
  );
}
