/**
 * V8's optimiser works on a thread of its own, and in a run of a few seconds it takes as much time as a lane.
 * With less inlining and no loop peeling it is done sooner, and the hot loops, which call little, are as fast.
 */
const FLAGS = '--max-inlined-bytecode-size-cumulative=300 --no-turbo-loop-peeling';
/** The flags belong to no stable interface, so they are set only where they were measured. */
const MEASURED_VERSION = '11.';

let isTuned = false;

/** Loading `node:v8` takes a few milliseconds, so call this only once a run has proved not to be tiny. */
export function tuneEngine(): void {
  if (isTuned || !process.versions.v8.startsWith(MEASURED_VERSION)) return;
  isTuned = true;
  process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS);
}
