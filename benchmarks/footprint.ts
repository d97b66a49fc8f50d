/**
 * Start-up time, peak memory beside the native tools, and growth with the size of a program. Needs the build,
 * and `gringo` and `clasp` on the PATH; peak memory is read from Linux's /proc.
 */
import { spawn } from 'node:child_process';
import { mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const NODE = process.execPath;
const REGATTA = [NODE, join(__dirname, '../dist/regatta.cjs')];
const START_UP_RUNS = 20;

/** A chain of choices with a recursive rule, whose ground size is linear in `length`. */
const ladder = (length: number): string => `
  step(1..${length}).
  1 { side(S,1..4) } 1 :- step(S).
  :- side(S,C), side(S+1,C).
  seen(1). seen(S+1) :- seen(S), side(S,_), step(S+1).
  :- step(S), not seen(S).
  #show.`;

interface Footprint {
  readonly seconds: number;
  readonly megabytes: number;
}

function peakMegabytes(pid: number | undefined): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

function measure([command, ...args]: string[], output?: string, watchesMemory = true): Promise<Footprint> {
  const started = performance.now();
  const child = spawn(command, args, {
    stdio: ['ignore', output ? openSync(output, 'w') : 'ignore', 'ignore'],
  });
  let megabytes = 0;
  const look = (): void => void (megabytes = Math.max(megabytes, peakMegabytes(child.pid)));
  const timer = watchesMemory ? setInterval(look, 2) : undefined;
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', (code) => {
      clearInterval(timer);
      if (code === 1 || code === null) reject(new Error(`${command} ${args.join(' ')} failed`));
      else resolve({ seconds: (performance.now() - started) / 1000, megabytes });
    });
  });
}

async function startUpRatio(program: string): Promise<number> {
  let [bare, ours] = [Infinity, Infinity];
  for (let run = 0; run < START_UP_RUNS; run++) {
    bare = Math.min(bare, (await measure([NODE, '-e', '0'], undefined, false)).seconds);
    ours = Math.min(ours, (await measure([...REGATTA, program], undefined, false)).seconds);
  }
  return ours / bare;
}

async function main(folder: string): Promise<void> {
  const [program, ground] = [join(folder, 'program.lp'), join(folder, 'ground')];
  writeFileSync(program, 'a.');
  console.log(`One line, over node -e 0: ${(await startUpRatio(program)).toFixed(2)}`);

  const own = (await measure([NODE, '-e', 'setTimeout(() => {}, 100)'])).megabytes;
  const rows: Record<string, { seconds: number; 'MB beyond Node': number }> = {};
  const record = async (name: string, command: string[], output?: string): Promise<void> => {
    const { seconds, megabytes } = await measure(command, output);
    const beyond = megabytes - (command[0] === NODE ? own : 0);
    rows[name] = { seconds: Number(seconds.toFixed(2)), 'MB beyond Node': Math.round(beyond) };
  };
  for (const length of [20_000, 200_000]) {
    writeFileSync(program, ladder(length));
    await record(`${length}: gringo`, ['gringo', program], ground);
    await record(`${length}: regatta gringo`, [...REGATTA, 'gringo', '--dialect=5', program]);
    await record(`${length}: clasp`, ['clasp', ground]);
    await record(`${length}: regatta clasp`, [...REGATTA, 'clasp', ground]);
    for (const lanes of ['-j2', '-j4']) {
      await record(`${length}: regatta clasp ${lanes}`, [
        ...REGATTA,
        'clasp',
        lanes,
        '--head-start=0',
        ground,
      ]);
    }
  }
  console.table(rows);
}

const folder = mkdtempSync(join(tmpdir(), 'regatta-'));
void main(folder).finally(() => rmSync(folder, { recursive: true }));
