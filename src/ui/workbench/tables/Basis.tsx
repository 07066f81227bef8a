import type { Word } from '../../../core/algebra/algebra';
import { wordLengths, wordTex } from '../../../core/algebra/words';
import { Pending } from '../../design/Pending';
import { counted } from '../../../formats/text/phrases';
import { usePages } from '../../design/usePages';
import { Tex } from '../../notation/Tex';
import { VectorList } from '../parts/Combination';
import { useQuestion, type Study } from '../study';
import { basisTex } from '../terms';
import type { BasisLabels } from '../../../formats/study/termsText';

const WORDS_SHOWN = 60;

const definitionTex = (words: readonly Word[], k: number) => `${basisTex(words, k)} = ${wordTex(words, k)}`;

/** Says what those of some basis vectors are that are not axes. */
export function Where({ words, vectors }: { words: BasisLabels; vectors: readonly number[] }) {
  const products = [...new Set(vectors)].filter((k) => typeof words[k] === 'object');
  if (products.length === 0) return null;
  return (
    <p className="soft">
      where <Tex tex={products.map((k) => definitionTex(words as readonly Word[], k)).join(',\\quad ')} />
    </p>
  );
}

export function Basis({ study }: { study: Study }) {
  const { words } = study.algebra;
  const lengths = wordLengths(words);
  const counts = [...new Set(lengths)].map((length) => {
    const count = lengths.filter((other) => other === length).length;
    return length === 1 ? counted(count, 'axis', 'axes') : `${counted(count, 'product')} of ${length} axes`;
  });
  const products = [...words.keys()].filter((k) => lengths[k] > 1);
  const { shown, pager } = usePages(products, WORDS_SHOWN);
  const dependent = [...Array(study.degree).keys()].filter((x) => !words.includes(x));
  const others = useQuestion(study, 'axes', dependent.length > 0 ? dependent : null);
  return (
    <>
      <p>
        The basis has {new Intl.ListFormat('en-GB').format(counts)}. We write <Tex tex="a_x" /> for axis <i>x</i>, and{' '}
        <Tex tex="e_k" /> for basis vector <i>k</i> if it is not an axis.
      </p>
      {pager}
      {products.length > 0 && (
        <ul className="plain-list words">
          {shown.map((k) => (
            <li key={k}>
              <Tex tex={definitionTex(words, k)} />
            </li>
          ))}
        </ul>
      )}
      {dependent.length > 0 && <p>The other axes are combinations of these:</p>}
      <Pending answer={others}>Reading them…</Pending>
      {others.value && <VectorList study={study} name={(k) => `a_{${dependent[k] + 1}}`} vectors={others.value} />}
    </>
  );
}
