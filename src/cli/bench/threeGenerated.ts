// Every shape of the 31 actions of Khasraw, McInroy and Shpectorov, as a survey takes them, on one thread.
import { Survey } from '../../api/survey/survey';
import { groupedBy } from '../../core/memo';
import { build } from '../../api/build';
import { threeGeneratedActions } from '../atlas/sources';
import { measured, type Measurement } from './measure';

const SECONDS_FOR_A_SHAPE = 2;

export async function* measureThreeGenerated(): AsyncGenerator<Measurement> {
  for (const { group, axes, shapes, file } of threeGeneratedActions()) {
    yield measured(group, axes, async () => {
      const statuses: string[] = [];
      const survey = new Survey(file, { stabiliserRule: true, limits: { seconds: SECONDS_FOR_A_SHAPE } });
      await survey.run({
        builders: [(request) => build(request)],
        onLine({ status, reason }, _, built) {
          if (!built) throw new Error(reason);
          statuses.push(status);
        },
      });
      const counts = [...groupedBy(statuses.sort(), String)].map(([status, { length }]) => `${length} ${status}`);
      return { answer: counts.join(', '), agrees: statuses.length === shapes };
    });
  }
}
