/**
 * Compares the answer sets and costs of random dialect 5 programs with those of each installed clingo, directly
 * and through our text output. Usage: run.ts [FIRST_SEED] [COUNT]. A program that differs is shrunk and
 * printed.
 */
import { integer } from '@regatta/base';
import { installedOracles, type Oracle } from './oracles';
import { randomTrial, type Trial } from './programs';
import { shrink } from './shrink';
import { MOST_ANSWERS, type Outcome, solveWithClingo, solveWithRegatta } from './solvers';

const MOST_REPORTS = 8;

type Verdict =
  | { readonly kind: 'same' | 'unsatisfiable' | 'skipped' }
  | { readonly kind: 'differs'; readonly how: string };

function difference(expected: readonly string[], found: Outcome): string | undefined {
  if ('failure' in found) return `${found.failure}: ${found.message}`;
  if (expected.join('\n') === found.answers.join('\n')) return undefined;
  const only = (some: readonly string[], others: readonly string[]) =>
    some.find((answer) => !others.includes(answer)) ?? 'none';
  return [
    `answers: ${found.answers.length}, and ${expected.length} from clingo`,
    `only ours: ${only(found.answers, expected)}`,
    `only clingo's: ${only(expected, found.answers)}`,
  ].join('\n');
}

/** clasp's preprocessing loses or repeats answers of a few disjunctive programs; it is no judge of those. */
function contradictsItself(
  oracle: Oracle,
  program: string,
  options: readonly string[],
  usual: Outcome,
): boolean {
  return JSON.stringify(solveWithClingo(oracle, program, [...options, '--eq=0'])) !== JSON.stringify(usual);
}

async function judge(oracle: Oracle, { fixed, statements, options, isIncremental }: Trial): Promise<Verdict> {
  const program = [...statements, ...fixed].join('\n');
  const expected = solveWithClingo(oracle, program, options);
  if ('failure' in expected || expected.answers.length >= MOST_ANSWERS) return { kind: 'skipped' };
  for (const throughText of isIncremental ? [false] : [false, true]) {
    const found = await solveWithRegatta(program, options, throughText);
    const how = difference(expected.answers, found);
    if (how && contradictsItself(oracle, program, options, expected)) return { kind: 'skipped' };
    if (how) return { kind: 'differs', how: (throughText ? 'through text, ' : '') + how };
  }
  return { kind: expected.answers.length > 0 ? 'same' : 'unsatisfiable' };
}

async function report(oracle: Oracle, seed: number, trial: Trial): Promise<void> {
  const statements = await shrink(
    trial.statements,
    async (smaller) => (await judge(oracle, { ...trial, statements: smaller })).kind === 'differs',
  );
  const verdict = await judge(oracle, { ...trial, statements });
  console.log([`--- seed ${seed} ${trial.options.join(' ')}`, ...statements, ...trial.fixed].join('\n'));
  if (verdict.kind === 'differs') console.log(verdict.how);
}

async function compare(oracle: Oracle, firstSeed: number, count: number): Promise<void> {
  const tally = { same: 0, unsatisfiable: 0, skipped: 0, differs: 0 };
  for (let seed = firstSeed; seed < firstSeed + count && tally.differs < MOST_REPORTS; seed++) {
    const trial = randomTrial(seed, oracle.knowsBounds);
    const { kind } = await judge(oracle, trial);
    tally[kind]++;
    if (kind === 'differs') await report(oracle, seed, trial);
  }
  console.log(
    `differential, clingo ${oracle.version}: ${tally.same} with equal answers, ${tally.unsatisfiable} with none in both, ${tally.differs} different,`,
    `${tally.skipped} skipped (too many answers, or clingo refused or contradicted itself)`,
  );
  if (tally.differs > 0 || tally.same === 0) process.exitCode = 1;
}

async function main(firstSeed: number, count: number): Promise<void> {
  const oracles = installedOracles();
  if (oracles.length === 0) throw new Error('this test needs clingo 5 on the PATH');
  for (const oracle of oracles) await compare(oracle, firstSeed, count);
}

const [firstSeed, count] = [process.argv[2] ?? '1', process.argv[3] ?? '500'].map((word) =>
  integer().parse(word),
);
if (firstSeed === undefined || count === undefined) {
  console.error('Usage: run.ts [FIRST_SEED] [COUNT]');
  process.exitCode = 1;
} else void main(firstSeed, count);
