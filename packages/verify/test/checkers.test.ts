import { IntVector, UNLIMITED, sourceOf } from '@regatta/base';
import { ExternalValue, type GroundProgram } from '@regatta/ir';
import { readOpb } from '@regatta/opb';
import { readDimacs } from '@regatta/dimacs';
import { AnswerSetChecker, checkFormulaModel, evaluateFormula } from '@regatta/verify';
import { groundProgram, programLiteralOf } from '../../../test/support/ground-text';
import { SmallSearch } from '../src/small-search';

function check(program: GroundProgram, answer: string, costs?: bigint[], options = {}) {
  const checker = new AnswerSetChecker(UNLIMITED, options);
  checker.addStep(program);
  return checker.check((atom) => [...answer].map(programLiteralOf).includes(atom), costs);
}

describe('answer sets', () => {
  const saturation = 'a|b. c|d. a :- w. b :- w. c :- w. d :- w. w :- a, c. w :- a, d. w :- b, c.';

  test.each([
    ['a :- -b.', '', 'ground rule 1 is violated'],
    ['a :- b.', 'a', 'atom 1 is true, but no rule supports it'],
    ['a|b.', 'ab', 'no rule supports it'],
    ['a :- b. b :- a.', 'ab', 'not minimal'],
    ['a :- 2 [a b]. b.', 'ab', 'not minimal: it can do without atom 1'],
    [saturation, 'abcdw', 'not minimal'],
  ])('%s refuses {%s}', (text, answer, fault) => {
    expect(check(groundProgram(text), answer)).toContain(fault);
  });

  test.each([
    ['a|b. a :- b. b :- a.', 'ab'],
    [`${saturation} w :- b, d.`, 'abcdw'],
    ['{a b}. c :- 3 [a=2 -b c].', 'ac'],
  ])('%s accepts {%s}', (text, answer) => {
    expect(check(groundProgram(text), answer)).toBeUndefined();
  });

  test('a supported model passes only where one is asked for', () => {
    expect(check(groundProgram('a :- b. b :- a.'), 'ab', undefined, { supportedOnly: true })).toBeUndefined();
  });

  test('externals, assumptions, edges and costs count', () => {
    const program = groundProgram('{a b c}.', (program) => {
      program.external(4, ExternalValue.True);
      program.assume(-3);
      program.edge(0, 1, IntVector.from([1]));
      program.edge(1, 0, IntVector.from([2]));
      program.minimize(0, IntVector.from([1, -2]), [2, 3]);
      program.minimize(1, IntVector.from([4]), [-1]);
    });
    expect(check(program, 'ad', [-1n, 5n])).toBeUndefined();
    expect(check(program, 'ad', [5n, -1n])).toBe('the cost is [-1 5], not [5 -1]');
    expect(check(program, 'a')).toBe('atom 4 is external and should be true');
    expect(check(program, 'cd')).toBe('the assumption about atom 3 does not hold');
    expect(check(program, 'abd')).toBe('the edges that hold form a cycle');
  });

  test.each([
    [6, 5, false],
    [6, 6, true],
  ])('the search puts %i pigeons into %i holes: %s', (pigeons, holes, fits) => {
    const search = new SmallSearch(pigeons * holes, UNLIMITED);
    const terms = (length: number, literalAt) =>
      Array.from({ length }, (_, index) => ({ literal: literalAt(index), weight: 1n }));
    for (let pigeon = 0; pigeon < pigeons; pigeon++)
      search.require(
        terms(holes, (hole) => pigeon * holes + hole + 1),
        1n,
      );
    for (let hole = 0; hole < holes; hole++) {
      search.require(
        terms(pigeons, (pigeon) => -(pigeon * holes + hole + 1)),
        BigInt(pigeons - 1),
      );
    }
    expect(search.solve()).toBe(fits);
  });
});

describe('formulas', () => {
  const modelOf = (bits: string) => Uint8Array.from(`1${bits}`, Number);

  test('clauses', () => {
    const formula = readDimacs(
      sourceOf('wcnf', 'h 1 2 0\nh -1 -2 0\n9223372036854775807 1 0\n2 2 0\n'),
      'wcnf',
      UNLIMITED,
    );
    expect(evaluateFormula(formula, modelOf('01'))).toEqual({ cost: 9223372036854775807n });
    expect(evaluateFormula(formula, modelOf('11'))).toEqual({ fault: 'hard clause 2 is false' });
    expect(checkFormulaModel(formula, modelOf('10'), [2n])).toBeUndefined();
    expect(checkFormulaModel(formula, modelOf('10'), [1n])).toBe('the cost is [2], not [1]');
    expect(checkFormulaModel(formula, modelOf('1'))).toContain('without a value');
  });

  test('constraints, products and the top weight', () => {
    const formula = readOpb(
      sourceOf('wbo', 'soft: 5;\n[2] +1 x1 ~x2 >= 1;\n[3] +1 x1 +1 x2 = 1;\n+1 x1 +1 x2 >= 1;\n'),
      UNLIMITED,
    );
    expect(['10', '01', '11', '00'].map((bits) => evaluateFormula(formula, modelOf(bits)))).toEqual([
      { cost: 0n },
      { cost: 2n },
      { fault: 'the cost 5 is not below the top weight 5' },
      { fault: 'constraint 3 is false' },
    ]);
  });
});
