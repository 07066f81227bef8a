import { area, curveStepAfter, line, max, scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import type { Reached } from '../../core/construct/types';
import { Term } from '../notation/Term';
import { Tex } from '../notation/Tex';
import { useWidth } from '../design/useWidth';
import { axisUnit, spansOf, type Sample } from './trace';

const PANEL_HEIGHT = 66;
const AXIS_HEIGHT = 20;
const RIGHT_MARGIN = 58;
/** The room that a number on the axis needs. */
const NUMBER_WIDTH = 22;

type Quantity = Exclude<keyof Sample, 'attempt' | 'round'>;

const figure = (value: number) => value.toLocaleString('en');
const shortFigure = (value: number) => value.toLocaleString('en', value < 1e5 ? {} : { notation: 'compact' });

function Panel(props: { samples: readonly Sample[]; quantity: Quantity; name: string; width: number }) {
  const { samples, quantity, width } = props;
  const values = samples.map((sample) => sample[quantity]);
  const peak = max(values) ?? 0;
  const x = scaleLinear([0, samples.length], [0, width - RIGHT_MARGIN]);
  const y = scaleLinear([0, Math.max(1, peak)], [PANEL_HEIGHT - 1, 7]);
  const points = [...values, values.at(-1) ?? 0].map((value, k): [number, number] => [x(k), y(value)]);
  return (
    <svg width={width} height={PANEL_HEIGHT} role="img" aria-label={`${props.name} so far: at most ${figure(peak)}`}>
      {spansOf(samples, 'round').map(
        ({ from, to }, k) =>
          k % 2 === 1 && <rect key={from} className="band" x={x(from)} width={x(to) - x(from)} height="100%" />,
      )}
      {spansOf(samples, 'attempt').map(
        ({ from }) => from > 0 && <line key={from} className="attempt" x1={x(from)} x2={x(from)} y2="100%" />,
      )}
      <path className="fill" d={area().curve(curveStepAfter).y0(y(0))(points) ?? ''} />
      <path className="curve" d={line().curve(curveStepAfter)(points) ?? ''} />
      {peak > 0 && (
        <text x={width - RIGHT_MARGIN + 6} y={y(peak) + 4}>
          {shortFigure(peak)}
        </text>
      )}
      <text x={width - RIGHT_MARGIN + 6} y={y(0)}>
        0
      </text>
    </svg>
  );
}

function Axis({ samples, width }: { samples: readonly Sample[]; width: number }) {
  const x = scaleLinear([0, samples.length], [0, width - RIGHT_MARGIN]);
  const unit = axisUnit(samples);
  const labels: { number: number; at: number }[] = [];
  for (const { number, from, to } of spansOf(samples, unit)) {
    const at = Math.max(5, x((from + to) / 2));
    if (at - (labels.at(-1)?.at ?? -Infinity) >= NUMBER_WIDTH) labels.push({ number, at });
  }
  return (
    <svg className="chart-axis" width={width} height={AXIS_HEIGHT} aria-hidden>
      {labels.map(({ number, at }) => (
        <text key={at} x={at} y={13} textAnchor="middle">
          {number}
        </text>
      ))}
      <text x={width - RIGHT_MARGIN + 6} y={13} fontStyle="italic">
        {unit}
      </text>
    </svg>
  );
}

/** A run that has `reached` its limit shows the figures of its result, which are those of the attempt that got furthest. */
export function RunChart({ samples, reached }: { samples: readonly Sample[]; reached?: Reached }) {
  const [ref, width] = useWidth();
  const latest = samples.at(-1)!;
  const last = reached?.rounds
    ? { ...latest, dimension: reached.partialDimension, knownProducts: reached.knownProducts }
    : latest;
  const allProducts = (last.dimension * (last.dimension + 1)) / 2;
  const panel = (quantity: Quantity, name: string, label: ReactNode, suffix = '') => (
    <div className={`chart-panel chart-${quantity}`}>
      <p className="small">
        {label}{' '}
        <output aria-live="off" aria-label={name}>
          {reached && quantity === 'relations' ? '' : figure(last[quantity])}
        </output>
        <span className="soft">{suffix}</span>
      </p>
      {width > RIGHT_MARGIN && <Panel samples={samples} quantity={quantity} name={name} width={width} />}
    </div>
  );
  return (
    <figure className="run-chart" ref={ref} aria-label="The course of the run">
      {panel(
        'dimension',
        'dim W',
        <>
          <Term of="partialAlgebra">Partial algebra</Term>, <Tex tex="\dim W =" />
        </>,
      )}
      {panel('knownProducts', 'Known products', 'Known products:', ` of ${figure(allProducts)}`)}
      {panel(
        'relations',
        'Relations',
        <>
          <Term of="relation">Relations</Term> {reached ? 'in each round' : 'in this round:'}
        </>,
      )}
      {width > RIGHT_MARGIN && <Axis samples={samples} width={width} />}
      {axisUnit(samples) === 'attempt' && (
        <figcaption>
          Each band is a round. At a dashed line another attempt takes over, in a new order or with more glued in.
          {reached && ' The figures in bold are from the last finished round of the attempt that got furthest.'}
        </figcaption>
      )}
    </figure>
  );
}
