import { IntVector, UNLIMITED } from '@regatta/base';
import { Translator, writeSimplified } from '@regatta/completion';
import { ExternalValue, FALSE_LITERAL, GroundProgram, TRUE_LITERAL, negate } from '@regatta/ir';
import { groundProgram, programLiteralOf, rulesOf } from '../../../test/support/ground-text';

function translate(text: string, settings = {}, addMore?: (program: GroundProgram) => void) {
  const translation = new Translator(settings, false, UNLIMITED).translate(groundProgram(text, addMore));
  return { ...translation, of: (atom: string) => translation.literalOf(programLiteralOf(atom)) };
}

function simplified(text: string, settings = {}): string {
  const program = new GroundProgram();
  writeSimplified(groundProgram(text), settings, UNLIMITED, program);
  return rulesOf(program);
}

describe('variables', () => {
  test.each([
    ['an even loop', 'a :- -b. b :- -a.', 1],
    ['a constraint', '{a b c}. :- a, b, -c.', 3],
    ['the only body of an atom', '{a b}. c :- a, b.', 3],
    ['equal bodies', '{a b}. c :- a, b. d :- b, a.', 3],
    ['bodies that are equal through later rules', 'c :- a, e. d :- a, b. e :- b. {a b}.', 3],
    ['equal sums', '{a b c}. d :- 2 [a b c]. e :- 4 [a=2 b=2 c=2].', 4],
    ['the body of a fact', '{a b}. c :- a, b. c.', 2],
    ['the body of a false atom', '{a b}. c :- a, b. c :- -a, -b. :- c.', 2],
  ])('none is spent on %s', (_, text, variables) => {
    expect(translate(text).stats.Variables).toBe(variables);
  });

  test('rules with the same disjunctive head are shifted once', () => {
    const variables = (bodies: string[]) =>
      translate(`{a b c}. ${bodies.map((body) => `p|q|r|s :- ${body}.`).join(' ')}`).stats.Variables;
    // One more variable says that some body holds.
    expect(variables(['a', 'b', 'c'])).toBe(variables(['a']) + 1);
  });

  test('--eq sets the rounds of equivalence reasoning', () => {
    const text = 'i :- g, a. j :- h, a. g :- e, b. h :- f, b. e :- c, a. f :- d, a. d :- c. {a b c}.';
    const variables = ['0', '1', '2', '3', '-1'].map((eq) => translate(text, { eq }).stats.Variables);
    expect(variables).toEqual([16, 9, 8, 7, 6]);
  });

  test('--backprop settles the body of a true atom', () => {
    const text = '{a b}. c :- a, -b. :- -c.';
    expect(translate(text, { eq: '5' }).of('a')).toBeGreaterThan(FALSE_LITERAL);
    for (const settings of [{}, { eq: '5', backprop: 'yes' }]) {
      expect(['a', 'b'].map(translate(text, settings).of)).toEqual([TRUE_LITERAL, FALSE_LITERAL]);
    }
  });
});

describe('--trans-ext', () => {
  const small = '{a b c d}. e :- 2 [a b c d]. :- e.';

  test('dynamic turns small sums into clauses, and keeps large ones', () => {
    expect(translate(small, { transExt: 'no' }).stats).toMatchObject({ 'Weight constraints': 1, Clauses: 0 });
    expect(translate(small).stats).toMatchObject({ 'Weight constraints': 0, Clauses: 6, Variables: 4 });
    expect(
      translate('{a b c d e f g h i j}. k :- 5 [a b c d e f g h i j].').stats['Weight constraints'],
    ).toBe(1);
  });

  test.each([
    ['no', true, true],
    ['choice', false, true],
    ['weight', true, false],
    ['all', false, false],
  ])('%s compiles just the rules that it names', (transExt, keepsChoices, keepsSums) => {
    const text = simplified('{a b c d}. e :- 2 [a b c d].', { transExt });
    expect([text.includes('{'), text.includes('[')]).toEqual([keepsChoices, keepsSums]);
  });
});

