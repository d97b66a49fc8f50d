/** Checks the `v` lines that some solver printed against the formula's file. */
import { RegattaError, UNLIMITED } from '@regatta/base';
import { detectFormat } from '@regatta/input';
import type { Formula } from '@regatta/ir';
import { evaluateFormula } from '@regatta/verify';
import { trueNames } from './run/solutions';
import { readFormula } from './sources/formula-source';
import { consume, open } from './sources/inputs';

function readFormulaFile(path: string): Formula {
  return consume(open(path, UNLIMITED), (input) => {
    const format = detectFormat(input, { programs: false });
    if (format === 'cnf' || format === 'wcnf' || format === 'opb')
      return readFormula(input, format, UNLIMITED);
    throw new RegattaError('input', `${path} is not a formula`);
  });
}

/** `literalsOver` is told the variables' names. One that its literals leave out counts as false. */
export function checkFormulaAnswer(
  path: string,
  literalsOver: (names: readonly string[]) => readonly string[],
): { fault?: string; cost?: bigint } {
  const formula = readFormulaFile(path);
  const names = trueNames({
    kind: 'formula',
    formula,
    model: new Uint8Array(formula.variableCount + 1).fill(1),
  });
  const literals = new Set(literalsOver(names));
  const twofold = names.find((name) => literals.has(name) && literals.has(`-${name}`));
  if (twofold !== undefined) return { fault: `${twofold} is given both values` };
  return evaluateFormula(
    formula,
    Uint8Array.from(['', ...names], (name, variable) => Number(variable === 0 || literals.has(name))),
  );
}
