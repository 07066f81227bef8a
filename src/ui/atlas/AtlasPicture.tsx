import { groups, least, max, pointer, scaleLog, symbol, symbolCircle, symbolDiamond, symbolTriangle } from 'd3';
import { useMemo, useState, type MouseEvent } from 'react';
import type { AtlasEntry } from '../../atlas/record';
import { answerText, recordName } from '../../atlas/recordText';
import { useWidth } from '../design/useWidth';
import { navigate } from '../routing/route';
import { viewOf } from './RecordLink';

const HEIGHT = 310;
const MARGIN = { left: 38, right: 12, top: 24, bottom: 40 };
/** A pointer this near to a mark, in pixels, points at it. */
const REACH = 14;

const KINDS = {
  complete: { name: 'an algebra', path: symbol(symbolCircle, 38)()! },
  infinite: { name: 'the members of a family', path: symbol(symbolDiamond, 52)()! },
  incomplete: { name: 'a lower bound', path: symbol(symbolTriangle, 38)()! },
};

/** The records that share a place and an outcome. */
interface Mark {
  readonly order: number;
  readonly dimension: number;
  readonly status: keyof typeof KINDS;
  readonly entries: readonly AtlasEntry[];
}

const heightOf = ({ dimension, familyDimension, lowerBound }: AtlasEntry) => dimension ?? familyDimension ?? lowerBound;

function marksOf(entries: readonly AtlasEntry[]): Mark[] {
  return groups(entries.filter(heightOf), (entry) => `${entry.action.order} ${heightOf(entry)} ${entry.status}`).map(
    ([, same]) => ({
      order: same[0].action.order,
      dimension: heightOf(same[0])!,
      status: same[0].status as Mark['status'],
      entries: same,
    }),
  );
}

function readout({ entries: [first, ...others] }: Mark): string {
  return `${recordName(first)}: ${answerText(first)}${others.length > 0 ? `, and ${others.length} more` : ''}.`;
}

interface Props {
  all: readonly AtlasEntry[];
  found: readonly AtlasEntry[];
  onSearch(query: string): void;
}

/** Dimension against the order of the group. The table holds the same records for the keyboard. */
export function AtlasPicture({ all, found, onSearch }: Props) {
  const [ref, width] = useWidth();
  const [pointed, setPointed] = useState<Mark>();
  const everything = useMemo(() => marksOf(all), [all]);
  const marks = useMemo(() => marksOf(found), [found]);
  const x = scaleLog([0.8, 1.3 * max(everything, ({ order }) => order)!], [MARGIN.left, width - MARGIN.right]);
  const y = scaleLog(
    [0.85, 1.2 * max(everything, ({ dimension }) => dimension)!],
    [HEIGHT - MARGIN.bottom, MARGIN.top],
  );
  const powersOfTen = (ticks: number[]) => ticks.filter((tick) => Number.isInteger(Math.log10(tick)));
  const draw = (mark: Mark, className: string, scale = 1) => (
    <path
      key={`${mark.order} ${mark.dimension} ${mark.status}`}
      className={className}
      d={KINDS[mark.status].path}
      transform={`translate(${x(mark.order)} ${y(mark.dimension)}) scale(${scale})`}
    />
  );

  function markAt(event: MouseEvent): Mark | undefined {
    const [left, top] = pointer(event.nativeEvent, event.currentTarget);
    const distance = ({ order, dimension }: Mark) => Math.hypot(x(order) - left, y(dimension) - top);
    const nearest = least(marks, distance);
    return nearest && distance(nearest) <= REACH ? nearest : undefined;
  }

  function open(event: MouseEvent): void {
    const mark = markAt(event);
    setPointed(undefined);
    if (mark?.entries.length === 1) navigate(viewOf(mark.entries[0]));
    else if (mark)
      onSearch(`order=${mark.order} ${mark.status === 'complete' ? 'dim=' : `${mark.status} `}${mark.dimension}`);
  }

  return (
    <figure className="atlas-picture" ref={ref}>
      <svg
        width={width}
        height={HEIGHT}
        role="img"
        aria-label="The dimension of each record against the order of its group, on logarithmic scales"
        className={pointed ? 'pointing' : undefined}
        onPointerMove={(event) => setPointed(markAt(event))}
        onPointerLeave={() => setPointed(undefined)}
        onClick={open}
      >
        {width > 0 && (
          <>
            {powersOfTen(x.ticks()).map((tick) => (
              <g key={tick} transform={`translate(${x(tick)})`}>
                <line y1={MARGIN.top} y2={HEIGHT - MARGIN.bottom} />
                <text y={HEIGHT - MARGIN.bottom + 16} textAnchor="middle">
                  {tick.toLocaleString('en')}
                </text>
              </g>
            ))}
            {y
              .ticks()
              .filter((tick) => /^[13]0*$/.test(`${tick}`))
              .map((tick) => (
                <g key={tick} transform={`translate(0 ${y(tick)})`}>
                  <line x1={MARGIN.left} x2={width - MARGIN.right} />
                  <text x={MARGIN.left - 6} y={4} textAnchor="end">
                    {tick}
                  </text>
                </g>
              ))}
            <text y={12} fontStyle="italic">
              dimension
            </text>
            <text x={width - MARGIN.right} y={HEIGHT - 6} textAnchor="end" fontStyle="italic">
              order of the Miyamoto group
            </text>
            <g>{marks.length < everything.length && everything.map((mark) => draw(mark, 'mark-faint'))}</g>
            <g>{marks.map((mark) => draw(mark, `mark-${mark.status}`))}</g>
            {pointed && draw(pointed, `mark-${pointed.status}`, 1.8)}
          </>
        )}
      </svg>
      <figcaption>
        <span className="row">
          {Object.entries(KINDS).map(([status, { name, path }]) => (
            <span key={status}>
              <svg width={12} height={14} viewBox="-6 -9 12 14" aria-hidden>
                <path className={`mark-${status}`} d={path} />
              </svg>{' '}
              {name}
            </span>
          ))}
        </span>
        <span className="atlas-readout">
          {pointed
            ? readout(pointed)
            : 'Press a mark to open its record. Collapses, and open shapes with no bound, have none.'}
        </span>
      </figcaption>
    </figure>
  );
}
