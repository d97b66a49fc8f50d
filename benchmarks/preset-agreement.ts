/** Says how far Regatta and clasp agree on which preset is better. Usage: preset-agreement.ts RESULTS_OF_presets.yaml */
import { PRESET_NAMES } from '@regatta/api';
import { loadResults, type Result } from '@regatta/bench';

const SIDES = ['regatta', 'clasp'];
/** One preset is clearly better than another on an instance if it needs less than this share. */
const CLEAR_SHARE = 0.5;

const { plan, results } = loadResults(process.argv[2]);
const instances = [...new Set(results.map(({ instance }) => instance))];
const pairs = PRESET_NAMES.flatMap((first, index) =>
  PRESET_NAMES.slice(index + 1).map((second) => [first, second]),
);

function runOf(side: string, preset: string, instance: string): Result {
  const run = results.find(
    (it) => it.solver === `${side} configuration=${preset}` && it.instance === instance,
  );
  if (!run) throw new Error(`${side} has not run ${preset} on ${instance}`);
  return run;
}

const isSolved = (run: Result) => run.outcome === 'finished';
const secondsOf = (run: Result) => (isSolved(run) ? run.seconds : 2 * plan.timeLimit);
const conflictsOf = (run: Result) => (isSolved(run) ? (run.counters?.conflicts ?? NaN) : Infinity);

function par2(side: string, preset: string): number {
  return (
    instances.reduce((sum, instance) => sum + secondsOf(runOf(side, preset, instance)), 0) / instances.length
  );
}

for (const side of SIDES) {
  const solved = (preset: string) =>
    instances.filter((instance) => isSolved(runOf(side, preset, instance))).length;
  const ranking = PRESET_NAMES.toSorted((first, second) => par2(side, first) - par2(side, second));
  console.log(
    `${side}: ${ranking.map((preset) => `${preset} ${par2(side, preset).toFixed(2)} (${solved(preset)})`).join(', ')}`,
  );
}
const orderedAlike = pairs.filter(([first, second]) => {
  const [ours, theirs] = SIDES.map((side) => par2(side, first) < par2(side, second));
  return ours === theirs;
});
console.log(
  `By PAR-2 over ${instances.length} instances, ${orderedAlike.length} of ${pairs.length} pairs are in the same order.`,
);

for (const [measure, valueOf] of [
  ['time', secondsOf],
  ['conflicts', conflictsOf],
] as const) {
  const verdicts = instances.flatMap((instance) =>
    pairs.flatMap((pair) => {
      const [ours, theirs] = SIDES.map((side) =>
        pair.map((preset) => valueOf(runOf(side, preset, instance))),
      );
      const isClear = Math.min(...theirs) < CLEAR_SHARE * Math.max(...theirs);
      if (!isClear) return [];
      return ours[0] === ours[1] ? 'tied' : ours[0] < ours[1] === theirs[0] < theirs[1] ? 'alike' : 'opposed';
    }),
  );
  const counts = ['alike', 'opposed', 'tied'].map(
    (kind) => `${verdicts.filter((verdict) => verdict === kind).length} ${kind}`,
  );
  console.log(
    `Of ${verdicts.length} pairs on one instance that clasp's ${measure} clearly orders: ${counts.join(', ')}.`,
  );
}
