import type { Result } from '../../../workers/results/result';
import type { Row } from '../../../workers/results/surveying';
import type { Outline } from '../../core/construct/outline';
import type { ShapeGraph } from '../../core/shape/graph';
import { Sieve } from '../../core/survey/sieve';

/** Decides the rows of one action that agree with an earlier row on the set where that collapsed. */
export class RowSieve {
  private readonly sieve: Sieve<Outline>;

  constructor(graph: ShapeGraph) {
    this.sieve = new Sieve(graph);
  }

  learn({ shape }: Row, { construction }: Result): void {
    if (construction.status !== 'collapsed' || !construction.collapse.subset) return;
    const { subset } = construction.collapse;
    // A proof belongs to its own shape, and outside the set the two shapes may have other subalgebras.
    const { proof: _proof, ...certificate } = construction.certificate;
    const glued = certificate.glued.filter(({ axes }) => axes.every((x) => subset.includes(x)));
    this.sieve.add(shape!, subset, { ...construction, certificate: { ...certificate, glued } });
  }

  resultFor({ id, problem, shape }: Row): Result | undefined {
    const construction = this.sieve.witnessAgainst(shape!);
    return construction && { id, problem, construction, seconds: 0 };
  }
}
