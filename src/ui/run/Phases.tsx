import type { ReactNode } from 'react';
import type { Reached } from '../../core/construct/types';
import type { Stage } from '../../core/expansion/progress';
import { counted } from '../../formats/text/phrases';
import { Term } from '../notation/Term';
import type { ShownRun } from './runStore';
import type { Phase, RoundTrace } from './trace';

const STAGES = [
  ['expansion', 'expansion'],
  ['eigenspaces', 'eigenspaceStage'],
  ['reduction', 'reduction'],
] as const satisfies readonly (readonly [Stage, string])[];

function Stages({ round, live }: { round: RoundTrace; live: boolean }) {
  return (
    <>
      Round {round.round}
      {round.attempt > 1 && ` of attempt ${round.attempt}`}
      <span className="stages">
        {STAGES.map(([stage, term]) => (
          <span key={stage} aria-current={live && stage === round.stage ? 'step' : undefined}>
            <Term of={term}>{stage}</Term>
          </span>
        ))}
      </span>
    </>
  );
}

/** The steps of the whole job, with the one under way marked. */
export function Phases({ run, reached }: { run: ShownRun; reached?: Reached }) {
  const { latest, phase } = run.trace;
  const running = run.status === 'running';
  const outcome = run.result?.construction.status;
  const decided = outcome !== undefined && outcome !== 'incomplete';
  const { subalgebras, round, family, prime, lifting, checking } = latest;
  // A lower bound is lifted and checked in the middle of a run, which then goes back to its rounds.
  const isChecked = decided || phase !== 'checking';
  const live = (name: Phase) => running && phase === name;

  function unreported(name: Phase): string {
    if (run.resumed && (name === 'subalgebras' || name === 'round')) return 'as they were saved';
    return running ? 'not yet' : decided ? 'not needed' : 'not reached';
  }

  const step = (name: Phase, title: ReactNode, detail: ReactNode, fraction?: number) => (
    <li aria-current={live(name) ? 'step' : undefined} className={detail ? 'reached' : undefined}>
      <strong>{title}</strong>
      <span className="small">{detail || unreported(name)}</span>
      {live(name) && fraction !== undefined && <progress value={fraction} aria-label={`Progress of ${name}`} />}
    </li>
  );

  return (
    <ol className="plain-list phases">
      {step(
        'subalgebras',
        <Term of="gluing">Subalgebras</Term>,
        subalgebras &&
          (live('subalgebras')
            ? `${subalgebras.done} of ${subalgebras.total}, now on ${counted(subalgebras.axes, 'axis', 'axes')}`
            : `${counted(subalgebras.total, 'set')} of axes`),
        subalgebras && subalgebras.done / Math.max(1, subalgebras.total),
      )}
      {step(
        'round',
        'Rounds',
        reached?.rounds
          ? `${counted(reached.rounds, 'round')}, in the attempt that got furthest`
          : round && <Stages round={round} live={live('round')} />,
      )}
      {family &&
        step(
          'family',
          <Term of="family">Family</Term>,
          outcome === 'infinite'
            ? 'found'
            : live('family')
              ? `${family.method}, on ${counted(family.axes, 'axis', 'axes')}`
              : running
                ? 'none so far'
                : 'none found',
        )}
      {step(
        'prime',
        <Term of="primes">Primes</Term>,
        (prime || round) &&
          (decided
            ? counted(run.result!.construction.certificate.primes.length, 'prime')
            : `modulo ${(phase === 'round' ? round : (prime ?? round))!.prime}${prime ? `, no. ${prime.index}` : ''}`),
        prime?.fraction,
      )}
      {step(
        'lifting',
        <Term of="primes">Lifting</Term>,
        (lifting || outcome === 'infinite') &&
          (decided || phase === 'checking' ? 'done' : `from ${counted(lifting!.primes, 'prime')}`),
      )}
      {step(
        'checking',
        <Term of="certificate">Checking</Term>,
        checking && (outcome === 'complete' || outcome === 'infinite' ? 'passed' : isChecked ? 'done' : checking.step),
        checking?.fraction,
      )}
    </ol>
  );
}
