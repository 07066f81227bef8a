import type { ReactNode } from 'react';
import type { PropertyVerdict } from '../../../core/algebra/checkedAlgebra';
import { CopyButton } from '../../design/CopyButton';
import { Pending } from '../../design/Pending';
import { TableFrame } from '../../design/Table';
import { Term } from '../../notation/Term';
import { Tex } from '../../notation/Tex';
import { NotComputedNote } from '../parts/OpenDerived';
import { useQuestion, type Study } from '../study';

const MARKS = { holds: '✓', fails: '✕', 'not computed': '–' };

const TERMS = { M8: 'm8', '2Aa': 'condition2Aa' } as const;

/** Sets the names in a sentence of the core, such as a1 and u_ρ, as mathematics. */
function Reason({ text }: { text: string }) {
  const tex = (name: string) => name.replace(/\d+/, '_{$&}').replace('ρ', '\\rho');
  return text.split(/(\ba\d+\b|\b[auvw]_ρ)/).map((part, k) => (k % 2 ? <Tex key={k} tex={tex(part)} /> : part));
}

function VerdictRow({ name, verdict, children }: { name: ReactNode; verdict: PropertyVerdict; children?: ReactNode }) {
  return (
    <tr>
      <th scope="row">{name}</th>
      <td className={`status status-${verdict.status.replace(' ', '-')}`}>
        <span aria-hidden>{MARKS[verdict.status]}</span> {verdict.status}
      </td>
      <td>
        <Reason text={verdict.reason} />
        {children}
      </td>
    </tr>
  );
}

function Witness({ name, text }: { name: string; text: string }) {
  return (
    <div className="witness">
      <code>
        {name} = {text}
      </code>{' '}
      <CopyButton kind="link" text={() => text}>{`Copy ${name}`}</CopyButton>
    </div>
  );
}

export function Majorana({ study }: { study: Study }) {
  const conditions = useQuestion(study, 'conditions');
  const inequality = useQuestion(study, 'norton');
  const { norton, isMajorana: majorana } = inequality.value ?? {};
  const listed = Array.isArray(conditions.value) ? conditions.value : [];
  return (
    <>
      {conditions.value && !Array.isArray(conditions.value) && <NotComputedNote reason={conditions.value.reason} />}
      {(listed.length > 0 || norton) && (
        <TableFrame caption="Majorana conditions" hideCaption className="conditions">
          <tbody>
            {listed.map(({ name, verdict }) => (
              <VerdictRow
                key={name}
                name={<Term of={TERMS[name as keyof typeof TERMS] ?? 'extraVectors'}>{name}</Term>}
                verdict={verdict}
              />
            ))}
            {norton && (
              <VerdictRow name={<Term of="norton">Norton’s inequality</Term>} verdict={norton}>
                {Object.entries(norton.witness ?? {}).map(([name, text]) => (
                  <Witness key={name} name={name} text={text} />
                ))}
              </VerdictRow>
            )}
            {majorana && <VerdictRow name={<Term of="majorana">Majorana algebra</Term>} verdict={majorana} />}
          </tbody>
        </TableFrame>
      )}
      <Pending answer={conditions}>Testing the conditions…</Pending>
      {!conditions.busy && <Pending answer={inequality}>Testing Norton’s inequality…</Pending>}
    </>
  );
}