describe('loops', () => {
  test('only atoms that can be unfounded are on them', () => {
    expect(translate('{x}. a :- b. b :- a. a :- x. c :- a.').stats).toMatchObject({
      'Loop atoms': 2,
      'Loop components': 1,
    });
    expect(translate('{a}. a :- b. b :- a.').stats['Loop atoms']).toBe(0);
    expect(translate('{x}. a :- b, y. b :- a. a :- x.').stats['Loop atoms']).toBe(0);
  });

  test('atoms that only a loop derives are false, with all that follows', () => {
    const { of } = translate('{x}. a :- b, x. b :- a. c :- -a. d :- e. e :- d, x. d :- -c.');
    expect(['a', 'c', 'd'].map(of)).toEqual([FALSE_LITERAL, TRUE_LITERAL, FALSE_LITERAL]);
  });

  test('--supp-models drops them', () => {
    expect(translate('a :- b. b :- a.', { suppModels: 'yes' }).stats).toMatchObject({
      'Loop atoms': 0,
      Variables: 1,
    });
  });

  test('a disjunction needs a minimality check only with a head cycle', () => {
    expect(translate('a|b. a :- c. c :- a. b :- d. d :- b.').stats['Head cycles']).toBe(0);
    expect(translate('a|b. a :- b. b :- a.').stats['Head cycles']).toBe(1);
  });
});

describe('directives', () => {
  test('a symbol is shown once, whatever its conditions', () => {
    const { shownSymbols, problem, of } = translate('{a b}.', {}, (program) => {
      [
        [7, 1],
        [8, 1],
        [7, 2],
        [9, 3],
        [5, 1],
        [5, 0],
      ].forEach(([symbol, condition]) => program.show(symbol, condition));
    });
    expect([...shownSymbols]).toEqual([7, 8, 5]);
    expect([...problem.shown.subarray(1)]).toEqual([of('a'), TRUE_LITERAL]);
  });

  test('a heuristic becomes a hint unless it can never act', () => {
    const { problem, of } = translate('{a b}. c.', {}, (program) => {
      program.heuristic(1, 4, 2, 3, IntVector.from([-2, 3]));
      program.heuristic(3, 4, 2, 3, IntVector.from([]));
      program.heuristic(2, 4, 2, 3, IntVector.from([-3]));
    });
    expect(problem.hints).toEqual([
      { literal: of('a'), modifier: 4, bias: 2, priority: 3, condition: of('-b') },
    ]);
  });
});

describe('steps', () => {
  test('an external atom is assumed until a step defines it', () => {
    const translator = new Translator({}, true, UNLIMITED);
    const first = translator.translate(
      groundProgram('b :- a.', (program) => program.external(1, ExternalValue.False)),
    );
    expect([...first.problem.assumptions]).toEqual([negate(first.literalOf(1))]);
    expect([...translator.translate(groundProgram('{c}. a :- c.')).problem.assumptions]).toEqual([]);
  });

  test.each(['a :- c.', 'b.'])('the later rule %s is refused', (text) => {
    const translator = new Translator({}, true, UNLIMITED);
    translator.translate(groundProgram('a :- -b.'));
    expect(() => translator.translate(groundProgram(text))).toThrow(
      'gets a rule after an earlier step has settled it',
    );
  });
});

describe('--pre', () => {
  test.each([
    ['c :- b, -d, -x. b :- a. a. {x}.', 'a. b. c :- -x. {x}.'],
    ['{a x}. b :- a. c :- b. :- c, -a. d :- c, x. e :- f, x. f :- e.', '{a x}. d :- a, x.'],
    ['{a b c}. d :- 3 [a b c e=2 f]. e.', 'e. {a b c}. d :- 1 [a b c].'],
    [
      '{x y}. a :- b. b :- a. a :- x. b :- y. :- -a. :- -b.',
      ':- -a. :- -b. {x y}. a :- b. b :- a. a :- x. b :- y.',
    ],
    ['a. :- a.', ':- .'],
  ])('%s becomes %s', (text, expected) => {
    const sorted = (rules: string) => rules.split(/(?<=\.) /).sort();
    expect(sorted(simplified(text))).toEqual(sorted(expected));
  });
});
