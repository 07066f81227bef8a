/** The first release stored its results whole. A large one would freeze the page, so they are read here. */
import { openDB } from 'idb';
import { forPage } from './held';
import type { Result, WholeResult } from './result';

export async function readFirstResult({ database, id }: { database: string; id: string }): Promise<Result | undefined> {
  const opened = await openDB(database);
  const whole: WholeResult | undefined = await opened.get('results', id).finally(() => opened.close());
  return whole && forPage(whole, id);
}
