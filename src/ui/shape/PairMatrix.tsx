import { rgb } from 'd3';
import { useLayoutEffect, useMemo, useRef, type KeyboardEvent, type PointerEvent } from 'react';
import type { GraphView } from '../../../workers/choosing/shapeView';
import { useWidth } from '../design/useWidth';
import { useHighlight } from './highlight';
import { INK_ON_TYPE } from './palette';

/** Cells of at least these sizes, in CSS pixels, have room for a gap, and for the name of their type. */
const CELL_WITH_GAP = 5;
const CELL_WITH_NAME = 17;
const DIMMED = 45;
/** The room, in CSS pixels, that each digit of an axis's number needs along the top, and the gap between two numbers. */
const DIGIT_WIDTH = 6;
const NUMBER_GAP = 5;

interface Props {
  graph: GraphView;
  types: readonly string[];
  colours: ReadonlyMap<string, string>;
}

/** Goes pixel by pixel, so that the cost does not grow with the number of axes. */
function paint(canvas: HTMLCanvasElement, { graph, types, colours }: Props, order: readonly number[], lit?: number) {
  const context = canvas.getContext('2d');
  if (!context) return;
  const side = canvas.width;
  const cell = side / graph.degree;
  const cssCell = cell / devicePixelRatio;
  const rowAt = (pixel: number) => Math.floor(pixel / cell);
  const axisAt = Int32Array.from({ length: side }, (_, pixel) =>
    cssCell >= CELL_WITH_GAP && rowAt(pixel + 1) !== rowAt(pixel) ? -1 : order[rowAt(pixel)],
  );
  const inks = new Uint32Array(
    Uint8Array.from(
      types.flatMap((type, v) => {
        const { r, g, b } = rgb(colours.get(type)!).darker(v === lit && cssCell < CELL_WITH_NAME ? 0.7 : 0);
        return [r, g, b, lit === undefined || v === lit ? 255 : DIMMED];
      }),
    ).buffer,
  );
  const image = context.createImageData(side, side);
  const pixels = new Uint32Array(image.data.buffer);
  axisAt.forEach((a, y) => {
    if (a < 0) return;
    for (let x = 0; x < side; x++) {
      const b = axisAt[x];
      if (b >= 0 && b !== a) pixels[y * side + x] = inks[graph.vertexOfPair[a * graph.degree + b]];
    }
  });
  context.putImageData(image, 0, 0);

  if (cssCell < CELL_WITH_NAME) return;
  context.font = `${Math.min(cell * 0.55, 13 * devicePixelRatio)}px ${getComputedStyle(canvas).fontFamily}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = INK_ON_TYPE;
  order.forEach((a, row) =>
    order.forEach((b, column) => {
      const v = graph.vertexOfPair[a * graph.degree + b];
      if (a === b || (lit !== undefined && v !== lit)) return;
      context.fillText(types[v], (column + 0.5) * cell - 0.5, (row + 0.52) * cell, cell - 2);
    }),
  );
}

/** The rows that carry their number: all if there is room, else every second, fifth or tenth, and those pointed at. */
function numberedRows(degree: number, width: number, pointed: number | undefined): number[] {
  const least = ((String(degree).length * DIGIT_WIDTH + NUMBER_GAP) * degree) / width;
  const step = [1, 2, 5, 10, 20, 50, 100, 200, 500].find((size) => size >= least) ?? degree;
  const regular = Array.from({ length: Math.floor(degree / step) }, (_, k) => (k + 1) * step - 1);
  return pointed === undefined ? regular : [...regular.filter((row) => Math.abs(row - pointed) >= least), pointed];
}

/** The type of every pair of axes, orbit by orbit. */
export function PairMatrix(props: Props) {
  const { graph, types, colours } = props;
  const { degree } = graph;
  const [frame, width] = useWidth();
  const canvas = useRef<HTMLCanvasElement>(null);
  const { vertex: lit, pair } = useHighlight();
  const order = useMemo(() => graph.axisOrbits.flat(), [graph]);
  const side = Math.round(width * devicePixelRatio);
  const cursor = pair?.map((axis) => order.indexOf(axis));

  useLayoutEffect(() => {
    const draw = () => canvas.current && side > 0 && paint(canvas.current, { graph, types, colours }, order, lit);
    draw();
    // A canvas, unlike text, is not drawn again when its font arrives.
    document.fonts.addEventListener('loadingdone', draw);
    return () => document.fonts.removeEventListener('loadingdone', draw);
  }, [graph, types, colours, order, lit, side]);

  function pointAt(row: number, column: number): void {
    const [a, b] = [row, column].map((k) => order[Math.max(0, Math.min(degree - 1, Math.floor(k)))]);
    useHighlight.setState({ pair: [a, b], vertex: a === b ? undefined : graph.vertexOfPair[a * degree + b] });
  }
  function followPointer({ currentTarget, clientX, clientY }: PointerEvent): void {
    const box = currentTarget.getBoundingClientRect();
    pointAt(((clientY - box.top) / box.height) * degree, ((clientX - box.left) / box.width) * degree);
  }
  function followKey(event: KeyboardEvent): void {
    const move = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
    if (!move) return;
    event.preventDefault();
    const [row, column] = cursor ?? [0, 0];
    pointAt(row + move[0], column + move[1]);
  }
  const leave = () => useHighlight.setState({ pair: undefined, vertex: undefined });
  const share = (cells: number) => `${(100 * cells) / degree}%`;

  return (
    <div
      className="pair-matrix"
      ref={frame}
      role="application"
      aria-label="Matrix of the types of all pairs of axes. The arrow keys move from pair to pair."
      tabIndex={0}
      onPointerMove={followPointer}
      onPointerDown={followPointer}
      onPointerLeave={(event) => event.pointerType !== 'touch' && leave()}
      onKeyDown={followKey}
      onBlur={leave}
    >
      <canvas ref={canvas} width={side} height={side} aria-hidden />
      <svg aria-hidden>
        {graph.axisOrbits.slice(1).map(([first]) => {
          const at = share(order.indexOf(first));
          return (
            <g key={first} className="orbit-rule">
              <line x1={at} x2={at} y2="100%" />
              <line y1={at} y2={at} x2="100%" />
            </g>
          );
        })}
        {cursor && (
          <>
            <rect className="crosshair" y={share(cursor[0])} width="100%" height={share(1)} />
            <rect className="crosshair" x={share(cursor[1])} width={share(1)} height="100%" />
            <rect className="cursor" x={share(cursor[1])} y={share(cursor[0])} width={share(1)} height={share(1)} />
          </>
        )}
        {width > 0 &&
          [
            { x: -4, dy: '0.35em', textAnchor: 'end' as const },
            { y: -4, textAnchor: 'middle' as const },
          ].map((edge, along) =>
            numberedRows(degree, width, cursor?.[along]).map((row) => (
              <text
                key={`${along} ${row}`}
                className={row === cursor?.[along] ? 'number-lit' : undefined}
                x={share(row + 0.5)}
                y={share(row + 0.5)}
                {...edge}
              >
                {order[row] + 1}
              </text>
            )),
          )}
      </svg>
    </div>
  );
}
