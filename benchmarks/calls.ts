/** What twenty small calls of `solve` cost at once, against the same in turn. Each run is a new process. Needs the build. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const RUNS = 7;
const WAYS = {
  'in turn': "for (let call = 0; call < 20; call++) await solve('a.');",
  'at once': "await Promise.all(Array.from({ length: 20 }, () => solve('a.')));",
};

function usageOf(calls: string): NodeJS.ResourceUsage {
  const code = `import { solve } from 'regatta'; ${calls} console.log(JSON.stringify(process.resourceUsage()));`;
  const options = { cwd: join(__dirname, '..'), encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', code], options));
}

const median = (values: number[]): number => values.sort((left, right) => left - right)[values.length >> 1];

console.log(`Medians of ${RUNS} runs:`);
for (const [way, calls] of Object.entries(WAYS)) {
  const runs = Array.from({ length: RUNS }, () => usageOf(calls));
  const milliseconds = median(
    runs.map(({ userCPUTime, systemCPUTime }) => (userCPUTime + systemCPUTime) / 1000),
  );
  const megabytes = median(runs.map(({ maxRSS }) => maxRSS / 1024));
  console.log(`${way}: ${milliseconds.toFixed(0)} ms of CPU, ${megabytes.toFixed(0)} MB`);
}
