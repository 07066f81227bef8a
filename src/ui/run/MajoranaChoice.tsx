import { setSetting, useSelection } from '../choosing/selection';
import { Term } from '../notation/Term';

/** Offered where the conditions have a meaning: for the Monster law, outside characteristic 5. */
export function MajoranaChoice() {
  const { majorana = false, ...setting } = useSelection((selection) => selection.setting);
  const { law = 'monster', field = 'Q' } = setting;
  const isCharacteristic5 = field !== 'Q' && 'characteristic' in field && field.characteristic === 5;
  if (!majorana && (law !== 'monster' || isCharacteristic5)) return null;
  return (
    <span>
      <label>
        <input
          type="checkbox"
          aria-label="Assume the Majorana conditions"
          checked={majorana}
          onChange={({ target }) => setSetting(target.checked ? { ...setting, majorana: true } : setting)}
        />{' '}
        Assume the
      </label>{' '}
      <Term of="majoranaConditions">Majorana conditions</Term>
    </span>
  );
}
