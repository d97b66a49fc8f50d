import type { ByteWriter } from '@regatta/base';
import { type FormulaVariables, type Model, inputNumberOf, writeValueLines } from '@regatta/ir';

const ZERO = 0x30;
/** A string of bits has a place for every number, used or not; beyond this many unused, literals are listed. */
const MOST_UNUSED_BITS = 1 << 26;

/** Writes the `v` lines of a model: literals and a zero or, for WCNF without a `p` line, a string of bits. */
export function writeDimacsModel(formula: FormulaVariables, model: Model, out: ByteWriter): void {
  const { format, variableCount } = formula;
  if (format === 'wcnf-2022' && inputNumberOf(formula, variableCount) - variableCount <= MOST_UNUSED_BITS) {
    return writeBits(formula, model, out);
  }
  writeValueLines(formula, model, out);
  out.text(' 0\n');
}

function writeBits(formula: FormulaVariables, model: Model, out: ByteWriter): void {
  out.text('v ');
  for (let variable = 1, number = 1; variable <= formula.variableCount; variable++, number++) {
    for (; number < inputNumberOf(formula, variable); number++) out.byte(ZERO);
    out.byte(ZERO + model[variable]);
  }
  out.text('\n');
}
