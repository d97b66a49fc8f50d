import { atomsOf } from '../src/check/atoms';
import { OutputReader } from '../src/output/output-reader';

function read(...chunks) {
  const reader = new OutputReader(1);
  chunks.forEach((chunk, index) => reader.push(chunk, index / 2));
  return reader;
}

test("clasp's output for a logic program", () => {
  const reader = read(
    'Answer: 1\nv a\nOptimization: 1 30\nAnswer: 2\no\nOptimization: 0 40\nOPTIMUM FOUND\n\n',
    'Optimization : 0 40\nChoices      : 12  \nConflicts    : 34   (Analyzed: 33)\nTime : 1.5s\n',
  );
  expect(reader).toMatchObject({ verdict: 'OPTIMUM', cost: ['0', '40'], promisesModel: false });
  expect(reader.counters).toEqual({ choices: 12, conflicts: 34 });
});

test('lines may be split anywhere and end in CR LF', () => {
  const reader = read(...'c Ticks : 7\r\ns SATISFIABLE\r\nv 1 -20\r\nc aside\r\nv 3 0\r\n');
  expect(reader).toMatchObject({ verdict: 'SAT', promisesModel: true, counters: { ticks: 7 } });
  expect(reader.valueWords()).toEqual([
    ['1', '-20'],
    ['3', '0'],
  ]);
});

test.each(['v 1 0\nv -1 0\n', 'v 1\no 4\nv -1 0\n', 'v 1\nc Answer: 2\nv -1 0\n'])(
  'the last model of %j counts',
  (text) => {
    expect(read(text).valueWords()).toEqual([['-1', '0']]);
  },
);

test('the last verdict counts, and comments have none', () => {
  expect(read('UNSATISFIABLE\nSATISFIABLE\nc UNSATISFIABLE\n').verdict).toBe('SAT');
  expect(read('UNSATISFIABLE\nUNKNOWN\n').verdict).toBeUndefined();
});

test('of improvements close in time, the last is kept', () => {
  expect(read('o 9\n', 'o 8\n', 'o 7\n', 'o 7\n').improvements).toEqual([
    { seconds: 0.5, cost: ['8'] },
    { seconds: 1, cost: ['7'] },
  ]);
});

const JSON_OUTPUT = {
  Solver: 'clingo version 5.4.1',
  Call: [
    {
      Witnesses: [
        { Value: ['b'], Costs: [1, 3] },
        { Value: ['a', 'c("x \\"]")'], Costs: [0, 7] },
      ],
    },
  ],
  Result: 'OPTIMUM FOUND',
  Models: { Number: 2, More: 'no', Costs: [0, 7] },
  Stats: { Core: { Choices: 3, Conflicts: 4 }, Jumps: { Conflicts: 9 } },
};

test.each([0, 2])("clasp's JSON, indented by %d", (indent) => {
  const reader = read(...`${JSON.stringify(JSON_OUTPUT, null, indent)}\n`);
  expect(reader).toMatchObject({
    models: 2,
    isExhausted: true,
    verdict: 'OPTIMUM',
    cost: ['0', '7'],
    counters: { choices: 3, conflicts: 4 },
  });
  expect(atomsOf(reader.witness)).toEqual(['a', 'c("x \\"]")']);
});

test('JSON that is cut off keeps its costs, exactly and with their times', () => {
  const witness = (cost) => `{ "Value": [], "Costs": [${cost}] },\n`;
  const reader = read('{\n"Call": [{ "Witnesses": [\n', witness('9007199254740993'), witness(5));
  expect(reader.improvements).toEqual([
    { seconds: 0.5, cost: ['9007199254740993'] },
    { seconds: 1, cost: ['5'] },
  ]);
});

test.each([
  ['% Answer: 2\nANSWER\na. p("b. c", 1).\n% Choices : 3\n', { verdict: 'SAT', counters: { choices: 3 } }],
  ['ANSWER\na.p("b. c",1).\nCOST 1 2\nOPTIMUM\n', { verdict: 'OPTIMUM', cost: ['1', '2'] }],
  ['ANSWER\na. p("b. c",1).\nCOST 5@1 7@2\n', { verdict: 'SAT', cost: ['7', '5'] }],
  ['Answer: 1 (Time: 0.1s)\na p("b. c",1)\nSATISFIABLE\n', { verdict: 'SAT' }],
])('the answer set of %j', (text, statements) => {
  const reader = read(text);
  expect(reader).toMatchObject(statements);
  expect(atomsOf(reader.witness)).toEqual(['a', 'p("b. c",1)']);
});
