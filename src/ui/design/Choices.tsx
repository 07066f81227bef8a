import { useId, type ReactNode } from 'react';

export interface Option<V> {
  readonly value: V;
  readonly label: ReactNode;
  /** What a screen reader says, where the label is a formula. */
  readonly name?: string;
}

interface Props<V> {
  legend: ReactNode;
  options: readonly Option<V>[];
  value: V | undefined;
  onChange(value: NoInfer<V>): void;
  /** A control that ends the row. */
  after?: ReactNode;
}

/** A row of radio buttons. */
export function Choices<V extends string | number>({ legend, options, value, onChange, after }: Props<V>) {
  const id = useId();
  return (
    <div className="choices" role="radiogroup" aria-labelledby={id}>
      <span className="choices-legend" id={id}>
        {legend}
      </span>
      <div className="choices-options">
        {options.map((option) => (
          <label className="choice" key={option.value}>
            <input
              type="radio"
              name={id}
              aria-label={option.name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
        {after}
      </div>
    </div>
  );
}
