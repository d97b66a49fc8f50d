/** V8's optimiser works on threads of its own, and in a run of a few seconds it takes as much time as a lane. */
import { readdirSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';

/** With less inlining and no loop peeling it is done sooner, and the hot loops, which call little, are as fast. */
const FLAGS = '--max-inlined-bytecode-size-cumulative=300 --no-turbo-loop-peeling';
/** The flags belong to no stable interface, so they are set only where they were measured. */
const MEASURED_VERSION = '11.';
/** The first threads that Node starts: one for timers, and four for the optimiser and the collector. */
const BACKGROUND_THREADS = 5;
/** So much nicer, those four together get the share of one thread. */
const NICER_BY = 6;
const NICEST = 19;

let isTuned = false;

/** Loading `node:v8` takes a few milliseconds, so call this only once a run has proved not to be tiny. */
export function tuneEngine(): void {
  if (isTuned) return;
  isTuned = true;
  if (process.platform === 'linux') demoteBackgroundThreads();
  if (process.versions.v8.startsWith(MEASURED_VERSION))
    process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS);
}

/** On few cores, they would else crowd out the very thread that they work for. Linux has a priority for each. */
function demoteBackgroundThreads(): void {
  try {
    const others = readdirSync('/proc/self/task')
      .map(Number)
      .filter((thread) => thread !== process.pid);
    const priority = Math.min(getPriority() + NICER_BY, NICEST);
    for (const thread of others.sort((first, second) => first - second).slice(0, BACKGROUND_THREADS))
      setPriority(thread, priority);
  } catch {
    // A sandbox may forbid it, which costs only time.
  }
}
