/** The two files of a results folder: `run.json` holds the plan, and `results.jsonl` one result a line. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { RegattaError } from '@regatta/base';
import { chunksOf } from '../digest';
import type { Plan } from '../plan';
import { RESULTS_VERSION, type Result } from '../result';
import { parseJson, readIfPresent } from './files';
import { isPlan, isResult } from './soundness';

export const planPath = (folder: string) => join(folder, 'run.json');
export const resultsPath = (folder: string) => join(folder, 'results.jsonl');

const LINE_FEED = 10;

export function formatPlan(plan: Plan): string {
  return `${JSON.stringify({ version: RESULTS_VERSION, ...plan }, null, 2)}\n`;
}

export function formatResults(results: readonly Result[]): string {
  return results.map((result) => `${JSON.stringify(result)}\n`).join('');
}

export function readPlan(folder: string): Plan | undefined {
  const path = planPath(folder);
  const text = readIfPresent(path);
  return text === undefined ? undefined : parseVersioned(text, path, isPlan);
}

export function parseResult(text: string, place: string): Result {
  return parseVersioned(text, place, isResult);
}

function parseVersioned<T>(text: string, place: string, isSound: (value: T) => boolean): T {
  const value = parseJson(text) as (T & { version?: unknown }) | null | undefined;
  if (value?.version === RESULTS_VERSION && isSound(value)) return value;
  const cause =
    value?.version === undefined || value.version === RESULTS_VERSION
      ? 'this is damaged, or was not written by regatta bench'
      : `this has format version ${value.version}, but this Regatta reads version ${RESULTS_VERSION}`;
  throw new RegattaError('input', `${place}: ${cause}`);
}

export interface ResultLog {
  readonly results: Result[];
  /** The bytes up to the last line break. */
  readonly wholeBytes: number;
  /** A result after that, which lacks only its line break. */
  readonly unterminated?: Result;
}

/** A last line that a crash cut short is passed over. Damage anywhere else is an error. */
export function readResultLog(folder: string): ResultLog {
  const path = resultsPath(folder);
  const results: Result[] = [];
  let wholeBytes = 0;
  let line = 0;
  let rest = Buffer.alloc(0);
  for (const chunk of existsSync(path) ? chunksOf(path) : []) {
    rest = Buffer.concat([rest, chunk]);
    for (let end; (end = rest.indexOf(LINE_FEED)) >= 0; rest = rest.subarray(end + 1)) {
      const text = rest.toString('utf8', 0, end);
      line++;
      wholeBytes += end + 1;
      if (text.trim() !== '') results.push(parseResult(text, `${path}:${line}`));
    }
  }
  const tail = rest.toString();
  const unterminated = parseJson(tail) ? parseResult(tail, `${path}:${line + 1}`) : undefined;
  return { results, wholeBytes, unterminated };
}
