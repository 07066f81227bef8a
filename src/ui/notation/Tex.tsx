import katex from 'katex';
import { memo } from 'react';
import { remember } from '../../../workers/remember';
import { scalarTex, typeTex } from './notation';

/** Tables repeat a few thousand formulas many times over. */
const MOST_REMEMBERED = 5000;
const render = remember(
  (tex: string) => katex.renderToString(tex, { throwOnError: false, strict: 'ignore', trust: false }),
  MOST_REMEMBERED,
);

interface Props {
  tex: string;
  /** Plain words to be read out instead. A table's header needs them, as screen readers repeat only its text. */
  spoken?: string;
}

/** Mathematics. Anything that a user wrote must pass through `texText` first. */
export const Tex = memo(function Tex({ tex, spoken }: Props) {
  return (
    <>
      <span aria-hidden={spoken ? true : undefined} dangerouslySetInnerHTML={{ __html: render(tex) }} />
      {spoken && <span className="visually-hidden">{spoken}</span>}
    </>
  );
});

/** A scalar as a field formats it. */
export const ScalarTex = ({ value }: { value: string }) => <Tex tex={scalarTex(value)} spoken={value} />;

/** A type, or the label of a shape. */
export const ShapeLabel = ({ label }: { label: string }) => <Tex tex={typeTex(label)} />;
