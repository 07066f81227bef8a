import { useId, type ComponentProps } from 'react';

interface Props extends Pick<ComponentProps<'input'>, 'value' | 'placeholder' | 'disabled'> {
  label: string;
  unit: string;
  invalid: boolean;
  onChange(text: string): void;
}

export function LimitInput({ label, unit, invalid, onChange, ...rest }: Props) {
  const id = useId();
  return (
    <span className="limit-field">
      <label>
        {label}{' '}
        <input
          inputMode="decimal"
          maxLength={9}
          aria-invalid={invalid}
          aria-describedby={id}
          onChange={(event) => onChange(event.target.value)}
          {...rest}
        />{' '}
        {unit}
      </label>{' '}
      <span id={id} className="small" role="status">
        {invalid && '(a positive number, such as 60)'}
      </span>
    </span>
  );
}
