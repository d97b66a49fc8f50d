import { IntVector, NameTable, type RunContext } from '@regatta/base';
import { FALSE_LITERAL, isNegative, type Model, positive, variableOf } from '../literals';
import { type EncodedFormula, FormulaEncoder } from './encode-formula';
import { FIRST_NAMED, type Formula, type FormulaVariables, type Terms } from './formula';
import { knownNumberOf } from './formula-builder';
import { inputNumberOf } from './variable-names';

export interface FormulaStep extends EncodedFormula {
  /** Those of all steps so far. The problem shows them in this order. */
  readonly variables: FormulaVariables;
  /** The values of `variables` in a model of the problem. */
  valuesIn(model: Model): Model;
}

/** Formulas that are added one after another. They share the variables that have the same number or name. */
export class GrowingFormula {
  private readonly encoder: FormulaEncoder;
  private readonly names = new NameTable();
  /** By input number: the solver's variable. */
  private readonly variables = new Map<number, number>();
  private readonly numbers = IntVector.from([0]);
  private format: Formula['format'] = 'cnf';

  constructor(context: RunContext) {
    this.encoder = new FormulaEncoder(context);
  }

  /** Returns the formula over the solver's variables. */
  add(formula: Formula): Formula {
    if (formula.format === 'opb' || formula.format === 'wbo') this.format = 'opb';
    const variables = new Int32Array(formula.variableCount + 1);
    for (let variable = 1; variable <= formula.variableCount; variable++) {
      const number = inputNumberOf(formula, variable);
      const isNamed = formula.names.size > 0 && number >= FIRST_NAMED;
      variables[variable] = this.variableFor(
        isNamed ? FIRST_NAMED + this.names.intern(formula.names.nameOf(number - FIRST_NAMED)) : number,
      );
    }
    const added = renamed(
      formula,
      (literal) => positive(variables[variableOf(literal)]) + Number(isNegative(literal)),
    );
    this.encoder.add(added);
    return added;
  }

  /** Makes sure that there is a variable of this number, and tells whether it is new. */
  declare(number: number): boolean {
    const isNew = !this.variables.has(number);
    this.variableFor(number);
    return isNew;
  }

  /** The number of a variable of OPB; nothing for a name that no formula has had. */
  numberOf(name: Uint8Array): number | undefined {
    return knownNumberOf(this.names, name);
  }

  /** The solver's literal for a signed input number. */
  literalOf(signedNumber: number): number {
    const variable = this.variables.get(Math.abs(signedNumber));
    return variable === undefined ? FALSE_LITERAL : positive(variable) + Number(signedNumber < 0);
  }

  /** Ends a step, with all that was added since the last. */
  build(): FormulaStep {
    const numbers = this.numbers.view().sort().slice();
    const inOrder = numbers.map((number) => this.variables.get(number) ?? 0);
    for (const variable of inOrder.subarray(1)) this.encoder.show(variable);
    return {
      ...this.encoder.build(),
      variables: { format: this.format, variableCount: numbers.length - 1, numbers, names: this.names },
      valuesIn: (model) => Uint8Array.from(inOrder, (variable) => model[variable]),
    };
  }

  private variableFor(number: number): number {
    let variable = this.variables.get(number);
    if (variable !== undefined) return variable;
    this.variables.set(number, (variable = this.encoder.newVariables(1)));
    this.numbers.push(number);
    return variable;
  }
}

function renamed(formula: Formula, rename: (literal: number) => number): Formula {
  const inClauses = (clauses: Int32Array): Int32Array => {
    let nextLength = 0;
    return clauses.map((word, index) => {
      if (index < nextLength) return rename(word);
      nextLength += word + 1;
      return word;
    });
  };
  const inTerms = <Sum extends Terms>(terms: Sum): Sum => ({
    ...terms,
    factors: { ...terms.factors, items: terms.factors.items.map(rename) },
  });
  return {
    ...formula,
    clauses: inClauses(formula.clauses),
    softClauses: inClauses(formula.softClauses),
    constraints: inTerms(formula.constraints),
    objective: formula.objective && inTerms(formula.objective),
    projection: formula.projection?.map(rename),
  };
}
