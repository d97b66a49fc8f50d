import { Bench } from 'tinybench';

/** Times the tasks that `define` adds, and prints a table. A task that throws ends the process. */
export function benchmark(define: (bench: Bench) => void): void {
  const bench = new Bench({ time: 500, iterations: 5, warmupIterations: 2, throws: true });
  define(bench);
  bench.runSync();
  console.table(bench.table());
}
