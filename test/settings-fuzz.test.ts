/** Seeded mutations of the files that set up a run or store one. FUZZ_ROUNDS makes the run longer. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePortfolio, readText } from '@regatta/api';
import { Random, RegattaError } from '@regatta/base';
import {
  compare,
  loadResults,
  readSuite,
  reportSections,
  runsTable,
  scoreboardOf,
  toCsv,
  toText,
} from '@regatta/bench';
import { mutated } from './support/mutate';
import { scratchFolder } from './support/regatta';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 100);
const SNIPPETS = [...' \n"\'-=,:[]{}*&#~\0\u00a0', '--', '--no-', 'null', '__proto__', '1e999', '.5'];

const scratch = scratchFolder();
beforeEach(() => cpSync(join(__dirname, 'released'), scratch(), { recursive: true }));

function report() {
  const board = scoreboardOf(loadResults(scratch('results')));
  return [toText(reportSections(board)), toCsv(runsTable(board)), compare(board, board)];
}

test.each([
  ['portfolio.txt', (path) => parsePortfolio(path, readText(path))],
  ['suite.yaml', readSuite],
  ['results/results.jsonl', report],
  ['results/run.json', report],
])('a mutated %s is read or refused in order', (name, read) => {
  const text = readFileSync(scratch(name), 'utf8');
  const outcomes = new Set();
  for (let seed = 0; seed < ROUNDS; seed++) {
    try {
      read(scratch(name, mutated(text, SNIPPETS, new Random(seed))));
      outcomes.add('read');
    } catch (error) {
      outcomes.add(error instanceof RegattaError ? 'refused' : error.stack.split('\n', 2).join());
    }
  }
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
});
