import { Random, UNLIMITED } from '@regatta/base';
import { ALWAYS, GroundProgram } from '@regatta/ir';
import { countUp } from '../src/normal-rules/counter';
import { MonotoneRules } from '../src/normal-rules/monotone-rules';
import { sortDigits } from '../src/normal-rules/sorter';

/** New atoms are defined before they are used, so one pass over the rules derives all that holds. */
function derivedFrom(facts: number[], program: GroundProgram): Set<number> {
  const derived = new Set([ALWAYS, ...facts]);
  program.replayRules({
    rule: (_, head, body) =>
      void (body.view().every((atom) => derived.has(atom)) && derived.add(head.data[0])),
    weightRule() {
      throw new Error('a weight rule is left');
    },
  });
  return derived;
}

test.each([
  ['a counter', (rules, terms, bound) => countUp(rules, terms, bound, Infinity)],
  ['sorting networks', (rules, terms, bound) => sortDigits(rules, terms, bound, UNLIMITED)],
])('%s holds exactly when the sum reaches its bound', (_, compile) => {
  const random = new Random(1);
  for (let round = 0; round < 150; round++) {
    const largest = random.pick([1, 3, 40, 2 ** 53 - 1]);
    const weights = Array.from({ length: 1 + random.below(10) }, () => 1 + random.below(largest)).sort(
      (a, b) => b - a,
    );
    const someAtoms = () => weights.map((_, index) => index + 1).filter(() => random.chance(0.5));
    const weigh = (atoms: number[]) => atoms.reduce((sum, atom) => sum + BigInt(weights[atom - 1]), 0n);
    const critical = someAtoms();
    const bound = Math.min(
      Math.max(Number(weigh(critical)) + random.below(2), weights[0]),
      Number.MAX_SAFE_INTEGER,
    );

    const program = new GroundProgram();
    program.atomCount = weights.length;
    const condition = compile(
      new MonotoneRules(program),
      weights.map((weight, index) => ({ literal: index + 1, weight })),
      bound,
    );
    for (const facts of [critical, someAtoms(), someAtoms(), someAtoms()]) {
      expect([round, derivedFrom(facts, program).has(condition)]).toEqual([round, weigh(facts) >= bound]);
    }
  }
});
