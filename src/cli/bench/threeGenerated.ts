// Every shape of the 31 actions of Khasraw, McInroy and Shpectorov, as a survey takes them, on one thread.
import { Survey, type Builder } from '../../api/survey/survey';
import { groupedBy } from '../../core/memo';
import { buildSilently } from '../atlas/buildSilently';
import { threeGeneratedActions } from '../atlas/sources';
import { measured, type Measurement } from './measure';

const SECONDS_FOR_A_SHAPE = 2;

const builder: Builder = async ({ problem, limits, isOneOfMany }) => ({
  ...(await buildSilently(problem, { limits, isOneOfMany })),
  seconds: 0,
});

export async function* measureThreeGenerated(): AsyncGenerator<Measurement> {
  for (const { group, axes, shapes, file } of threeGeneratedActions()) {
    yield measured(group, axes, async () => {
      const statuses: string[] = [];
      const survey = new Survey(file, { stabiliserRule: true, limits: { seconds: SECONDS_FOR_A_SHAPE } });
      await survey.run({
        builders: [builder],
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
