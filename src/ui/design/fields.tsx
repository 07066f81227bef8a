import type { ComponentProps, ReactNode } from 'react';

const AS_TYPED = { className: 'code-input', autoCapitalize: 'off', autoComplete: 'off', spellCheck: false };

interface Props extends Omit<ComponentProps<'input'>, 'onChange'> {
  /** Without it, give an `aria-label`. */
  label?: ReactNode;
  value: string;
  onChange(text: string): void;
}

/** A short field for a formula or a name. It grows with its text. */
export function TextField({ label, value, size = 6, onChange, ...rest }: Props) {
  const input = (
    <input
      {...AS_TYPED}
      size={Math.max(size, Math.min(40, value.length + 1))}
      value={value}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
  if (!label) return input;
  return (
    <label>
      {label} {input}
    </label>
  );
}

/** A box for several lines of formulas. */
export function TextBox({ onChange, ...rest }: Omit<ComponentProps<'textarea'>, 'onChange'> & Pick<Props, 'onChange'>) {
  return <textarea {...AS_TYPED} onChange={(event) => onChange(event.target.value)} {...rest} />;
}

export function InputForm({ onSubmit, ...rest }: Omit<ComponentProps<'form'>, 'onSubmit'> & { onSubmit(): void }) {
  return <form {...rest} onSubmit={(event) => (event.preventDefault(), onSubmit())} />;
}
