import { UNLIMITED, sourceOf, writtenText } from '@regatta/base';
import { HARD, writeVariableName } from '@regatta/ir';
import { readOpb, writeOpbModel } from '../src';

/** The formula, and its statements in one spelling. */
function read(text) {
  const warnings = [];
  const formula = readOpb(sourceOf('f', text), { ...UNLIMITED, warn: (line) => warnings.push(line) });
  const name = (literal) =>
    (literal & 1 ? '~' : '') + writtenText((out) => writeVariableName(formula, literal >> 1, out));
  const sum = ({ coefficients, factors: { starts, items } }, start, end) =>
    Array.from({ length: end - start }, (_, offset) => {
      const factors = [...items.subarray(starts[start + offset], starts[start + offset + 1])];
      return [coefficients.get(start + offset), ...factors.map(name)].join('*');
    }).join(' ');
  const { constraints, objective } = formula;
  const statements = Array.from(constraints.relations, (relation, index) => {
    const weight = constraints.weights.get(index);
    const terms = sum(constraints, constraints.starts[index], constraints.starts[index + 1]);
    return `${weight === HARD ? '' : `[${weight}] `}${terms} ${['>=', '<=', '=', '!='][relation]} ${constraints.bounds.get(index)}`;
  });
  if (objective) statements.unshift(`min: ${sum(objective, 0, objective.coefficients.length)}`);
  return { formula, statements: statements.join('; '), warnings };
}

test.each([
  ['+1 x1 -2 ~x2 >= -1 ;', '1*x1 -2*~x2 >= -1'],
  ['+1*x1-2 * ~ x2>=+1;', '1*x1 -2*~x2 >= 1'],
  ['1 x1\n* a comment\n- 2 x2\n<=\n1\n; * another\n3x1=3;;', '1*x1 -2*x2 <= 1; 3*x1 = 3'],
  ['a - b + -2 c + 5 > 1; a < 1;', '1*a -1*b -2*c 5 >= 2; 1*a <= 0'],
  ['2 x1 ~x2 x1 +1 x1*x3 = 2;', '2*x1*~x2*x1 1*x1*x3 = 2'],
  [
    '1 x0 1 x01 1 v_1 1 y[1,-2] 1 größe 1 x1234567890 1 min >= 1;',
    '1*x0 1*x01 1*v_1 1*y[1,-2] 1*größe 1*x1234567890 1*min >= 1',
  ],
  ['min:-1 x1;+1\u00a0x1\u00a0>=\u00a00;', 'min: -1*x1; 1*x1 >= 0'],
  ['2 a!=2; 1 b ≠ 0; 1 b≥1; 1 a≤0; 1 go! >= 1;', '2*a != 2; 1*b != 0; 1*b >= 1; 1*a <= 0; 1*go! >= 1'],
  ['@first 1 a >= 1; @b-2 +1 a = 1; @c+1 a = 1; @d: 2 a = 0;', '1*a >= 1; 1*a = 1; 1*a = 1; 2*a = 0'],
  ['cap[1] : -1 a >= 0; 7:a>=1; "no 3":-a>=0; y[1:2] >= 1;', '-1*a >= 0; 1*a >= 1; -1*a >= 0; 1*y[1:2] >= 1'],
  ['@goal min : 1 a; @s [2] 1 a = 1; [3] t: 1 a != 1;', 'min: 1*a; [2] 1*a = 1; [3] 1*a != 1'],
  ['+2 "a b;" -1 ~"≥" >= 1;', '2*"a b;" -1*~"≥" >= 1'],
  ['+3 in-use -1 ~bay-7 +1 x4-5 +1 ion- +2*row-a >= 1;', '3*in-use -1*~bay-7 1*x4-5 1*ion- 2*row-a >= 1'],
  ['+1 room-1a +1 a-b +1 a >= 1;', '1*room-1a 1*a-b 1*a >= 1'],
  ['+1 x1-2 x2-3 ~x3- 4 x4--5 x5 >= 0; x1-x2-1>=0;', '1*x1 -2*x2 -3*~x3 -4*x4 5*x5 >= 0; 1*x1 -1*x2 -1 >= 0'],
  ['3a-2b>=1; a-b>=0; 1*c-2*d=1; e- f=0;', '3*a -2*b >= 1; 1*a -1*b >= 0; 1*c -2*d = 1; 1*e -1*f = 0'],
  ['min: 1 a 1 b +1 a * b\n+1 x1 * x2\n;', 'min: 1*a 1*b 1*a*b 1*x1*x2'],
  ['1 o\u0308l 2 \u00f6l >= 1;', '1*o\u0308l 2*o\u0308l >= 1'],
  ['min: ; >= 0;', 'min: ;  >= 0'],
  ['-100000000000000000001 x1 >= 9007199254740993;', '-100000000000000000001*x1 >= 9007199254740993'],
  ['soft: ;\n[ 2 ] +1 x1 >= 1;\n[0] 1 x1 = 0;', 'min: ; [2] 1*x1 >= 1; [0] 1*x1 = 0'],
])('reads %j', (text, statements) => {
  expect(read(text)).toMatchObject({ statements, warnings: [] });
});

