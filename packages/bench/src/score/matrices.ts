/** What each option of a matrix contributes: its main effect, averaged over the settings of the others. */
import { groupBy, mean } from '../collections';
import type { Plan } from '../plan';
import type { Race } from './scoreboard';
import { scoreOfTeam, type Score } from './standings';
import { byInstance, differenceOf, timeDifference, type Difference } from './uncertainty';

export interface Effect {
  readonly option: string;
  readonly value: string;
  /** The mean of the configurations that have this value. */
  readonly score: Score;
  /** Against the option's first value. */
  readonly time?: Difference;
  readonly anytime?: Difference;
}

export interface Matrix {
  readonly name: string;
  readonly options: number;
  readonly effects: readonly Effect[];
}

/** A matrix names its solvers like `grid heuristic=Vmtf restarts=256`, and stored results have no other record of it. */
export function partsOfName(solver: string): { matrix: string; options: string[]; values: string[] } {
  const [matrix, ...settings] = solver.split(/ (?=[\w-]+=)/);
  const options = settings.map((setting) => setting.split('=')[0]);
  return {
    matrix,
    options,
    values: settings.map((setting, axis) => setting.slice(options[axis].length + 1)),
  };
}

export function matricesOf(races: readonly Race[], plan: Plan): Matrix[] {
  const named = plan.solvers.map(({ name }, solver) => ({ solver, ...partsOfName(name) }));
  return [...groupBy(named, ({ matrix, options }) => [matrix, ...options].join('\n')).values()].flatMap(
    (members) => {
      const [{ matrix: name, options }] = members;
      const axes = options.map((option, axis) => ({
        option,
        levels: [...groupBy(members, (it) => it.values[axis])],
      }));
      // Unless every combination is there, one option would be credited with another's effect.
      const isWhole = axes.reduce((size, { levels }) => size * levels.length, 1) === members.length;
      const varied = axes.filter(({ levels }) => levels.length > 1);
      const effects = varied.flatMap(({ option, levels }) => {
        const sides = levels.map(([, alike]) => alike.map(({ solver }) => solver));
        return levels.map(([value], level) => ({
          option,
          value,
          ...effectOf(sides[level], sides[0], races, plan),
        }));
      });
      return isWhole && varied.length > 0 ? { name, options: varied.length, effects } : [];
    },
  );
}

function effectOf(solvers: number[], reference: number[], races: readonly Race[], plan: Plan) {
  const score = meanScore(solvers, races, plan);
  if (solvers === reference) return { score };
  const gains = byInstance(races).flatMap((seeds) => {
    const [own, other] = [solvers, reference].map((side) => meanScore(side, seeds, plan).anytime);
    return own === undefined || other === undefined ? [] : own - other;
  });
  return { score, time: timeDifference(races, solvers, reference), anytime: differenceOf(gains) };
}

function meanScore(solvers: readonly number[], races: readonly Race[], plan: Plan): Score {
  const scores = solvers.map((solver) => scoreOfTeam([solver], races, plan));
  return {
    solved: mean(scores.map(({ solved }) => solved)),
    par2: mean(scores.map(({ par2 }) => par2)),
    anytime: scores[0].anytime === undefined ? undefined : mean(scores.map(({ anytime = 0 }) => anytime)),
  };
}
