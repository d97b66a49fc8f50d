import { IntVector, resolveOptions, type ByteSource, type RunContext, type Settings } from '@regatta/base';
import { DratWriter, readDimacs } from '@regatta/dimacs';
import { encodeFormula, literalOfNumber, type Formula, type FormulaVariables } from '@regatta/ir';
import { readOpb } from '@regatta/opb';
import { checkFormulaModel } from '@regatta/verify';
import { CHECKING_OPTIONS, EXPLAINING_OPTIONS, REASONING_OPTIONS } from '../options/reasoning';
import type { FormulaSolution } from '../run/events';
import type { Host } from '../run/job';
import type { Stopwatch } from '../run/stopwatch';
import type { Step, ProblemSource } from './problem-source';

export function readFormula(
  source: ByteSource,
  format: 'cnf' | 'wcnf' | 'opb',
  context: RunContext,
  settings: Settings = {},
): Formula {
  const { project, explain } = resolveOptions({ ...REASONING_OPTIONS, ...EXPLAINING_OPTIONS }, settings);
  const lines = explain ? new IntVector() : undefined;
  const formula =
    format === 'opb'
      ? readOpb(source, context, lines)
      : readDimacs(source, format, context, { projects: project, lines });
  return lines ? { ...formula, lines: { file: source.name, numbers: lines.view() } } : formula;
}

export function formulaConsequences(formula: FormulaVariables, estimate: Uint8Array): FormulaSolution {
  const model = new Uint8Array(estimate.length + 1);
  model.set(estimate, 1);
  return { kind: 'formula', formula, model, isConsequences: true };
}

export class FormulaSource implements ProblemSource {
  readonly kind = 'formula';
  readonly isIncremental = false;
  readonly proofLog: ProblemSource['proofLog'];
  stepCount = 0;

  constructor(
    readonly formula: Formula,
    private readonly settings: Settings,
    private readonly host: Host,
    private readonly stopwatch: Stopwatch,
  ) {
    if (formula.format === 'cnf') this.proofLog = (out) => new DratWriter(out, formula);
  }

  hasStep(): boolean {
    return this.stepCount === 0;
  }

  nextStep(): Step {
    const { formula } = this;
    const { verify } = resolveOptions(CHECKING_OPTIONS, this.settings);
    this.stopwatch.enter('preprocessing');
    return {
      ...this.host.blocking(() => encodeFormula(formula, this.host.context)),
      number: ++this.stepCount,
      solution: (model) => ({ kind: 'formula', formula, model }),
      consequences: (estimate) => formulaConsequences(formula, estimate),
      literalOf: (literal) => literalOfNumber(formula, literal),
      check: verify ? (model, costs) => checkFormulaModel(formula, model, costs) : undefined,
    };
  }

  close(): void {
    // The formula was read whole, so nothing is open.
  }
}
