/** Tells lparse's rules from clauses without a header. A line such as `90 0` is both, so no one line decides. */
import { LONGEST_LINE, MOST_UNCLEAR_LINES } from './lines';

export const NUMBERS = /^[-+\d\s]+$/;

/** So many more rules than other lines leave no doubt. */
const CLEAR_LEAD = 20;

/** By rule type: how many numbers a rule has, going by the counts in it. */
const RULE_LENGTHS = new Map<number, (numbers: readonly number[]) => number>([
  [1, (numbers) => 4 + numbers[2]],
  [2, (numbers) => 5 + numbers[2]],
  [3, lengthWithHeadList],
  [5, (numbers) => 5 + 2 * numbers[3]],
  [6, (numbers) => 4 + 2 * numbers[2]],
  [8, lengthWithHeadList],
  [90, () => 2],
  [91, () => 3],
  [92, () => 2],
]);

function lengthWithHeadList(numbers: readonly number[]): number {
  return 4 + numbers[1] + numbers[2 + numbers[1]];
}

/** What the lines are, of which the first has only numbers. Nothing, if those start a statement in words. */
export function kindOfNumbers(lines: Iterable<string>): 'rules' | 'clauses' | undefined {
  let rules = 0;
  let others = 0;
  let hasZeroLine = false;
  let hasClauseEnd = false;
  for (const line of lines) {
    if (line.startsWith('B+') || (hasZeroLine && /^\d+\s+[^-+\d\s]/.test(line))) return 'rules';
    if (!NUMBERS.test(line)) {
      if (rules === 0 && !hasClauseEnd) return undefined;
      if (!/^[ch]/i.test(line)) break;
      others++;
    } else if (line === '0') {
      hasZeroLine = true;
      hasClauseEnd ||= others > 0;
    } else {
      const endsInZero = /\s0$/.test(line);
      hasClauseEnd ||= endsInZero;
      if (!isRule(line)) others++;
      else if (!endsInZero || /\s0\s/.test(line)) rules++;
    }
    if (rules >= others + CLEAR_LEAD || others >= MOST_UNCLEAR_LINES) break;
  }
  // Without a compute statement, lparse is cut off or broken. Its reader will say so, where clauses would get a verdict.
  if (rules >= others && (rules > 0 || hasZeroLine)) return 'rules';
  return hasClauseEnd ? 'clauses' : undefined;
}

function isRule(line: string): boolean {
  const numbers = line.split(/\s+/).map(Number);
  const lengthOf = RULE_LENGTHS.get(numbers[0]);
  if (!lengthOf) return false;
  // The middle of a long line may be missing.
  const isLong = line.length > LONGEST_LINE;
  return isLong ? !/[1-9]\s+0$/.test(line) : lengthOf(numbers) === numbers.length;
}
