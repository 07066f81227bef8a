import { area, curveStepAfter, line, max, scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import { Term } from '../notation/Term';
import { Tex } from '../notation/Tex';
import { useWidth } from '../design/useWidth';
import type { Sample } from './trace';

const PANEL_HEIGHT = 66;
const AXIS_HEIGHT = 20;
const RIGHT_MARGIN = 58;
/** The room that a round's number needs. */
const NUMBER_WIDTH = 22;

type Quantity = Exclude<keyof Sample, 'attempt' | 'round'>;

const figure = (value: number) => value.toLocaleString('en');
const shortFigure = (value: number) => value.toLocaleString('en', value < 1e5 ? {} : { notation: 'compact' });

/** Where each round begins and ends, in samples. */
function roundsOf(samples: readonly Sample[]) {
  const starts = samples.flatMap(({ attempt, round }, k) => {
    const isNewAttempt = k > 0 && samples[k - 1].attempt !== attempt;
    return isNewAttempt || samples[k - 1]?.round !== round ? { round, isNewAttempt, from: k } : [];
  });
  return starts.map((start, k) => ({ ...start, to: starts[k + 1]?.from ?? samples.length }));
}

function Panel(props: { samples: readonly Sample[]; quantity: Quantity; name: string; width: number }) {
  const { samples, quantity, width } = props;
  const values = samples.map((sample) => sample[quantity]);
  const peak = max(values) ?? 0;
  const x = scaleLinear([0, samples.length], [0, width - RIGHT_MARGIN]);
  const y = scaleLinear([0, Math.max(1, peak)], [PANEL_HEIGHT - 1, 7]);
  const points = [...values, values.at(-1) ?? 0].map((value, k): [number, number] => [x(k), y(value)]);
  return (
    <svg width={width} height={PANEL_HEIGHT} role="img" aria-label={`${props.name} so far: at most ${figure(peak)}`}>
      {roundsOf(samples).map(({ isNewAttempt, from, to }, k) => (
        <g key={from} transform={`translate(${x(from)})`}>
          {k % 2 === 1 && <rect className="band" width={x(to) - x(from)} height="100%" />}
          {isNewAttempt && <line className="attempt" y2="100%" />}
        </g>
      ))}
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

function RoundAxis({ samples, width }: { samples: readonly Sample[]; width: number }) {
  const x = scaleLinear([0, samples.length], [0, width - RIGHT_MARGIN]);
  const labels: { round: number; at: number }[] = [];
  for (const { round, from, to } of roundsOf(samples)) {
    const at = Math.max(5, x((from + to) / 2));
    if (at - (labels.at(-1)?.at ?? -Infinity) >= NUMBER_WIDTH) labels.push({ round, at });
  }
  return (
    <svg width={width} height={AXIS_HEIGHT} aria-hidden>
      {labels.map(({ round, at }) => (
        <text key={at} x={at} y={13} textAnchor="middle">
          {round}
        </text>
      ))}
      <text x={width - RIGHT_MARGIN + 6} y={13} fontStyle="italic">
        round
      </text>
    </svg>
  );
}

export function RunChart({ samples }: { samples: readonly Sample[] }) {
  const [ref, width] = useWidth();
  const last = samples.at(-1)!;
  const allProducts = (last.dimension * (last.dimension + 1)) / 2;
  const panel = (quantity: Quantity, name: string, label: ReactNode, suffix = '') => (
    <div className={`chart-panel chart-${quantity}`}>
      <p className="small">
        {label}{' '}
        <output aria-live="off" aria-label={name}>
          {figure(last[quantity])}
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
          <Term of="relation">Relations</Term> in this round:
        </>,
      )}
      {width > RIGHT_MARGIN && <RoundAxis samples={samples} width={width} />}
      {last.attempt > 1 && (
        <figcaption>At a dashed line another attempt takes over, in a new order or with more glued in.</figcaption>
      )}
    </figure>
  );
}
