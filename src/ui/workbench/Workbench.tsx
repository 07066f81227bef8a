import { fieldOf } from '../../formats/law/field';
import { OtherField, OtherForms } from './OtherField';
import './workbench.css';
import { lazy, type ComponentType } from 'react';
import { Disclosure } from '../design/Disclosure';
import { OnDemand } from '../design/OnDemand';
import { Basis } from './tables/Basis';
import { Downloads } from './Downloads';
import { EigenspaceBases, IdentityElement, ObeyedLaw } from './properties/Eigenspaces';
import { Form, GramMatrix } from './tables/Form';
import { Majorana } from './properties/Majorana';
import { MultiplicationTable } from './tables/MultiplicationTable';
import type { AnyStudy, Study, TableStudy } from './study';
import { Subalgebras } from './properties/Subalgebras';

const Calculator = lazy(() => import('./calculator/Calculator'));
const Symmetries = lazy(() => import('./symmetry/Symmetries'));

/** By title. Each is worked out when it is opened. */
type Panels<S> = Record<string, ComponentType<{ study: S }>>;

const RESULT_PANELS: Panels<Study> = {
  'Multiplication table': MultiplicationTable,
  Basis,
  'Form, radical and quotient': Form,
  Calculator,
  'Eigenspace bases': EigenspaceBases,
  Identity: IdentityElement,
  'The law it obeys': ObeyedLaw,
  Subalgebras,
  'Majorana conditions': Majorana,
  'Character of the group': lazy(() => import('./calculator/Character')),
  'Further axes and automorphisms': Symmetries,
  Isomorphism: lazy(() => import('./symmetry/Isomorphism')),
  'Another field, or other axes': OtherForms,
};

function tablePanels({ table }: TableStudy): Panels<TableStudy> {
  const { kind, parameter } = fieldOf(table);
  return {
    Calculator,
    'Multiplication table': MultiplicationTable,
    'Frobenius form': GramMatrix,
    'Further axes and automorphisms': Symmetries,
    ...(kind !== 'prime' && { [parameter ? `At a value of ${parameter}` : 'Modulo a prime']: OtherField }),
  };
}

export default function Workbench({ study }: { study: AnyStudy }) {
  const panels = (study.table ? tablePanels(study) : RESULT_PANELS) as Panels<AnyStudy>;
  return (
    <section key={study.key} className="workbench" aria-label="Workbench">
      <div className="stack">
        {study.result && <h3>Inside the algebra</h3>}
        <Downloads study={study} />
      </div>
      {Object.entries(panels).map(([title, Panel], k) => (
        <Disclosure key={title} title={title} initiallyOpen={k === 0}>
          <OnDemand>
            <Panel study={study} />
          </OnDemand>
        </Disclosure>
      ))}
    </section>
  );
}
