import { IntVector } from '@regatta/base';
import { HeadKind } from '@regatta/ir';
import type { Output } from '../output/output';

/** Choices are instantiated an atom at a time. This puts neighbours with one body back into one rule. */
export class ChoiceMerger {
  private readonly head = new IntVector();
  private readonly body = new IntVector();

  constructor(private readonly output: Output) {}

  add(atom: number, body: IntVector): void {
    let isSame = body.length === this.body.length;
    for (let index = 0; isSame && index < body.length; index++)
      isSame = body.data[index] === this.body.data[index];
    if (!isSame) {
      this.flush();
      this.body.clear();
      this.body.append(body.data, 0, body.length);
    }
    this.head.push(atom);
  }

  flush(): void {
    if (this.head.length > 0) this.output.rule(HeadKind.Choice, this.head, this.body);
    this.head.clear();
  }
}
