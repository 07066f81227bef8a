import type { Result } from '../../../workers/results/result';
import { statementsOf } from '../../formats/grounds/statements';
import { Facts } from '../design/Facts';
import { Term } from '../notation/Term';

const HEADINGS = [
  ['proved', 'Proved exactly'],
  ['computed', 'Not proved'],
  ['assumed', 'Assumed'],
] as const;

export function CertificateView({ result }: { result: Result }) {
  const statements = statementsOf(result);
  if (statements.proved.length + statements.computed.length === 0) return null;
  return (
    <div className="certificate">
      <h4>
        <Term of="certificate">How far this can be trusted</Term>
      </h4>
      <Facts
        className="small"
        facts={HEADINGS.flatMap(([key, heading]) =>
          statements[key].length > 0 ? [[heading, <p>{statements[key].join(' ')}</p>]] : [],
        )}
      />
    </div>
  );
}
