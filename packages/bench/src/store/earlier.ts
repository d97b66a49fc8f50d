/** Before results are replaced, the folder as it stood is copied to `earlier/`, where reports can open it. */
import { mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Plan } from '../plan';
import type { Result } from '../result';
import { unlessMissing, writeAtomically } from './files';
import { formatPlan, formatResults, planPath, readResultLog, resultsPath } from './format';

/** Whether the suite had changed, or the user asked for runs to be redone. */
export type Occasion = 'changed' | 'redone';

const WAY_BACK = '../..';

/** The newest first. */
function copiesIn(out: string): { number: number; occasion: string; path: string }[] {
  const names = unlessMissing(() => readdirSync(join(out, 'earlier'))) ?? [];
  const copies = names.flatMap((name) => {
    const [, number, occasion] = /^(\d+)-(changed|redone)$/.exec(name) ?? [];
    return occasion ? { number: Number(number), occasion, path: join(out, 'earlier', name) } : [];
  });
  return copies.sort((a, b) => b.number - a.number);
}

/** The same result, for a folder from which `way` leads to the one that it is in. */
export function seenFrom(way: string, result: Result): Result {
  return result.output ? { ...result, output: posix.join(way, result.output) } : result;
}

/** Returns the copy's path. */
export function keepAside(out: string, plan: Plan, results: readonly Result[], occasion: Occasion): string {
  const path = join(out, 'earlier', `${(copiesIn(out).at(0)?.number ?? 0) + 1}-${occasion}`);
  const unfinished = `${path}.part`;
  rmSync(unfinished, { recursive: true, force: true });
  mkdirSync(unfinished, { recursive: true });
  writeAtomically(planPath(unfinished), formatPlan(plan));
  writeAtomically(resultsPath(unfinished), formatResults(results.map((it) => seenFrom(WAY_BACK, it))));
  renameSync(unfinished, path);
  return path;
}

/** The newest first. */
export function* resultsKeptAside(out: string): Generator<{ result: Result; wasRedone: boolean }> {
  for (const { path, occasion } of copiesIn(out)) {
    for (const result of readResultLog(path).results) {
      const output = result.output?.replace(`${WAY_BACK}/`, '');
      yield { result: { ...result, output }, wasRedone: occasion === 'redone' };
    }
  }
}
