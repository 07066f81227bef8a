import { useEffect, useRef, type PointerEvent } from 'react';

/** One ink that shows on both papers, as a canvas does not follow the theme. */
const INK = [192, 88, 66];

export interface Window {
  readonly rows: readonly [first: number, last: number];
  readonly columns: readonly [first: number, last: number];
}

interface Props {
  size: number;
  /** From 0, for an entry that is zero, to 1. */
  shade(i: number, j: number): number;
  label: string;
  window: Window;
  onPick(i: number, j: number): void;
}

/** A symmetric matrix with a point for each entry, and a frame round the part that is on show. */
export function Overview({ size, shade, label, window: { rows, columns }, onPick }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const image = new ImageData(size, size);
    new Uint32Array(image.data.buffer).fill(new Uint32Array(Uint8Array.of(...INK, 0).buffer)[0]);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        const depth = shade(i, j);
        image.data[4 * (i * size + j) + 3] = image.data[4 * (j * size + i) + 3] = depth > 0 ? 50 + 205 * depth : 0;
      }
    }
    canvas.current!.getContext('2d')!.putImageData(image, 0, 0);
  }, [size, shade]);

  function pick({ currentTarget, clientX, clientY }: PointerEvent) {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const index = (offset: number) => Math.max(0, Math.min(size - 1, Math.floor((offset / width) * size)));
    onPick(index(clientY - top), index(clientX - left));
  }
  const percent = (count: number) => `${(100 * count) / size}%`;

  return (
    <div
      className="overview"
      role="img"
      aria-label={label}
      onPointerDown={pick}
      onPointerMove={(event) => event.buttons === 1 && pick(event)}
    >
      <canvas ref={canvas} width={size} height={size} className={size < 150 ? 'coarse' : undefined} />
      <div
        className="overview-window"
        style={{
          top: percent(rows[0]),
          left: percent(columns[0]),
          height: percent(rows[1] - rows[0] + 1),
          width: percent(columns[1] - columns[0] + 1),
        }}
      />
    </div>
  );
}
