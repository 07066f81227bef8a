import katex from 'katex';
import { memo } from 'react';
import { scalarTex, typeTex } from './notation';

/** Tables repeat a few thousand formulas many times over. */
const MOST_REMEMBERED = 5000;
const remembered = new Map<string, string>();

function render(tex: string, displayMode: boolean): string {
  const key = `${Number(displayMode)}${tex}`;
  let html = remembered.get(key);
  if (html === undefined) {
    html = katex.renderToString(tex, { displayMode, throwOnError: false, strict: 'ignore', trust: false });
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, html);
  }
  return html;
}

interface Props {
  tex: string;
  display?: boolean;
  /** Plain words to be read out instead. A table's header needs them, as screen readers repeat only its text. */
  spoken?: string;
}

/** Mathematics. Anything that a user wrote must pass through `texText` first. */
export const Tex = memo(function Tex({ tex, display = false, spoken }: Props) {
  return (
    <>
      <span aria-hidden={spoken ? true : undefined} dangerouslySetInnerHTML={{ __html: render(tex, display) }} />
      {spoken && <span className="visually-hidden">{spoken}</span>}
    </>
  );
});

/** A scalar as a field formats it. */
export const ScalarTex = ({ value }: { value: string }) => <Tex tex={scalarTex(value)} spoken={value} />;

/** A type, or the label of a shape. */
export const ShapeLabel = ({ label }: { label: string }) => <Tex tex={typeTex(label)} />;
