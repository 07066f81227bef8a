import type { GradingDescription, LawDescription } from '../../formats/law/lawDescription';
import { counted } from '../../formats/text/phrases';
import { scalarTex, typeTex } from '../notation/notation';
import { Pending } from '../design/Pending';
import { Table } from '../design/Table';
import { Term } from '../notation/Term';
import { Tex } from '../notation/Tex';
import { FusionTable } from './FusionTable';
import { useDescription } from './useDescription';

/** A law with many eigenvalues has thousands. */
const MOST_RULES_SHOWN = 120;

const setTex = (values: readonly string[]) =>
  values.length ? `\\{${values.map(scalarTex).join(', ')}\\}` : '\\varnothing';

function Grading({ grading: { orders, degrees }, law }: { grading: GradingDescription; law: LawDescription }) {
  if (orders.length === 0) return 'trivial';
  const parts = [...new Set(degrees.map(String))].map((degree) => {
    const members = law.eigenvalues.filter((_, k) => String(degrees[k]) === degree);
    return `\\mathcal{F}_{${degree}} = ${setTex(members)}`;
  });
  return (
    <>
      <Tex tex={orders.map((order) => `\\mathbb{Z}_{${order}}`).join(' \\times ')} />, with{' '}
      <Tex tex={parts.join(',\\ \\allowbreak ')} />
    </>
  );
}

function Algebras({ algebras }: Pick<LawDescription, 'algebras'>) {
  const hasSubalgebras = algebras.some(({ contains }) => contains.length > 0);
  const areSymmetric = algebras.every(({ symmetric }) => symmetric);
  const head = ['Type', 'Dim', 'Axes', ...(hasSubalgebras ? ['Contains'] : []), ...(areSymmetric ? [] : ['Symmetric'])];
  const rows = algebras.map(({ type, dimension, axes, contains, symmetric }) => [
    <Tex tex={typeTex(type)} spoken={type} />,
    dimension,
    axes,
    ...(hasSubalgebras ? [contains.join(', ')] : []),
    ...(areSymmetric ? [] : [symmetric ? 'yes' : 'no']),
  ]);
  return <Table caption="The 2-generated algebras" hideCaption className="fusion-table" head={head} rows={rows} />;
}

/** What follows from the law that is in use. */
export function LawFacts() {
  const answer = useDescription();
  const law = answer.value;
  if (!law) return <Pending answer={answer}>Working out the law…</Pending>;
  const { finestGrading, grading, usefulRules } = law;
  const isCoarser = JSON.stringify(finestGrading.degrees) !== JSON.stringify(grading.degrees);
  return (
    <>
      <div className="side-by-side law-tables">
        <FusionTable caption="The fusion law" eigenvalues={law.eigenvalues} table={law.table} />
        <Algebras algebras={law.algebras} />
      </div>
      {law.quotients.length > 0 && (
        <p className="soft small">
          A type includes its quotients, among them{' '}
          {law.quotients.map(({ type, of }) => `${type} (of ${of})`).join(', ')}.
        </p>
      )}
      <p>
        The finest <Term of="grading">grading</Term> is <Grading grading={finestGrading} law={law} />.
        {isCoarser && (
          <>
            {' '}
            The grading in use is <Grading grading={grading} law={law} />.
          </>
        )}{' '}
        The law has <Term of="usefulRule">{counted(usefulRules.length, 'useful rule')}</Term>
        {usefulRules.length > 0 ? ':' : '.'}
      </p>
      <ul className="plain-list useful-rules" aria-label="Useful rules">
        {usefulRules.slice(0, MOST_RULES_SHOWN).map(({ left, right, result }, k) => (
          <li key={k}>
            <Tex tex={`${setTex(left)} \\star ${setTex(right)} = ${setTex(result)}`} />
          </li>
        ))}
        {usefulRules.length > MOST_RULES_SHOWN && <li>and {usefulRules.length - MOST_RULES_SHOWN} more</li>}
      </ul>
    </>
  );
}
