import { Floats, Input } from '@regatta/base/assembly';
import { HEADER_SIZE, KIND_BITS, RecordReader, RuleKind } from '@regatta/ir/assembly';
import { pollLimits } from './limits';

/** Goes through the rules of the host's program. Their heads and bodies are stretches of `literals`. */
export class RuleReader extends RecordReader {
  readonly atomCount: i32;
  readonly ruleCount: i32;
  readonly weights: Floats;
  /** Of the present rule, from 0. */
  number: i32 = -1;
  kind: RuleKind = RuleKind.Disjunction;
  headStart: i32 = 0;
  /** Also where the head ends. */
  bodyStart: i32 = 0;
  bodyEnd: i32 = 0;

  constructor(program: Input) {
    super(program.lengthOf('rules'), program, 'rules');
    this.atomCount = program.integer('atomCount');
    this.ruleCount = program.integer('ruleCount');
    this.weights = program.floats('weights');
  }

  get headSize(): i32 {
    return this.bodyStart - this.headStart;
  }

  get isConstraint(): bool {
    return this.kind === RuleKind.Disjunction && this.headSize === 0;
  }

  /** The place in `weights` of a weight rule's bound, which its weights follow. */
  get boundPlace(): i32 {
    return this.literals[this.bodyEnd];
  }

  /** Moves to the next rule. After the last it returns false, and is ready to start again. */
  next(): bool {
    if (!this.hasNext()) {
      this.number = -1;
      return false;
    }
    pollLimits(++this.number);
    this.fetch(HEADER_SIZE);
    const header = this.literals[this.end];
    const headSize = header >> KIND_BITS;
    const bodySize = this.literals[this.end + 1];
    this.kind = header & ((1 << KIND_BITS) - 1);
    const size = HEADER_SIZE + headSize + bodySize + i32(this.kind === RuleKind.Weight);
    this.fetch(size);
    this.headStart = this.end + HEADER_SIZE;
    this.bodyStart = this.headStart + headSize;
    this.bodyEnd = this.bodyStart + bodySize;
    this.end += size;
    return true;
  }
}
