import { ByteVector, ByteWriter, IntVector, type RunContext, UNLIMITED } from '@regatta/base';
import {
  ALWAYS,
  type ExternalValue,
  type GroundSink,
  HeadKind,
  type HeuristicModifier,
  type SymbolNames,
  NativeRange,
} from '@regatta/ir';
import { AspifBody, AspifStatement } from './codes';
import { withoutConstants } from './constant-costs';
import { NumberLines } from './number-lines';

/** No UTF-8 text has this byte. */
const END_OF_NAME = 0xff;

interface AspifOptions {
  readonly incremental?: boolean;
  /** Takes the warnings. */
  readonly context?: RunContext;
}

/** Writes aspif. A program of several steps must say so from the start. `out` is flushed after each step. */
export class AspifWriter implements GroundSink {
  private readonly lines: NumberLines;
  private readonly range: NativeRange;
  private readonly symbols = new IntVector();
  private readonly conditions = new IntVector();

  constructor(out: ByteWriter, { incremental = false, context = UNLIMITED }: AspifOptions = {}) {
    this.range = new NativeRange(context);
    this.lines = new NumberLines(out);
    out.text(incremental ? 'asp 1 0 0 incremental\n' : 'asp 1 0 0\n');
  }

  rule(kind: HeadKind, head: IntVector, body: IntVector): void {
    const lines = this.lines;
    lines.add(AspifStatement.Rule);
    lines.add(kind);
    lines.addList(head);
    lines.add(AspifBody.Plain);
    lines.addList(body);
    lines.end();
  }

  weightRule(head: number, bound: number, body: IntVector, weights: ArrayLike<number>): void {
    const lines = this.lines;
    this.range.checkBody(bound, weights, body.length);
    lines.add(AspifStatement.Rule);
    lines.add(HeadKind.Disjunction);
    lines.add(1);
    lines.add(head);
    lines.add(AspifBody.Weight);
    lines.add(bound);
    this.endWithWeighted(body, weights);
  }

  minimize(priority: number, literals: IntVector, weights: ArrayLike<number>): void {
    this.range.checkCosts(priority, weights, literals.length);
    this.lines.add(AspifStatement.Minimize);
    this.lines.add(priority);
    this.endWithWeighted(...withoutConstants(literals, weights));
  }

  show(symbol: number, condition: number): void {
    this.symbols.push(symbol);
    this.conditions.push(condition);
  }

  external(atom: number, value: ExternalValue): void {
    this.lines.line(AspifStatement.External, atom, value);
  }

  assume(literal: number): void {
    this.lines.line(AspifStatement.Assume, 1, literal);
  }

  project(atoms: IntVector): void {
    this.writeDirective(AspifStatement.Project, [], atoms);
  }

  heuristic(
    atom: number,
    modifier: HeuristicModifier,
    bias: number,
    priority: number,
    condition: IntVector,
  ): void {
    this.range.checkHeuristic(bias, priority);
    this.writeDirective(AspifStatement.Heuristic, [modifier, atom, bias, priority], condition);
  }

  edge(from: number, to: number, condition: IntVector): void {
    this.writeDirective(AspifStatement.Edge, [from, to], condition);
  }

  endStep(names: SymbolNames): void {
    this.writeOutputs(names);
    this.symbols.clear();
    this.conditions.clear();
    this.lines.line(AspifStatement.End);
    this.lines.drain().flush();
  }

  private writeDirective(statement: AspifStatement, numbers: readonly number[], list: IntVector): void {
    const lines = this.lines;
    lines.add(statement);
    for (const number of numbers) lines.add(number);
    lines.addList(list);
    lines.end();
  }

  private endWithWeighted({ data, length }: IntVector, weights: ArrayLike<number>): void {
    const lines = this.lines;
    lines.add(length);
    for (let index = 0; index < length; index++) {
      lines.add(data[index]);
      lines.add(weights[index]);
    }
    lines.end();
  }

  /** A name follows its length, so names are spelled out in bulk first, and measured afterwards. */
  private writeOutputs(names: SymbolNames): void {
    const spelled = new ByteVector();
    let written = 0;
    const speller = new ByteWriter((chunk) => {
      let start = 0;
      let end = spelled.length;
      spelled.append(chunk);
      for (const { data, length } = spelled; end < length; end++) {
        if (data[end] !== END_OF_NAME) continue;
        this.writeOutput(data, start, end, this.conditions.data[written++]);
        start = end + 1;
      }
      spelled.data.copyWithin(0, start, end);
      spelled.length = end - start;
    });
    const { data, length } = this.symbols;
    for (let index = 0; index < length; index++) {
      names.write(data[index], speller);
      speller.byte(END_OF_NAME);
    }
    speller.flush();
  }

  private writeOutput(name: Uint8Array, start: number, end: number, condition: number): void {
    const lines = this.lines;
    lines.add(AspifStatement.Output);
    lines.add(end - start);
    lines.addText(name, start, end);
    lines.add(condition === ALWAYS ? 0 : 1);
    if (condition !== ALWAYS) lines.add(condition);
    lines.end();
  }
}
