/** Solutions as text. */
import { ByteWriter, IntVector } from '@regatta/base';
import { writeDimacsModel } from '@regatta/dimacs';
import { inputNumberOf, writeVariableName, type FormulaVariables } from '@regatta/ir';
import { writeOpbModel } from '@regatta/opb';
import type { FormulaSolution, ProgramSolution, Solution } from './events';

export function isPseudoBoolean({ format }: FormulaVariables): boolean {
  return format === 'opb' || format === 'wbo';
}

/** The `v` lines of the competitions. */
export function writeFormulaSolution(solution: FormulaSolution, out: ByteWriter): void {
  const { formula, model, isConsequences } = solution;
  if (!isConsequences)
    return (isPseudoBoolean(formula) ? writeOpbModel : writeDimacsModel)(formula, model, out);
  out.text('v');
  for (const name of trueNames(solution)) out.text(` ${name}`);
  out.text(isPseudoBoolean(formula) ? '\n' : ' 0\n');
}

/** What `write` writes for each of `items`, as strings. */
function textsOf(items: Iterable<number>, write: (item: number, out: ByteWriter) => void): string[] {
  let text = '';
  const decoder = new TextDecoder();
  const out = new ByteWriter((chunk) => (text += decoder.decode(chunk, { stream: true })), 1024);
  return Array.from(items, (item) => {
    text = '';
    write(item, out);
    out.flush();
    return text;
  });
}

function atomTexts({ symbols, names }: ProgramSolution): string[] {
  return textsOf(symbols, (symbol, out) => names.write(symbol, out));
}

export function variablesOf({ formula, model }: FormulaSolution, onlyTrue: boolean): Int32Array {
  const variables = new IntVector();
  for (let variable = 1; variable <= formula.variableCount; variable++) {
    if (!onlyTrue || model[variable] === 1) variables.push(variable);
  }
  return variables.view();
}

export function variableNames(formula: FormulaVariables, variables: Int32Array): string[] {
  return textsOf(variables, (variable, out) => writeVariableName(formula, variable, out));
}

/** The shown atoms of an answer set, or the true variables of a model. */
export function trueNames(solution: Solution): string[] {
  if (solution.kind === 'program') return atomTexts(solution);
  return variableNames(solution.formula, variablesOf(solution, true));
}

/** A witness of the JSON output: atoms, signed DIMACS numbers, or signed OPB names. */
export function solutionWords(solution: Solution): (string | number)[] {
  if (solution.kind === 'program') return atomTexts(solution);
  const { formula, model } = solution;
  const variables = variablesOf(solution, solution.isConsequences === true);
  if (!isPseudoBoolean(formula)) {
    return Array.from(
      variables,
      (variable) => (model[variable] === 1 ? 1 : -1) * inputNumberOf(formula, variable),
    );
  }
  return textsOf(variables, (variable, out) => {
    if (model[variable] === 0) out.text('-');
    writeVariableName(formula, variable, out);
  });
}
