interface Props {
  label: string;
  degree: number;
  /** What to call the choice of no axis, if that is allowed. */
  none?: string;
  value: number | undefined;
  onChange(axis: number | undefined): void;
}

export function AxisSelect({ label, degree, none, value, onChange }: Props) {
  return (
    <label>
      {label}{' '}
      <select value={value ?? ''} onChange={({ target }) => onChange(target.value ? Number(target.value) : undefined)}>
        {none && <option value="">{none}</option>}
        {Array.from({ length: degree }, (_, x) => (
          <option key={x} value={x}>
            a{x + 1}
          </option>
        ))}
      </select>
    </label>
  );
}
