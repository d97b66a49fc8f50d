import { UNLIMITED, sourceOf, writtenText } from '@regatta/base';
import { inputNumberOf, negative, positive } from '@regatta/ir';
import { DratWriter, readDimacs, writeDimacsModel } from '../src';

function read(text, bareFormat = 'cnf') {
  const warnings = [];
  const formula = readDimacs(sourceOf('f', text), bareFormat, {
    ...UNLIMITED,
    warn: (line) => warnings.push(line),
  });
  const listed = (clauses) => {
    const lists = [];
    for (let at = 0; at < clauses.length; at += clauses[at] + 1) {
      const literals = [...clauses.subarray(at + 1, at + 1 + clauses[at])];
      lists.push(literals.map((literal) => (literal & 1 ? -1 : 1) * inputNumberOf(formula, literal >> 1)));
    }
    return lists;
  };
  const soft = listed(formula.softClauses).map((clause, index) => [
    formula.softClauseWeights.get(index),
    clause,
  ]);
  return { formula, hard: listed(formula.clauses), soft, warnings };
}

const modelText = (formula, values) =>
  writtenText((out) => writeDimacsModel(formula, Uint8Array.of(1, ...values), out));

describe('CNF', () => {
  test.each([
    'p cnf 3 2\n1 -2 0\n3 0\n',
    'c a\n\n p\tcnf  3 2 \nc b\n1\nc c\n -2\n0 3 0 c d',
    'p cnf 3 2\n 1 -2 0\n3 0\n%\n0\n\n',
    'p\u00a0cnf\u00a03\u00a02\n+1\u00a0-2 0\n3 0\x1a',
  ])('reads %j', (text) => {
    expect(read(text)).toMatchObject({ hard: [[1, -2], [3]], warnings: [], formula: { variableCount: 3 } });
  });

  test('keeps empty clauses, repeats and unused variables', () => {
    const { formula, hard } = read('p cnf 4 2\n0\n1 1 -1 0\n');
    expect([formula.variableCount, formula.objective, hard]).toEqual([4, undefined, [[], [1, 1, -1]]]);
  });

  test.each([
    ['p cnf 1 1\n1 2 0', 'f:1: the header declares 1 variables, but variable 2 occurs'],
    ['p cnf 1 2\n1 0\n', 'declares 2 clauses, but the input has 1: is the input cut off?'],
    ['p cnf 1 1\n1 0\n1 0\n', 'declares 1 clauses, but the input has 2'],
    ['p cnf 2 2\n1 0\n1 2\n', 'f:3: the last clause does not end with 0'],
    ['-1 2 0\n', "there is no 'p cnf' line"],
  ])('warns about %j', (text, warning) => {
    expect(read(text).warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    ['p cnf 2 1\n1 x 0\n', "Line 2, expected a literal or 0 but found 'x'"],
    ['p cnf 2 3\n1 0\n1 2\n', 'Line 3, expected 0 to end the last clause'],
    ['p cnf 2\n1 0\n', 'Line 1, expected the number of clauses'],
    ['p cnf -2 1\n', 'Line 1, expected the number of variables'],
    ['p edge 2 1\n', "Line 1, expected 'cnf' or 'wcnf'"],
    ['p cnf 1 1\n2147483648 0\n', 'Line 2, expected a variable from 1 to 2147483647'],
    ['p cnf 1 2\n1 0\n% note\n-1 0\n', "Line 4, expected the end of the input after the '%' on line 3"],
    ['p cnf 1 1\n1 0\np cnf 1 1\n', "Line 3, expected a literal or 0 but found 'p'"],
    ['p cnf 1 1\n–1 0\n', 'is an en dash'],
    ['', "Line 1, expected 'p cnf'"],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('a claim of two billion variables allocates none', () => {
    const { formula, warnings } = read('p cnf 2000000000 1\n3 0\n');
    expect([formula.variableCount, warnings.length]).toEqual([3, 1]);
  });

  test('sparse variables keep their numbers in models and proofs', () => {
    const { formula } = read('p cnf 2147483647 1\n2147483647 -5 1000000000 0\n');
    expect(modelText(formula, [0, 1, 1])).toBe('v -5 1000000000 2147483647 0\n');
    const proof = writtenText((out) => {
      const writer = new DratWriter(out, formula);
      const literals = Int32Array.of(positive(1), negative(2), positive(4), negative(0), positive(0));
      writer.add(literals, 0, 4);
      writer.add(literals, 0, 5);
      writer.remove(literals, 1, 2);
      writer.add(literals, 0, 0);
    });
    expect(proof).toBe('5 -1000000000 2147483648 0\nd -1000000000 0\n0\n');
  });

  test('a long model takes several lines', () => {
    const text = modelText(read('p cnf 11 0').formula, Array(11).fill(1));
    expect(text).toBe('v 1 2 3 4 5 6 7 8 9 10\nv 11 0\n');
  });
});

describe('WCNF', () => {
  test('the top weight and more make a clause hard', () => {
    const { hard, soft } = read(
      `p wcnf 2 3 ${2n ** 63n}\n${2n ** 63n} 1 0\n${2n ** 63n - 1n} 2 0\n${2n ** 64n} -2 0\n`,
    );
    expect([hard, soft]).toEqual([[[1], [-2]], [[2n ** 63n - 1n, [2]]]]);
  });

  test('without a top weight every clause is soft', () => {
    expect(read('p wcnf 2 2\n9 1 0\n0 0\n').soft).toEqual([
      [9, [1]],
      [0, []],
    ]);
  });

  test('without a header, a model is a string of bits', () => {
    const { formula, hard, soft, warnings } = read('h 1 -3 0\n2 3 0\n', 'wcnf');
    expect([hard, soft, warnings]).toEqual([[[1, -3]], [[2, [3]]], []]);
    expect(modelText(formula, [1, 0, 1])).toBe('v 101\n');
  });

  test('the bits of sparse variables stay in their places', () => {
    const text = modelText(read('h 2 1000000 0\n', 'wcnf').formula, [1, 1]);
    expect([text.indexOf('1'), text.lastIndexOf('1')]).toEqual([3, 1_000_001]);
  });

  test.each([
    ['p wcnf 1 1 5\n-1 1 0\n', "Line 2, expected a weight or 'h'"],
    ['h 1 0\n2.5 1 0\n', "Line 2, expected a weight or 'h' but found '2.5'"],
    ['h 1 0\n3 1', 'Line 2, expected 0 to end the last clause'],
    ['h 1\nh 2 0', "Line 2, expected a literal or 0 but found 'h'"],
  ])('refuses %j', (text, message) => {
    expect(() => read(text, 'wcnf')).toThrow(message);
  });
});
