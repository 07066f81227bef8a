import './workbench.css';
import { lazy, type ComponentType } from 'react';
import type { Result } from '../../../workers/results/result';
import { Disclosure } from '../design/Disclosure';
import { OnDemand } from '../design/OnDemand';
import { Basis } from './tables/Basis';
import { Downloads } from './Downloads';
import { EigenspaceBases, IdentityElement, ObeyedLaw } from './properties/Eigenspaces';
import { Form } from './tables/Form';
import { Majorana } from './properties/Majorana';
import { MultiplicationTable } from './tables/MultiplicationTable';
import { studyOf, type Study } from './study';
import { Subalgebras } from './properties/Subalgebras';

/** Each is worked out when it is opened. */
const PANELS: Record<string, ComponentType<{ study: Study }>> = {
  'Multiplication table': MultiplicationTable,
  Basis,
  'Form, radical and quotient': Form,
  Calculator: lazy(() => import('./calculator/Calculator')),
  'Eigenspace bases': EigenspaceBases,
  Identity: IdentityElement,
  'The law it obeys': ObeyedLaw,
  Subalgebras,
  'Majorana conditions': Majorana,
  'Character of the group': lazy(() => import('./calculator/Character')),
  'Further axes and automorphisms': lazy(() => import('./symmetry/Symmetries')),
  Isomorphism: lazy(() => import('./symmetry/Isomorphism')),
  'Another field, or other axes': lazy(() => import('./properties/OtherForms')),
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
          <OnDemand>
            <Panel study={study} />
          </OnDemand>
        </Disclosure>
      ))}
    </section>
  );
}
