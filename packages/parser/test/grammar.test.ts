import { plainAsRules, visitPlain } from '../src';
import { bracketed, parse, refusalOf } from './helpers';

const termIn = (text, dialect) =>
  bracketed(parse(`:- p(${text}), 1 < 2.`, dialect).statements[0].body[0].atom);

describe('terms', () => {
  test.each([
    ['1+2*3-4', 'p[((1+(2*3))-4)]'],
    ['2**3**4', 'p[(2**(3**4))]'],
    ['-2**2', 'p[(-(2)**2)]'],
    ['1^2?3&4+5..6', 'p[((1^(2?(3&(4+5))))..6)]'],
    ['||X|-1|*~Y', 'p[(abs((abs(X)-1))*~(Y))]'],
    ['(a),(a,),(a,b,)', 'p[a,[a],[a,b]]'],
    ['"a\\"\\\\\\n%",_,_X,_a', 'p["a\\"\\\\\\n%",anonymous,_X,_a]'],
    ['@f(),@g(1)', 'p[@f[],@g[1]]'],
  ])('%s reads alike in both dialects', (text, expected) => {
    expect([termIn(text, 3), termIn(text, 5)]).toEqual([expected, expected]);
  });

  test.each([
    ['1,2;3', 'p[1,<2;3>]', '<p[1,2];p[3]>'],
    ['1,2;;3', '<p[1,2];p[3]>', '<p[1,2];p;p[3]>'],
    ['(1;2,3)', 'p[[<1;2>,3]]', 'p[<1;[2,3]>]'],
    ['1..2;3', 'p[<(1..2);3>]', '<p[(1..2)];p[3]>'],
  ])('%s pools differently', (text, in3, in5) =>
    expect([termIn(text, 3), termIn(text, 5)]).toEqual([in3, in5]),
  );

  test.each([
    [3, '#abs(1) #mod #div(2,3) #pow 4', 'p[(abs(1)\\((2/3)**4))]'],
    [5, "(),(,),f(),#inf,0x1f,0b11,X'", "p[[],[],f,infimum,31,3,X']"],
  ])('dialect %d has %s', (dialect, text, expected) => {
    expect(termIn(text, dialect)).toBe(expected);
    expect(refusalOf(`:- p(${text}).`, { dialect: 8 - dialect })).toContain(`syntax of dialect ${dialect}`);
  });
});

describe('statements', () => {
  test('a weight stands before or after the condition', () => {
    const { elements } = parse(':- [a(X)=W : w(X,W), a(X) : w(X,W) : Y=1 = W, b].', 3).statements[0].body[0];
    expect(elements.map(({ tuple, condition }) => [tuple.map(bracketed), condition.length])).toEqual([
      [['W'], 1],
      [['W'], 2],
      [[], 0],
    ]);
  });

  test('guards read from the aggregate outwards', () => {
    const [{ guards }] = parse(':- 1 < #sum{X : p(X)} != 5.', 5).statements[0].body;
    expect(guards.map(({ relation, term }) => relation + bracketed(term))).toEqual(['>1', '!=5']);
  });

  test('--compat reads keywords without #, also where they look like facts', () => {
    const kinds = (compat) => parse('hide. p(abs(1)).', 3, { compat }).statements.map(({ kind }) => kind);
    expect([kinds(true), kinds(false)]).toEqual([['visibility', 'rule'], ['plain']]);
  });

  test('comments nest, and odd spaces are spaces', () => {
    const { statements } = parse('a\u00a0:-\u20091<2. %* x %* y *% % *%\n z *% c:-1<2. % e.', 3);
    expect(statements.map(({ head }) => head.atom.name)).toEqual(['a', 'c']);
  });
});

describe('plain statements', () => {
  function partsIn({ statements, spellings }) {
    const stack = [];
    const apply = (name, arity) => stack.push(`${name}(${stack.splice(stack.length - arity)})`);
    visitPlain(statements[0].code, {
      integer: (value) => stack.push(value),
      constant: (name) => stack.push(spellings[name]),
      string: (content) => stack.push(`'${spellings[content]}'`),
      compound: (name, arity) => apply(spellings[name], arity),
      tuple: (arity) => apply('', arity),
      atom: (name, arity, negated, role) =>
        apply(['', 'head ', '+', 'not '][role] + (negated ? '-' : '') + spellings[name], arity),
      rule: (start, end) => stack.push([start, end]),
    });
    return stack;
  }

  test('are scanned up to the first other statement', () => {
    const program = parse('a. -p(-1, 2000000000, f((b), ("b", 0))). % c\nq(1). q(1..2).', 5);
    expect(partsIn(program)).toEqual(['a()', "head -p(-1,2000000000,f(b,('b',0)))", [3, 40], 'q(1)']);
    expect([...plainAsRules(program.statements[0])].map(({ kind }) => kind)).toEqual([
      'rule',
      'rule',
      'rule',
    ]);
    expect(program.statements[1].kind).toBe('rule');
  });

  test('include normal rules and constraints', () => {
    const program = parse('a :- note, not -b(1). :-not c. :- not not c.', 5);
    expect(partsIn(program)).toEqual(['head a()', '+note()', 'not -b(1)', [0, 21], 'not c()', [22, 30]]);
  });
});

describe('size', () => {
  test.each([
    ['ground', `p(${'f('.repeat(10_000)}a${')'.repeat(10_001)}.`],
    ['open', `:- p(${'f(-('.repeat(10_000)}X${'))'.repeat(10_000)}).`],
  ])('a %s term nested 10,000 deep', (_, text) => expect(parse(text).statements).toHaveLength(1));

  test('a body of 100,000 literals', () => {
    const body = Array.from({ length: 100_000 }, (_, index) => `p(${index},X)`);
    expect(parse(`a :- ${body}.`).statements[0].body).toHaveLength(100_000);
  });
});
