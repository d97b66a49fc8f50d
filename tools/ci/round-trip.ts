/**
 * Checks on the reference cases that `--text` output read back gives the same answers and optimum, and that
 * `--reify` output does with the guide's meta-program. Usage: round-trip.ts CASES_FOLDER [GROUP…]
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { messageOf, Stopped } from '@regatta/base';
import type { Program } from '../in-process';
import { ReadBack, type Result } from './read-back';

const DEFAULT_GROUPS = ['guide', 'language', 'generated-3', 'real-3', 'generated-5', 'generated-disjunctive'];
/** For each run; a case that needs more is counted as slow, and not compared. */
const SECONDS = 5;

interface Case {
  readonly id: string;
  readonly tool: string;
  readonly args: readonly string[];
  readonly stdin?: string;
  readonly files?: readonly string[];
}

const readBack = new ReadBack(SECONDS);
const tally = { text: 0, reify: 0, slow: 0, different: 0 };

async function compare(
  name: string,
  format: 'text' | 'reify',
  ...runs: (() => Promise<Result>)[]
): Promise<void> {
  try {
    const [expected, found] = [await runs[0](), await runs[1]()];
    if (isDeepStrictEqual(expected, found)) return void tally[format]++;
    const [left, right] = [expected, found].map((result) => JSON.stringify(result).slice(0, 300));
    console.log(`${name} through --${format}:\n  expected ${left}\n  found    ${right}`);
  } catch (error) {
    if (error instanceof Stopped) return void tally.slow++;
    console.log(`${name} through --${format}: ${messageOf(error)}`);
  }
  tally.different++;
}

async function check(folder: string, group: string, { id, args, stdin, files = [] }: Case): Promise<void> {
  const inputs =
    stdin === undefined ? files.map((file) => join(folder, file)) : [{ name: 'case.lp', content: stdin }];
  const program: Program = { inputs, options: args };
  const name = `${group} ${id}`;
  await compare(
    name,
    'text',
    () => readBack.solve(program),
    () => readBack.throughText(program),
  );
  // The meta-program has the meaning of dialect 3, and shows all atoms, which would change a projection.
  if (args.some((option) => option === '--dialect=5' || option.startsWith('--project'))) return;
  const interpreter = join(folder, 'guide/meta.lp');
  await compare(
    name,
    'reify',
    () => readBack.withAllAtomsShown(program),
    () => readBack.throughReification(program, interpreter),
  );
}

async function main(folder: string, groups: readonly string[]): Promise<void> {
  for (const group of groups) {
    const lines = readFileSync(join(folder, `${group}.jsonl`), 'utf8')
      .trim()
      .split('\n');
    for (const entry of lines.map((line) => JSON.parse(line) as Case)) {
      if (entry.tool === 'clingo') await check(folder, group, entry);
    }
  }
  const { text, reify, slow, different } = tally;
  console.log(
    `round trip: ${text} same through --text, ${reify} through --reify, ${different} different, ${slow} too slow`,
  );
  if (different > 0 || text === 0) process.exitCode = 1;
}

const [folder, ...groups] = process.argv.slice(2);
if (folder) void main(folder, groups.length > 0 ? groups : DEFAULT_GROUPS);
else {
  console.error('Usage: round-trip.ts CASES_FOLDER [GROUP…]');
  process.exitCode = 1;
}
