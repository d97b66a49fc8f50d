import { IntVector, UNLIMITED, writtenText } from '@regatta/base';
import { ALWAYS, ExternalValue, HeadKind } from '@regatta/ir';
import { LparseReader, LparseWriter } from '../src';
import { statementsOf } from './recording-sink';

const TAIL = '0\n0\nB+\n0\nB-\n0\n1\n';
const NAMES = { write: (symbol, out) => out.text(`s${symbol}`) };
const list = (...values) => IntVector.from(values);
const read = (text) => statementsOf(LparseReader, text);

function written(give, warnings = []) {
  return writtenText((out) => {
    const writer = new LparseWriter(out, { ...UNLIMITED, warn: (line) => warnings.push(line) });
    give(writer);
    writer.endStep(NAMES);
  });
}

describe('reading', () => {
  test.each([
    ['1 1 2 1 2 3', '1:--2,3'],
    ['2 1 2 1 1 2 3', '1:-1[-2=1,3=1]'],
    ['3 2 1 2 1 0 3', '{1,2}:-3'],
    ['5 1 7 2 1 2 3 4 5000000000', '1:-7[-2=4,3=5000000000]'],
    ['6 0 2 1 1 2 3 4', 'minimize@0[-1=3,2=4]'],
    ['8 2 1 2 0 0', '1,2:-'],
    ['91 1 2', 'external 1 free'],
    ['92 1', 'external 1 released'],
    ['1 2147483647 2 0 70 2147483647', '1:-2,1'],
  ])('the rule %s', (rule, statement) => {
    expect(read(`${rule}\n${TAIL}`)).toEqual([statement, 'end']);
  });

  test('symbols, the compute statement and the table of externals', () => {
    expect(read('0\n1 p("a b") \n2 q\n3 q\n0\nB+\n1\n0\nB-\n2\n0\nE\n3\n0\n1')).toEqual([
      ...[':--1', ':-2', 'external 3 false'],
      ...['show#0 p("a b"):1', 'show#1 q:2', 'show#1 q:3', 'end'],
    ]);
  });

  test('a later minimize statement matters more', () => {
    expect(read(`6 0 0 0\n6 0 0 0\n${TAIL}`)).toEqual(['minimize@0[]', 'minimize@1[]', 'end']);
  });

  test('steps', () => {
    expect(read(`90 0\n1 5 0 0\n${TAIL}90 0\n1 6 1 0 5\n${TAIL}`)).toEqual(['1:-', 'end', '2:-1', 'end']);
  });

  test('in a later step, a rule for a forbidden atom is a constraint', () => {
    const first = '90 0\n91 7 0\n0\n0\nB+\n0\nB-\n7\n8\n0\n1\n';
    const rules = '1 8 1 0 9\n8 2 8 9 0 0\n3 2 8 9 0 0\n2 8 1 0 1 9\n1 7 0 0\n';
    expect(read(`${first}90 0\n${rules}${TAIL}`).slice(4)).toEqual([
      ':-3',
      '3:-',
      '{3}:-',
      ':-4',
      '4:-1[3=1]',
      '1:-',
      'end',
    ]);
  });

  test('_heuristic atoms steer the atom that they name, in any step', () => {
    const step = (symbols) => `90 0\n0\n${symbols}0\nB+\n0\nB-\n0\n1\n`;
    const first = step('1 _heuristic(p(1,"a,b"),level,-3)\n2 p(1,"a,b")\n3 _heuristic(absent,true,1)\n');
    const statements = read(first + step('4 _heuristic(p(1,"a,b"),false,2,7)\n'));
    expect(statements.filter((line) => line.startsWith('heuristic'))).toEqual([
      'heuristic 2 0 -3 3:1',
      'heuristic 2 5 2 7:4',
    ]);
  });

  test.each([
    ['a :- b.', 'Line 1, Compute Statement expected!'],
    ['1 2 0 0\n0\n2 a\n0\n', 'Line 5, Compute Statement expected!'],
    [`1 0 0 0\n${TAIL}`, 'Line 1, Atom out of bounds'],
    [`1 2 1 0 2147483648\n${TAIL}`, 'Line 1, Atom out of bounds'],
    [`1 2 0 0\n7 2 0 0\n${TAIL}`, 'Line 2, Unsupported rule type!'],
    [`1 2 2000000000 0 3\n${TAIL}`, 'Line 1, expected an atom but found the end of the line'],
    [`1 2 1 2 3\n${TAIL}`, 'the number of negative literals from 0 to 1'],
    [`1 2 0 0 3\n${TAIL}`, "expected the end of the line but found '3'"],
    [`5 2 1 1 0 3 -1\n${TAIL}`, 'expected a weight from 0'],
    [TAIL + TAIL, 'Line 8, expected the end of the input'],
    [TAIL.slice(0, -2), 'is it cut off?'],
    ['', 'the input is empty'],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

describe('writing', () => {
  test('every kind of rule, with negative literals first', () => {
    const text = written((writer) => {
      writer.rule(HeadKind.Disjunction, list(), list(1, -2));
      writer.rule(HeadKind.Disjunction, list(1, 2), list());
      writer.rule(HeadKind.Choice, list(1), list(2));
      writer.weightRule(3, 1, list(1, -2), [1, 1]);
      writer.weightRule(3, -4, list(1, -2), [5, 6]);
      writer.show(7, 1);
      writer.assume(1);
      writer.assume(-3);
    });
    const rules = '1 1 2 1 3 2\n8 2 2 3 0 0\n3 1 2 1 0 3\n2 4 2 1 1 3 2\n5 4 0 2 1 3 2 6 5\n';
    expect(text).toBe(`${rules}0\n2 s7\n0\nB+\n2\n0\nB-\n1\n4\n0\n1\n`);
  });

  test('names and atoms are paired one to one', () => {
    const shows = [
      [0, ALWAYS],
      [1, -1],
      [2, 1],
      [3, 1],
      [4, 1],
      [4, 2],
    ];
    const text = written((writer) => shows.forEach(([symbol, condition]) => writer.show(symbol, condition)));
    const rules = '1 4 0 0\n1 5 1 1 2\n1 6 1 0 2\n1 7 1 0 2\n1 7 1 0 3\n';
    expect(text).toContain(`${rules}0\n4 s0\n5 s1\n2 s2\n6 s3\n7 s4\n0\n`);
  });

  test('costs come in ascending priority, exact where their constant is not negative', () => {
    const warnings = [];
    const text = written((writer) => {
      writer.minimize(5, list(1, ALWAYS), [-2, 3]);
      writer.minimize(-1, list(2), [4]);
      writer.minimize(5, list(2), [7]);
    }, warnings);
    expect([text.split('\n').slice(0, 2), warnings]).toEqual([['6 0 1 0 3 4', '6 0 3 2 2 1 3 2 1 7'], []]);
    written((writer) => writer.minimize(0, list(1), [-1]), warnings);
    expect(warnings).toEqual([expect.stringContaining('costs are raised by a constant')]);
  });

  test('false externals are listed in the E table, and others get a rule', () => {
    const text = written((writer) => {
      writer.external(1, ExternalValue.False);
      writer.external(2, ExternalValue.False);
      writer.external(2, ExternalValue.True);
    });
    expect(text).toBe('1 2 1 0 4\n91 3 1\n0\n0\nB+\n0\nB-\n1\n0\nE\n2\n0\n1\n');
  });

  test('what changes no answer is left out with one warning, and what does is refused', () => {
    const warnings = [];
    written((writer) => [writer.heuristic(), writer.heuristic()], warnings);
    expect(warnings).toEqual([expect.stringContaining('#heuristic')]);
    expect(() => written((writer) => writer.edge())).toThrow('#edge');
    expect(() => written((writer) => writer.endStep(NAMES))).toThrow('only one step');
  });
});
