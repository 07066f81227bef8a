import { useEffect, useState } from 'react';
import { messageOf } from '../../../../workers/client';
import type { Terms } from '../../../core/study/calculator/reply';
import { ask, type Study } from '../study';
import { memoised } from '../../../core/memo';

const TILE_SIZE = 6;
/** A product in a large algebra has hundreds of terms, so not all that were seen can be kept. */
const MOST_TILES_KEPT = 60;

/** The products of a square of the table, row by row, or why they could not be had. */
type Tile = readonly Terms[] | string;

/** Asks for one tile at a time, and only for those that are still in sight when their turn comes. */
class Tiles {
  readonly known = new Map<string, Tile>();
  private readonly waiting = new Map<(tile: Tile) => void, string>();
  private isAsking = false;

  constructor(private readonly study: Study) {}

  /** Gives the way to stop waiting. */
  want(key: string, onTile: (tile: Tile) => void): () => void {
    this.waiting.set(onTile, key);
    if (!this.isAsking) void this.serve();
    return () => void this.waiting.delete(onTile);
  }

  private async serve(): Promise<void> {
    this.isAsking = true;
    for (const [onTile, key] of this.waiting) {
      const tile = this.known.get(key) ?? (await this.fetch(key));
      if (typeof tile !== 'string') this.known.set(key, tile);
      if (this.known.size > MOST_TILES_KEPT) this.known.delete(this.known.keys().next().value!);
      if (this.waiting.delete(onTile)) onTile(tile);
    }
    this.isAsking = false;
  }

  private fetch(key: string): Promise<Tile> {
    const last = this.study.algebra.dimension - 1;
    const [rows, columns] = key
      .split(' ')
      .map((start) => Array.from({ length: TILE_SIZE }, (_, k) => Math.min(last, Number(start) + k)));
    return ask(this.study, 'products', { rows, columns }, new AbortController().signal).catch(messageOf);
  }
}

const tilesOf = memoised((study: Study) => new Tiles(study));

/** A product from the worker. Undefined while it is on its way, and a sentence if that failed. */
export function useFetchedProduct(study: Study, i: number, j: number): Terms | string | undefined {
  const tiles = tilesOf(study);
  const [row, column] = [Math.min(i, j), Math.max(i, j)];
  const key = `${row - (row % TILE_SIZE)} ${column - (column % TILE_SIZE)}`;
  const [got, setGot] = useState<{ key: string; tile: Tile }>();
  useEffect(() => tiles.want(key, (tile) => setGot({ key, tile })), [tiles, key]);
  const tile = got?.key === key ? got.tile : tiles.known.get(key);
  return typeof tile === 'string' ? tile : tile?.[(row % TILE_SIZE) * TILE_SIZE + (column % TILE_SIZE)];
}
