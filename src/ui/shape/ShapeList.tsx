import { isMonster } from '../../../workers/choosing/papersSetting';
import type { GraphSource, PaperRow } from '../../../workers/choosing/shapeView';
import { lawText } from '../../formats/law/settingText';
import { Button } from '../design/Button';
import { Choices } from '../design/Choices';
import { counted } from '../../formats/text/phrases';
import { Pending } from '../design/Pending';
import { Term } from '../notation/Term';
import { TermCheckbox } from '../notation/TermCheckbox';
import { ShapeLabel } from '../notation/Tex';
import { useViewState } from '../state/kept';
import { shortAnswer } from '../result/answers';
import { shapeWorker, useCall } from '../state/workers';
import { useOnlyM8 } from './onlyM8';
import { SurveyButton } from './SurveyButton';
import { chooseShape, useShapeGraph } from './shapeStore';

const PAGE_SIZE = 12;

function paperFigure({ dimension, label, ours }: PaperRow, ourLabel: string): string {
  const answer = ours && shortAnswer(ours);
  const figure =
    dimension === null ? (answer ? `${answer} ★` : 'open') : dimension === 0 ? 'collapses' : `dim ${dimension}`;
  return label === ourLabel ? figure : `${figure}, as ${label}`;
}

/** The shapes up to equivalence, a page at a time. */
export function ShapeList({ source }: { source: GraphSource }) {
  const [isTicked, setOnlyM8] = useOnlyM8();
  const onlyM8 = isTicked && isMonster(source.setting);
  const [from, setFrom] = useViewState(
    `page of the shapes ${JSON.stringify(['id' in source.axes ? source.axes.id : source.axes.name, source.setting.field, lawText(source.setting), onlyM8])}`,
    0,
  );
  const chosen = useShapeGraph(({ view, choice, updating }) => String(updating ? choice : view?.representative.choice));
  const answer = useCall(shapeWorker, 'shapes', 'pageOfShapes', { source, onlyM8, from, to: from + PAGE_SIZE });
  const page = answer.value ?? answer.previous;
  if (!page) return <Pending answer={answer}>Listing the shapes…</Pending>;

  return (
    <div className="stack shape-list">
      <Choices
        legend="Shape"
        value={chosen}
        onChange={(value) => chooseShape(page.shapes.find(({ choice }) => String(choice) === value)!.choice)}
        options={page.shapes.map(({ choice, label, paper }) => ({
          value: String(choice),
          name: label,
          label: (
            <>
              <ShapeLabel label={label} />
              {paper && <span className="paper-figure">{paperFigure(paper, label)}</span>}
            </>
          ),
        }))}
      />
      <div className="row small shape-tools">
        <span role="status">
          {page.count === undefined ? 'Too many shapes to count,' : counted(page.count, 'shape')} up to{' '}
          <Term of="equivalentShapes">equivalence</Term>
          {page.shapes.some(({ paper }) => paper) && <span className="soft">; reference results in italics</span>}
          {page.shapes.some(({ paper }) => paper?.ours && shortAnswer(paper.ours)) && (
            <span className="soft">, ★ ours where the paper has none</span>
          )}
        </span>
        {(from > 0 || page.hasMore) && (
          <span className="row">
            <Button disabled={from === 0} onClick={() => setFrom(from - PAGE_SIZE)}>
              Previous
            </Button>
            {from + 1}–{from + page.shapes.length}
            <Button disabled={!page.hasMore} onClick={() => answer.value && setFrom(from + PAGE_SIZE)}>
              Next
            </Button>
          </span>
        )}
        {isMonster(source.setting) && (
          <TermCheckbox words="Only those that satisfy" term="M8" of="m8" checked={onlyM8} onChange={setOnlyM8} />
        )}
        <SurveyButton onlyM8={onlyM8} />
        <Pending answer={answer}>Listing the shapes…</Pending>
      </div>
    </div>
  );
}
