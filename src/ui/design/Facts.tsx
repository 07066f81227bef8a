import { Fragment, type ReactNode } from 'react';

export type Fact = readonly [term: ReactNode, value: ReactNode];

export function Facts({ className, facts }: { className: string; facts: readonly Fact[] }) {
  return (
    <dl className={`facts ${className}`}>
      {facts.map(([term, value], k) => (
        <Fragment key={k}>
          <dt>{term}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
