import type { FinishObstacle } from '../types';

/** Thrown when the finish gives up. The ordinary rounds then go on. */
export class FinishGaveUp extends Error {
  constructor(readonly obstacle: FinishObstacle) {
    super(obstacle.reason);
  }
}

export function checkMemory(bytes: number, limit: number): void {
  if (bytes > limit) throw new FinishGaveUp({ reason: 'memory', megabytes: Math.ceil(bytes / 2 ** 20) });
}