test('WBO keeps its top cost', () => {
  expect(read('soft: 6;\n[2] +1 x1 >= 1;').formula).toMatchObject({ format: 'wbo', top: 6n });
});

test('max: is negated, and says so', () => {
  expect(read('max: 2 x1 -1 x2;')).toMatchObject({
    statements: 'min: -2*x1 1*x2',
    warnings: [expect.stringContaining('negated')],
  });
});

test.each([
  ['* #variable= 3 #constraint= 1\n1 x2 >= 1;', 'v x1 -x2 x3\n'],
  ['1 x9 1 b 1 x2 >= 1;', 'v x2 -x9 b\n'],
  ['* #variable= 3 #constraint= 1\n1 x0 1 x1 1 x2 >= 1;', 'v x1 -x2 x0\n'],
  ['* #variable= 2000000000 #constraint= 1\n1 x5 1 x999999999 1 x7 >= 1;', 'v x5 -x7 x999999999\n'],
])('a model of %j names its variables', (text, line) => {
  expect(writtenText((out) => writeOpbModel(read(text).formula, Uint8Array.of(1, 1, 0, 1), out))).toBe(line);
});

test.each([
  ['* #variable= 1 #constraint= 2\n1 x1 >= 1;', 'but the input has 1: is the input cut off?'],
  ['* #variable= 1 #constraint= 1\n1 x2 >= 1;', 'declares 1 variables, but x2 occurs'],
])('warns about %j', (text, warning) => {
  expect(read(text).warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  ['*\n+1 x1 => 1;', "Line 2, '=>' and '=<' are no relations"],
  ['+1 x1 ^ 1;', "expected a term, '>=', '=' or '<=' but found '^'"],
  ['a ==> +1 b >= 1;', 'arrows'],
  ['+1 a-2 b >= 1;', "'a-2' may be one name or a subtraction"],
  ['+1 a-\n2 b >= 1;', "Line 1, 'a-' may be one name"],
  ['in-use >= 1;', "'in-use' may be one name"],
  ['+2 x1-x2 >= 1;', "'x1-x2' may be one name"],
  ['+1 a >= 0;\n+2 a-b >= 1;\n+1 b >= 0;', "Line 2, 'a-b' may be one name"],
  ['+2 a-b >= 1; a >= 0;', "'a-b' may be one name"],
  ['+1 x3-1 >= 0; +1 x3 >= 0;', "'x3-1' may be one name"],
  ['+1 go! >= 0; +1 go!=0;', "'!=' may be a relation, or the end of a name"],
  ['+1 x1 >= 0; +1 x1! = 0;', "'!=' may be a relation"],
  ['+1 x1 >= 0; +1 x1/=0;', "'/=' may be a relation"],
  ['+1 "x1" +1 x1 >= 1;', 'may be one variable or two'],
  ['+1 "a >= 1;\n', 'a closing quote'],
  ['@c-1 x1 >= 0;', "the label '@c-1' may be a term"],
  ['@c-x1+x2 >= 0;', "the label '@c-x1' may be a term"],
  ['@c2x1>=1;', 'may be a term'],
  ['minimize: +1 x1;', "'minimize' labels no constraint"],
  ['+1 000 x1 >= 1;', 'the number 1 has no variable'],
  ['+2 x 1 >= 1;', 'the number 1 has no variable'],
  ['+1_000 x1 >= 1;', "expected an integer but found '1_000'"],
  ['+1 x1 * the pump\n+1 x2 >= 1;', "'* the pump' may be a comment or a product"],
  ['+1 x1 >= 1\n+1 x2 >= 1;', "Line 1, expected ';'"],
  ['+1 x1 >= 1;\n+1 x1 >= 1\n\n', "Line 2, expected ';' at the end: is the input cut off?"],
  ['+1 x1 +1', 'is it cut off?'],
  ['min: +1 x1\n+1 x1 >= 1;', "Line 2, expected ';' but found '>='"],
  ['+1.5 x1 >= 1;', "expected an integer but found '1.5'"],
  ['+1e5 x1 >= 1;', "expected an integer but found '1e5'"],
  ['+1 x1 >= x2;', "expected an integer but found 'x2;'"],
  ['+1 x1 + >= 1;', 'expected a coefficient'],
  ['+1 ~ >= 1;', 'expected a variable'],
  ['+1 x[1 >= 1;', 'closed brackets'],
  ['[-1] 1 x1 >= 1;', 'negative number'],
  ['min: 1 x1;\nmin: 1 x2;', 'Line 2, there is a second objective'],
  ['+1 ˜x1 >= 1;', "is a small tilde; write '~'"],
  ['+1 x1 −1 x2 >= 1;', 'typographic minus'],
  ['', 'the input is empty'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
