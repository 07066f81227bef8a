import type { Description } from '../../formats/table/description';
import { someOf } from '../../formats/text/phrases';
import { Facts } from '../design/Facts';
import { DimensionTable } from '../result/DimensionTable';
import { FusionTable } from '../setting/FusionTable';

export function Findings({ description }: { description: Description }) {
  const { findings, eigenvalues, eigenspaces, law } = description;
  return (
    <>
      <Facts
        className="table-findings"
        facts={findings.map(({ topic, text, fails }) => [topic, <span className={fails && 'fails'}>{text}</span>])}
      />
      <div className="side-by-side table-figures">
        {law && (
          <div>
            <p className="small soft" aria-hidden>
              The least fusion law
            </p>
            <FusionTable caption="The least fusion law" eigenvalues={eigenvalues} table={law.table} />
          </div>
        )}
        {eigenspaces.length > 0 && (
          <DimensionTable
            caption="Dimensions of the eigenspaces"
            head={['Axes']}
            eigenvalues={eigenvalues}
            rows={eigenspaces.map(({ axes, dimensions }) => [someOf(axes), ...dimensions])}
          />
        )}
      </div>
    </>
  );
}
