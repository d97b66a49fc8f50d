/** What to keep in mind when reading results. */
import { counted, groupBy, least } from '../collections';
import type { Judged } from '../score/judge';
import type { Scoreboard } from '../score/scoreboard';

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

/** A solver whose runs all fail is most likely set up wrongly. */
export function brokenSolvers(runs: readonly Judged[]): string[] {
  return [...groupBy(runs, (run) => run.solver)]
    .filter(([, own]) => own.every((run) => run.status === 'error'))
    .map(([solver, [{ message }]]) => `every run of '${solver}' failed: ${message}`);
}

/** Those that matched nothing, which is most likely a slip in their patterns. */
export function unseenMeasures({ plan, runs }: Scoreboard): string[] {
  return Object.keys(plan.measures ?? {})
    .filter((name) => runs.length > 0 && runs.every((run) => run.measures?.[name] === undefined))
    .map((name) => `no output had a line for the measure '${name}'`);
}
