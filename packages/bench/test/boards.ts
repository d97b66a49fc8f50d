import { scoreboardOf } from '../src';

/**
 * A scoreboard from `{ solver: { instance: run } }`. A run is the seconds of an UNSAT answer, null for
 * a timeout, or fields of a result; a list holds repeats. An instance's family is its name up to a slash.
 */
export function boardOf(table, { expected = {}, solver = {}, digest = 'same', ...plan } = {}) {
  const results = Object.entries(table).flatMap(([name, runs]) =>
    Object.entries(runs).flatMap(([instance, repeats]) =>
      [repeats].flat().map((run, index) => ({
        ...{ version: 1, solver: name, instance, seed: 1, repeat: index + 1, setup: '', machine: 'test' },
        ...{ outcome: 'finished', seconds: 1, verdict: 'UNSAT' },
        ...(run === null ? { outcome: 'timeout', seconds: 10, verdict: undefined } : {}),
        ...(typeof run === 'number' ? { seconds: run } : run),
      })),
    ),
  );
  const instances = [...new Set(results.map(({ instance }) => instance))];
  return scoreboardOf({
    results,
    plan: {
      name: 'test',
      timeLimit: 10,
      seeds: [1],
      repeats: Math.max(...results.map(({ repeat }) => repeat)),
      instances: instances.map((name) => ({
        name,
        family: name.split('/')[0],
        digest,
        expected: expected[name],
      })),
      solvers: Object.keys(table).map((name) => ({
        ...{
          name,
          command: ['solver', '{files}'],
          options: [],
          threads: 1,
          deterministic: true,
          version: '1',
        },
        ...solver[name],
      })),
      ...plan,
    },
  });
}

export const costing = (verdict, ...cost) => ({ verdict, cost: cost.map(String) });
