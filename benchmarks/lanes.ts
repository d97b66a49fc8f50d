/**
 * The work of one lane until the answer, in deterministic runs on 1, 2, 4 and 8 lanes: what more cores would buy,
 * on a machine that lacks them. Usage: lanes.ts SUITE... [--from FOLDER]. Needs the build.
 */
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fetchFiles, readSuite } from '@regatta/bench';

const LANES = [1, 2, 4, 8];
/** An instance counts if one lane solves it with the default seed in so long, but not at once. */
const TRIAL_SECONDS = 3;
const LEAST_TICKS = 10e6;
const MOST_TICKS = 150e6;
/** Another seed than the trial's, which has picked the instances that it was lucky on. */
const SEED = 2;
const MOST_SECONDS = 60;

/** For each lane, or `undefined` if the run did not finish. */
function ticksOf(files: string[], lanes: number, seed: number, seconds: number): number | undefined {
  const options = [`--threads=${lanes}`, `--seed=${seed}`, `--time-limit=${seconds}`, '--deterministic'];
  const command = [join(__dirname, '../dist/regatta.cjs'), ...options, '--stats', '--quiet', ...files];
  const { stdout, status } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  const ticks = /Ticks *: (\d+)/.exec(stdout)?.[1];
  return status === 0 && ticks ? Number(ticks) / lanes : undefined;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { from: { type: 'string' } },
  });
  const rows: Record<string, number[]> = {};
  for (const { folder, plan, downloads } of positionals.map((path) => readSuite(path))) {
    await fetchFiles(downloads, values);
    for (const instance of plan.instances) {
      const files = instance.files.map(
        (file) => downloads.find(({ url }) => url === file)?.path ?? resolve(folder, file),
      );
      const trial = ticksOf(files, 1, 1, TRIAL_SECONDS) ?? Infinity;
      if (trial < LEAST_TICKS || trial > MOST_TICKS) continue;
      const row = LANES.map((lanes) => ticksOf(files, lanes, SEED, MOST_SECONDS) ?? NaN);
      console.log(instance.name, ...row.map((ticks) => (ticks / 1e6).toFixed(0)));
      if (row.every(Number.isFinite)) rows[instance.name] = row;
    }
  }
  const finished = Object.values(rows);
  for (const [column, lanes] of LANES.entries()) {
    const ratios = finished.map((row) => row[column] / row[0]).sort((first, second) => first - second);
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    const median = (ratios[(ratios.length - 1) >> 1] + ratios[ratios.length >> 1]) / 2;
    console.log(
      `${lanes} over 1, on ${ratios.length} instances: mean ${mean.toFixed(2)}, median ${median.toFixed(2)}`,
    );
  }
}

void main();
