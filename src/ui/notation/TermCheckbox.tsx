import type { ComponentProps, ReactNode } from 'react';
import { Term } from './Term';

interface Props {
  /** The label is these words and then the term, which explains itself and so stands outside it. */
  words: string;
  term: string;
  of: ComponentProps<typeof Term>['of'];
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
  children?: ReactNode;
}

export function TermCheckbox({ words, term, of, onChange, children, ...state }: Props) {
  return (
    <span>
      <label>
        <input
          type="checkbox"
          aria-label={`${words} ${term}`}
          {...state}
          onChange={({ target }) => onChange(target.checked)}
        />{' '}
        {words}
      </label>{' '}
      <Term of={of}>{term}</Term>
      {children}
    </span>
  );
}
