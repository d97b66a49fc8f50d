/** What to keep in mind when reading results. */
import { counted, groupBy, least } from '../collections';
import type { Judged } from '../score/judge';

/** A run is starved if it computed for less than this share of its time, and waited for longer than start-up explains. */
const STARVED_SHARE = 0.7;
const STARVED_SECONDS = 0.5;
const MOST_NAMED_SOLVERS = 5;

export function uncheckedAnswers(runs: readonly Judged[]): string[] {
  const reasonOf = (run: Judged) => (run.model === 'missing' ? 'no model was printed' : run.unchecked);
  return [...groupBy(runs.filter(reasonOf), reasonOf)].map(([reason, alike]) => {
    const solvers = [...new Set(alike.map((run) => run.solver))];
    const more = solvers.splice(MOST_NAMED_SOLVERS).length;
    return `Not checked, as ${reason}: answers of ${solvers.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`;
  });
}

/** Why the times may not be the solvers' own. */
export function timingWarnings(runs: readonly Judged[]): string[] {
  const shareOf = ({ seconds, cpuSeconds = seconds }: Judged) => cpuSeconds / seconds;
  const starved = runs.filter(
    (run) => shareOf(run) < STARVED_SHARE && run.seconds * (1 - shareOf(run)) > STARVED_SECONDS,
  );
  if (starved.length === 0) return [];
  const { solver, instance, cpuSeconds, seconds } = least(starved, (a, b) => shareOf(a) - shareOf(b));
  return [
    `${counted(starved.length, 'run')} got much less CPU time than wall time, such as ${solver} on ` +
      `${instance} with ${cpuSeconds} s of ${seconds} s. The machine was busy, or the solver waited.`,
  ];
}
