import { Button } from '../../design/Button';
import type { Entry } from '../entry';
import { PROPERTIES, type Filter, type Property } from './search';

/** Each list offers the values that occur in the library. */
export function Filters({
  entries,
  filter,
  onChange,
}: {
  entries: readonly Entry[];
  filter: Filter;
  onChange(filter: Filter): void;
}) {
  const control = (key: keyof Filter) => ({
    value: filter[key] ?? '',
    onChange: ({ target }: { target: { value: string } }) => onChange({ ...filter, [key]: target.value }),
  });
  const valuesOf = (name: Property) =>
    [...new Set([...entries.map(PROPERTIES[name]), filter[name]])]
      .filter((value): value is string => Boolean(value))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return (
    <div className="row small library-filters" role="group" aria-label="Filters">
      <span>
        Dimension <input type="number" min={0} aria-label="Least dimension" {...control('least')} /> to{' '}
        <input type="number" min={0} aria-label="Greatest dimension" {...control('most')} />
      </span>
      {(Object.keys(PROPERTIES) as Property[]).map((name) => (
        <label key={name}>
          {name}{' '}
          <select aria-label={name} {...control(name)}>
            <option value="">any</option>
            {valuesOf(name).map((value) => (
              <option key={value}>{value}</option>
            ))}
          </select>
        </label>
      ))}
      {Object.values(filter).some(Boolean) && (
        <Button kind="link" onClick={() => onChange({})}>
          Clear the filters
        </Button>
      )}
    </div>
  );
}
