import type { ByteWriter } from '@regatta/base';
import { type FormulaVariables, type Model, writeValueLines } from '@regatta/ir';

/** Writes the `v` lines of a model: each variable's name, after a minus if it is false. */
export function writeOpbModel(formula: FormulaVariables, model: Model, out: ByteWriter): void {
  writeValueLines(formula, model, out);
  out.text('\n');
}
