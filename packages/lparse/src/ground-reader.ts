import {
  type ByteSource,
  ByteVector,
  END_OF_INPUT,
  FloatVector,
  IntVector,
  NameTable,
  type RunContext,
} from '@regatta/base';
import type { GroundSink } from '@regatta/ir';
import { GroundScanner } from './ground-scanner';

/** Reads a ground program from a stream, a step at a time. */
export abstract class GroundReader {
  /** Whether the input says that it may have more than one step. */
  abstract readonly isIncremental: boolean;
  /** Whether a step's minimize statements replace those of the steps before, instead of adding to them. */
  abstract readonly replacesCosts: boolean;
  protected readonly scanner: GroundScanner;
  protected readonly names = new NameTable();
  // The parts of the statement that is being read.
  protected readonly name = new ByteVector();
  protected readonly head = new IntVector();
  protected readonly body = new IntVector();
  protected readonly weights = new FloatVector();
  private hasStarted = false;

  constructor(source: ByteSource, context: RunContext) {
    this.scanner = new GroundScanner(source, context);
  }

  /** That of the statement which the sink is being given. */
  get line(): number {
    return this.scanner.line;
  }

  /** May wait for input. */
  hasStep(): boolean {
    return !this.hasStarted || this.scanner.skipSpace() !== END_OF_INPUT;
  }

  /** Gives the next step to `sink`, and ends it there. */
  readStep(sink: GroundSink): void {
    this.hasStarted = true;
    this.readStatements(sink);
    if (!this.isIncremental && this.hasStep()) throw this.scanner.expected(this.expectedAfterOnlyStep);
    sink.endStep(this.names);
  }

  /** What the input calls `atom`; nothing for one that the reader has made up. */
  inputNumberOf(atom: number): number | undefined {
    return this.scanner.atoms.numbers.view().at(atom) || undefined;
  }

  /** Completes "expected …" where more follows a program that is not incremental. */
  protected abstract readonly expectedAfterOnlyStep: string;

  protected abstract readStatements(sink: GroundSink): void;
}
