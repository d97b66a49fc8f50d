import type { ByteWriter } from '@regatta/base';
import { FALSE_LITERAL, type Model, positive } from '../literals';
import { FIRST_NAMED, type FormulaVariables } from './formula';

const VALUES_PER_LINE = 10;
const SPACE = 0x20;
const MINUS = 0x2d;
const LETTER_X = 0x78;

export function inputNumberOf(formula: Pick<FormulaVariables, 'numbers'>, variable: number): number {
  return formula.numbers === undefined ? variable : formula.numbers[variable];
}

/** The solver's literal for a signed input number. A variable that the formula lacks is false. */
export function literalOfNumber({ numbers, variableCount }: FormulaVariables, literal: number): number {
  const variable = numbers ? numbers.indexOf(Math.abs(literal)) : Math.abs(literal);
  return (
    (variable > 0 && variable <= variableCount ? positive(variable) : FALSE_LITERAL) ^ Number(literal < 0)
  );
}

/** Writes what the input calls `variable`: `7` in DIMACS, `x7` or any other name in OPB. */
export function writeVariableName(formula: FormulaVariables, variable: number, out: ByteWriter): void {
  const number = inputNumberOf(formula, variable);
  if (formula.format === 'opb' || formula.format === 'wbo') {
    if (number >= FIRST_NAMED) return formula.names.write(number - FIRST_NAMED, out);
    out.byte(LETTER_X);
  }
  out.integer(number);
}

/** Writes the `v` lines that list a model's literals, and leaves the last one open. */
export function writeValueLines(formula: FormulaVariables, model: Model, out: ByteWriter): void {
  out.text('v');
  for (let variable = 1; variable <= formula.variableCount; variable++) {
    if (variable > 1 && variable % VALUES_PER_LINE === 1) out.text('\nv');
    out.byte(SPACE);
    if (model[variable] === 0) out.byte(MINUS);
    writeVariableName(formula, variable, out);
  }
}
