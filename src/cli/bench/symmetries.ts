import { symmetriesOf } from '../../api/symmetries';
import { PUBLISHED_SYMMETRIES } from '../../catalog/automorphisms';
import { measured, catalogueRow, wholeTableOf, type Measurement } from './measure';

/** Only the search is timed, with its exact check. The algebra is built first. */
export async function* measureSymmetries(): AsyncGenerator<Measurement> {
  for (const { actionId, paperLabel, ...published } of PUBLISHED_SYMMETRIES) {
    const saved = await wholeTableOf(catalogueRow(actionId, paperLabel));
    yield measured(actionId, paperLabel, async () => {
      const { groupName, groupOrder, axes, twins, orbits, complete } = symmetriesOf({ saved }).report;
      const jordanAxes = orbits.flatMap((one) => (one.kind === 'jordan' ? one.axes.map(() => one.dimensions) : []));
      return {
        answer: `${groupName}, ${axes} axes, ${complete.axes ? 'both proved complete' : 'a lower bound'}`,
        agrees: JSON.stringify({ groupName, groupOrder, axes, twins, jordanAxes }) === JSON.stringify(published),
      };
    });
  }
}
