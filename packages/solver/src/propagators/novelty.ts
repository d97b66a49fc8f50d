/** For consequences: a clause that loses literals as models are found, and so is cheaper kept apart. */
import { IntVector } from '@regatta/base';
import { FALSE_LITERAL } from '@regatta/ir';
import type { Engine } from '../core/engine';
import { lazyReason, Slot } from '../core/propagator';
import type { Propagator } from '../core/propagator';

export class Novelty implements Propagator {
  /** One of these must hold. No literal is there twice. */
  readonly wanted = new IntVector();
  isEnforced = false;
  /** Where the search for a literal that is not false starts. */
  private cursor = 0;

  constructor(private readonly engine: Engine) {}

  /** Drops the literals that `isSettled` names. It is nobody's reason, as it only ever raises conflicts. */
  drop(isSettled: (literal: number) => boolean): void {
    const { data, length } = this.wanted;
    this.wanted.clear();
    for (let index = 0; index < length; index++) if (!isSettled(data[index])) this.wanted.push(data[index]);
    this.cursor = 0;
    this.isEnforced = true;
  }

  propagate(): boolean {
    if (!this.isEnforced) return true;
    const { values } = this.engine.trail;
    const { data, length } = this.wanted;
    for (let tried = 0; tried < length; tried++) {
      if (values[data[this.cursor]] >= 0) return true;
      if (++this.cursor === length) this.cursor = 0;
    }
    return this.engine.imply(FALSE_LITERAL, lazyReason(Slot.Consequences, 0), 0);
  }

  undo(): void {}

  explain(_payload: number, _detail: number, out: IntVector): void {
    out.append(this.wanted.data, 0, this.wanted.length);
  }
}
