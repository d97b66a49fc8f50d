import type { IntVector } from '@regatta/base';
import { GroundProgram, type HeadKind } from '@regatta/ir';
import type { GroundReader } from '@regatta/lparse';

/** A ground file as it was read, with the line of each rule, for an explanation. */
export class LinedProgram extends GroundProgram {
  /** In the order of the rules. */
  readonly lines: number[] = [];

  constructor(
    readonly file: string,
    readonly format: 'lparse' | 'aspif',
    readonly reader: Pick<GroundReader, 'line' | 'inputNumberOf'>,
  ) {
    super();
  }

  override rule(kind: HeadKind, head: IntVector, body: IntVector): void {
    super.rule(kind, head, body);
    this.lines.push(this.reader.line);
  }

  override weightRule(head: number, bound: number, body: IntVector, weights: ArrayLike<number>): void {
    super.weightRule(head, bound, body, weights);
    this.lines.push(this.reader.line);
  }
}
