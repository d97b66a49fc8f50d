/** For consequences: a clause that loses literals as models are found, and so is cheaper kept apart. */
import { Bytes, IntVector } from '@regatta/base/assembly';
import { FALSE_LITERAL } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { lazyReason, Propagator, Slot } from '../core/propagator';

export class Novelty implements Propagator {
  /** One of these must hold. No literal is there twice. */
  readonly wanted: IntVector = new IntVector();
  private isEnforced: bool = false;
  /** Where the search for a literal that is not false starts. */
  private cursor: i32 = 0;

  constructor(private readonly engine: Engine) {}

  /** Drops the other literals. The clause is nobody's reason, as it only ever raises conflicts. */
  keepOnly(isWanted: Bytes): void {
    const literals = this.wanted.data;
    const length = this.wanted.length;
    let kept = 0;
    for (let index = 0; index < length; index++)
      if (isWanted[literals[index]]) literals[kept++] = literals[index];
    this.wanted.length = kept;
    this.cursor = 0;
    this.isEnforced = true;
  }

  propagate(): bool {
    if (!this.isEnforced) return true;
    const values = this.engine.trail.values;
    const wanted = this.wanted;
    for (let tried = 0; tried < wanted.length; tried++) {
      if (values[wanted.data[this.cursor]] >= 0) return true;
      if (++this.cursor === wanted.length) this.cursor = 0;
    }
    return this.engine.imply(FALSE_LITERAL, lazyReason(Slot.Consequences, 0), 0);
  }

  undo(_size: i32): void {}

  explain(_payload: i32, _detail: i32, out: IntVector): void {
    out.appendAll(this.wanted);
  }
}
