import { OutputReader } from '../src/run/output-reader';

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
  expect(reader.valueWords()).toEqual(['1', '-20', '3', '0']);
});

test.each(['v 1 0\nv -1 0\n', 'v 1\no 4\nv -1 0\n', 'v 1\nc Answer: 2\nv -1 0\n'])(
  'the last model of %j counts',
  (text) => {
    expect(read(text).valueWords()).toEqual(['-1', '0']);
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
