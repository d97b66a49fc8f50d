/** Programs on which recursion would overflow the stack, or quadratic work would pass the test's time limit. */
import { IntVector, Random, UNLIMITED } from '@regatta/base';
import { Translator } from '@regatta/completion';
import { GroundProgram, HeadKind, TRUE_LITERAL } from '@regatta/ir';

const SIZE = 50_000;
const ATOMS = Array.from({ length: SIZE }, (_, index) => index + 1);

function translate(rules: [head: number[], body: number[], kind?: HeadKind][]) {
  const program = new GroundProgram();
  for (const [head, body, kind = HeadKind.Disjunction] of rules)
    program.rule(kind, IntVector.from(head), IntVector.from(body));
  return new Translator({}, false, UNLIMITED).translate(program);
}

test('a loop is one component, and its atoms share a variable', () => {
  const { stats } = translate([
    [[1], [SIZE + 1]],
    [[SIZE + 1], [], HeadKind.Choice],
    ...ATOMS.map((atom) => [[atom], [(atom % SIZE) + 1]]),
  ]);
  expect(stats).toMatchObject({ 'Loop atoms': SIZE, 'Loop components': 1, Variables: 2 });
});

test('a chain in any order leads into a long body', () => {
  const random = new Random(1);
  const shuffled = ATOMS.slice(2)
    .map((atom) => [random.next(), atom])
    .sort(([first], [second]) => first - second);
  const { literalOf } = translate([
    [[SIZE + 1], ATOMS],
    ...shuffled.map(([, atom]) => [[atom], [atom - 1, atom - 2]] as [number[], number[]]),
    [[2], [1]],
    [[1], [-(SIZE + 2)]],
  ]);
  expect(literalOf(SIZE + 1)).toBe(TRUE_LITERAL);
});

test('a disjunction takes linearly many clauses', () => {
  expect(translate([[ATOMS, []]]).stats.Clauses).toBeLessThan(10 * SIZE);
});

test('a choice with a long head and a long body stays one support', () => {
  const { loops } = translate([
    [ATOMS, ATOMS, HeadKind.Choice],
    [[SIZE + 1], [], HeadKind.Choice],
    [ATOMS, [SIZE + 1], HeadKind.Choice],
  ]).problem;
  expect([loops.supportLiterals.length, loops.supportNeeds.items.length]).toEqual([2, SIZE]);
});

test('each of very many constraints becomes its clause, less what is known', () => {
  const [fact, missing] = [SIZE + 1, SIZE + 2];
  const pairs = [1, 2, 3, 4, 5].flatMap((gap) => ATOMS.slice(gap).map((atom) => [atom, gap - atom]));
  const { problem, literalOf } = translate([
    [ATOMS, [], HeadKind.Choice],
    ...pairs.map((pair) => [[], [fact, ...pair]]),
    [[], [missing, 1, 2]],
    [[fact], []],
  ]);
  const expected = pairs.flatMap((pair) => [2, ...pair.map((literal) => literalOf(-literal))]);
  expect(problem.clauses.join()).toBe(expected.join());
});
