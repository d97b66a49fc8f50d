import { IntVector, Renumbering } from '@regatta/base';
import { SymbolTable } from '@regatta/grounder';
import { inputNumberOf } from '@regatta/ir';
import type { FormulaSolution, ProgramSolution, RunAnswer } from '../../run/events';
import { trueNames, variableNames, variablesOf } from '../../run/solutions';
import type { AnswerBatch } from '../protocol';
import { TermEncoder } from '../term-code';
import type { Term } from '../types';
import { costOf } from '../outcome';
import { parseTerm } from './term-text';

/** Gathers the answers of one request into batches. */
export class AnswerWriter {
  private readonly sent = new Renumbering();
  private readonly symbols = new IntVector();
  private newTexts: string[] = [];
  private newTerms = new TermEncoder();
  private answers: AnswerBatch['answers'][number][] = [];

  /** How much waits, in symbols and answers. */
  get size(): number {
    return this.symbols.length + this.answers.length;
  }

  add({ solution, costs, isOptimal }: RunAnswer): void {
    const before = this.symbols.length;
    if (solution?.kind === 'program') this.addAtoms(solution);
    else if (solution) this.addVariables(solution);
    this.answers.push({
      size: this.symbols.length - before,
      cost: costOf(costs),
      optimal: isOptimal || undefined,
    });
  }

  take(): AnswerBatch {
    const { newTexts, newTerms, answers } = this;
    const symbols = this.symbols.view().slice();
    this.symbols.clear();
    [this.newTexts, this.newTerms, this.answers] = [[], new TermEncoder(), []];
    return { newTexts, newTerms: newTerms.code(), symbols, answers };
  }

  /** Only a ground file has nothing but a name for its atoms. */
  private addAtoms(solution: ProgramSolution): void {
    const { names } = solution;
    const fresh = solution.symbols.filter((symbol) => this.addIsNew(symbol + 1));
    if (fresh.length === 0) return;
    trueNames({ ...solution, symbols: fresh }).forEach((text, place) =>
      this.describe(text, names instanceof SymbolTable ? names.value(fresh[place]) : parseTerm(text)),
    );
  }

  private addVariables(solution: FormulaSolution): void {
    const { formula } = solution;
    const fresh = variablesOf(solution, true).filter((variable) =>
      this.addIsNew(inputNumberOf(formula, variable)),
    );
    if (fresh.length > 0)
      for (const name of variableNames(formula, fresh)) this.describe(name, parseTerm(name));
  }

  /** Adds the symbol to the answer, and tells whether the caller has yet to hear of it. */
  private addIsNew(key: number): boolean {
    const known = this.sent.numbers.length;
    const id = this.sent.idOf(key);
    this.symbols.push(id - 1);
    return id === known;
  }

  private describe(text: string, term: Term): void {
    this.newTexts.push(text);
    this.newTerms.add(term);
  }
}
