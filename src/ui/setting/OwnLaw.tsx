import { useRef } from 'react';
import type { AlgebraDraft, LawDraft } from '../../../workers/choosing/lawDraft';
import { Button } from '../design/Button';
import { TextBox, TextField } from '../design/fields';
import { TableFrame } from '../design/Table';
import { addEigenvalue, followRenaming, removeEigenvalue, setRule } from './draftEdits';

const NEW_ALGEBRA: AlgebraDraft = { type: '', basis: 'a, b', axes: ['a', 'b'], products: 'a*a = a\nb*b = b' };

interface Props<Draft> {
  draft: Draft;
  onChange(draft: Draft): void;
}

function RuleTable({ draft, onChange }: Props<LawDraft>) {
  const { eigenvalues, table } = draft;
  const before = useRef('');
  return (
    <TableFrame
      caption="Each entry lists the eigenvalues that may occur in the product, with commas between them."
      className="fusion-table rule-table"
    >
      <thead>
        <tr>
          <td>⋆</td>
          {eigenvalues.map((value, j) => (
            <th key={j} scope="col">
              {value || '?'}
            </th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {table.map((row, i) => (
          <tr key={i}>
            <td>
              <TextField
                aria-label={`Eigenvalue ${i + 1}`}
                size={4}
                value={eigenvalues[i]}
                onChange={(value) => onChange({ ...draft, eigenvalues: eigenvalues.with(i, value) })}
                onFocus={() => (before.current = eigenvalues[i])}
                onBlur={() => before.current !== eigenvalues[i] && onChange(followRenaming(draft, i, before.current))}
              />
            </td>
            {row.map((cell, j) => (
              <td key={j}>
                <TextField
                  aria-label={`${eigenvalues[i]} ⋆ ${eigenvalues[j]}`}
                  value={cell}
                  onChange={(value) => onChange(setRule(draft, i, j, value))}
                />
              </td>
            ))}
            <td className="small">
              {i > 0 && (
                <Button
                  kind="link"
                  once
                  aria-label={`Remove eigenvalue ${i + 1}`}
                  onClick={() => onChange(removeEigenvalue(draft, i))}
                >
                  Remove
                </Button>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

function OwnAlgebra({ draft, onChange, number, onRemove }: Props<AlgebraDraft> & { number: number; onRemove(): void }) {
  const generator = (label: string, k: number) => (
    <TextField
      label={label}
      size={3}
      value={draft.axes[k]}
      onChange={(axis) => onChange({ ...draft, axes: draft.axes.with(k, axis) })}
    />
  );
  return (
    <div className="stack own-algebra small" role="group" aria-label={`Algebra ${number}`}>
      <div className="row">
        <TextField label="Type" size={3} value={draft.type} onChange={(type) => onChange({ ...draft, type })} />
        <TextField label="Basis" value={draft.basis} onChange={(basis) => onChange({ ...draft, basis })} />
        {generator('First generator', 0)}
        {generator('Second generator', 1)}
        <Button kind="link" once aria-label={`Remove algebra ${number}`} onClick={onRemove}>
          Remove
        </Button>
      </div>
      <TextBox
        aria-label="Products"
        wrap="off"
        rows={Math.min(6, draft.products.split('\n').length + 1)}
        value={draft.products}
        onChange={(products) => onChange({ ...draft, products })}
      />
    </div>
  );
}

/** The fields of a law of the user's own. */
export function OwnLaw({ draft, onChange }: Props<LawDraft>) {
  const setAlgebras = (algebras: readonly AlgebraDraft[]) => onChange({ ...draft, algebras });
  return (
    <>
      <TextField
        label="Name of the law"
        size={16}
        maxLength={80}
        value={draft.name}
        onChange={(name) => onChange({ ...draft, name })}
      />
      <RuleTable draft={draft} onChange={onChange} />
      <div>
        <Button onClick={() => onChange(addEigenvalue(draft))}>Add an eigenvalue</Button>
      </div>
      <p className="small soft">
        The 2-generated algebras, with a product on each line, such as <code>a*b = 1/8 (a + b - c)</code>. A product
        that is left out is zero. Each algebra is checked against the axioms before it is used.
      </p>
      {draft.algebras.map((algebra, k) => (
        <OwnAlgebra
          key={k}
          number={k + 1}
          draft={algebra}
          onChange={(changed) => setAlgebras(draft.algebras.with(k, changed))}
          onRemove={() => setAlgebras(draft.algebras.toSpliced(k, 1))}
        />
      ))}
      <div>
        <Button onClick={() => setAlgebras([...draft.algebras, NEW_ALGEBRA])}>Add an algebra</Button>
      </div>
    </>
  );
}
