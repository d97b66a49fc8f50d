import { counted, groupBy, mean } from '../collections';
import { percent } from '../compare/measures';
import type { Section } from '../report/document';
import { overallSection, troubleSections } from '../report/tables';
import { isRejected } from '../score/judge';
import type { Scoreboard } from '../score/scoreboard';
import { estimateMean, intervalOf } from '../statistics';
import type { Objective } from './objective';
import type { Tuned } from './tune';
import type { Tuning } from './tuning';

export function tuningSections({ suite, training, objective }: Tuning, tuned: Tuned): Section[] {
  const { words, configurations, faults, runs, cappedRuns, seconds, test } = tuned;
  const effort =
    `${counted(configurations, 'configuration')} raced on ${counted(training.length, 'instance')}, in ` +
    `${counted(runs, 'run')} and ${Math.round(seconds)} s. ${cappedRuns} of the runs were capped, and ` +
    `${faults} of the configurations failed or answered wrongly.`;
  const heading = `Tuning: ${suite.plan.name}`;
  if (!test) return [{ heading, paragraphs: [effort, 'None did better than the default.'] }];
  const paragraphs = [effort, `Winner: ${words.map(quoted).join(' ')}`, ...verdictOn(test, objective)];
  return [{ heading, paragraphs }, overallSection(test), ...troubleSections(test.runs)];
}

/** So that the options can be pasted into a shell or a suite. */
function quoted(word: string): string {
  return /^[\w=,.:+/@%-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}

/** The interval is over instances, since it is other instances that the winner will meet. */
function verdictOn({ plan, runs }: Scoreboard, objective: Objective): string[] {
  const differences = [...groupBy(runs, (run) => run.instance).values()].map((rivals) => {
    const [usual, winner] = plan.solvers.map(({ name }) =>
      mean(
        rivals
          .filter((run) => run.solver === name)
          .map((run) => objective.lossOf(run, plan.timeLimit, rivals)),
      ),
    );
    return winner - usual;
  });
  const estimate = estimateMean(differences);
  const { low, high } = intervalOf(estimate) ?? { low: -Infinity, high: Infinity };
  // A loss of anytime score is shown as the score's own change.
  const show = (loss: number) =>
    objective.isLogarithmic ? percent(Math.exp(loss)) : `${loss > 0 ? '' : '+'}${(-loss).toFixed(3)}`;
  const ends = (objective.isLogarithmic ? [low, high] : [high, low]).map(show);
  const figure =
    `On ${counted(differences.length, 'instance')} that it was not tuned on: ${objective.name} ` +
    `${show(estimate.value)} against the default (95% interval ${ends.join(' to ')}).`;
  if (runs.some(isRejected)) return [figure, 'Some answers are wrong, so do not rely on this.'];
  if (high < 0) return [figure, 'The winner is better.'];
  return [figure, low > 0 ? 'The default is better: keep it.' : 'That does not show that either is better.'];
}
