import './workbench.css';
import type { ComponentType } from 'react';
import type { Result } from '../../../workers/results/result';
import { Disclosure } from '../design/Disclosure';
import { Basis } from './Basis';
import { Calculator } from './Calculator';
import { Downloads } from './Downloads';
import { EigenspaceBases, Identity, ObeyedLaw } from './Eigenspaces';
import { Form } from './Form';
import { Majorana } from './Majorana';
import { MultiplicationTable } from './MultiplicationTable';
import { studyOf, type Study } from './study';
import { Subalgebras } from './Subalgebras';

/** Each is worked out when it is opened. */
const PANELS: Record<string, ComponentType<{ study: Study }>> = {
  'Multiplication table': MultiplicationTable,
  Basis,
  'Form, radical and quotient': Form,
  Calculator,
  'Eigenspace bases': EigenspaceBases,
  Identity,
  'The law it obeys': ObeyedLaw,
  Subalgebras,
  'Majorana conditions': Majorana,
};

export default function Workbench({ result }: { result: Result }) {
  const study = studyOf(result);
  if (!study) return null;
  return (
    <section key={study.key} className="workbench" aria-label="Workbench">
      <div className="stack">
        <h3>Inside the algebra</h3>
        <Downloads study={study} />
      </div>
      {Object.entries(PANELS).map(([title, Panel], k) => (
        <Disclosure key={title} title={title} initiallyOpen={k === 0}>
          <Panel study={study} />
        </Disclosure>
      ))}
    </section>
  );
}
