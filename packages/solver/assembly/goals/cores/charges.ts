/** The relaxations of a core: ways to charge its weight for each of its true literals but the first. */
import { Ints, IntVector } from '@regatta/base/assembly';
import { negate, TRUE_LITERAL } from '@regatta/ir/assembly';
import { ClauseStore } from '../../core/clause-store';
import { Engine } from '../../core/engine';
import { Cardinalities } from '../../propagators/cardinalities';
import { Variables } from '../../variables';
import { CoreRelaxation, OptimisationOptions } from '../options';
import { Totalizer } from './totalizer';

export interface Ledger {
  /** `successor` is due once `literal` has been in a core. */
  add(literal: i32, weight: f64, successor: Charge | null): void;
}

export interface Charge {
  /** Makes the literals that stand for it. */
  enter(ledger: Ledger): void;
}

/** Makes the charges that the options ask for. */
export class Charges {
  readonly cardinalities: Cardinalities = new Cardinalities(this.engine, this.store);

  constructor(
    private readonly engine: Engine,
    readonly variables: Variables,
    readonly store: ClauseStore,
    readonly options: OptimisationOptions,
  ) {}

  /** `core` has two literals or more. */
  of(core: Ints, weight: f64): Charge {
    const options = this.options;
    if (options.relaxation === CoreRelaxation.Pmres) return new ChainCharge(this, core, weight);
    if (options.relaxation === CoreRelaxation.One)
      return new CardinalityCharge(this, core, core.length, weight);
    if (options.relaxation === CoreRelaxation.K) {
      const size = options.size > 0 ? options.size : i32(Math.ceil(2 * Math.log2(core.length)));
      return new CardinalityCharge(this, core, size, weight);
    }
    const counter = new Totalizer(this.variables, this.store, core, 0, core.length, !options.isSuccinct);
    return new CounterCharge(counter, 2, weight);
  }
}

/** OLL (Andres et al.; Morgado et al.): due if at least `count` are true. The next count waits until this one fails. */
class CounterCharge implements Charge {
  constructor(
    private readonly counter: Totalizer,
    private readonly count: i32,
    private readonly weight: f64,
  ) {}

  enter(ledger: Ledger): void {
    const counter = this.counter;
    const next = this.count < counter.size ? new CounterCharge(counter, this.count + 1, this.weight) : null;
    ledger.add(counter.atLeast(this.count), this.weight, next);
  }
}

/** PMRes (Narodytska and Bacchus): each literal is due if one before it is true as well. */
class ChainCharge implements Charge {
  private readonly clause: IntVector = new IntVector();

  constructor(
    private readonly charges: Charges,
    private readonly core: Ints,
    private readonly weight: f64,
  ) {}

  enter(ledger: Ledger): void {
    const core = this.core;
    let anyBefore = core[0];
    for (let index = 1; index < core.length; index++) {
      ledger.add(this.both(anyBefore, core[index]), this.weight, null);
      if (index + 1 < core.length) anyBefore = this.either(anyBefore, core[index]);
    }
  }

  private both(first: i32, second: i32): i32 {
    const output = this.charges.variables.addPrivate();
    this.requireAny(output, negate(first), negate(second));
    if (!this.charges.options.isSuccinct) this.requireBothIf(output, first, second);
    return output;
  }

  private either(first: i32, second: i32): i32 {
    const output = this.charges.variables.addPrivate();
    this.requireBothIf(negate(output), negate(first), negate(second));
    if (!this.charges.options.isSuccinct) this.requireAny(negate(output), first, second);
    return output;
  }

  private requireBothIf(condition: i32, first: i32, second: i32): void {
    this.charges.store.requireIf(condition, first);
    this.charges.store.requireIf(condition, second);
  }

  private requireAny(first: i32, second: i32, third: i32): void {
    this.clause.clear();
    this.clause.push(first);
    this.clause.push(second);
    this.clause.push(third);
    this.charges.store.require(this.clause);
  }
}

/**
 * ONE and K (Alviano, Dodaro and Ricca): a cardinality constraint wants as many new literals true as the core has,
 * less one. Each constraint takes up to `size` new literals, and passes one true literal on to the next.
 */
class CardinalityCharge implements Charge {
  constructor(
    private readonly charges: Charges,
    private readonly core: Ints,
    private readonly size: i32,
    private readonly weight: f64,
  ) {}

  enter(ledger: Ledger): void {
    const charges = this.charges;
    const core = this.core;
    let carried = core[0];
    for (let start = 1; start < core.length; start += this.size) {
      const end = min(start + this.size, core.length);
      const literals = IntVector.of(carried);
      literals.append(core, start, end);
      // Nothing is charged for what the last constraint passes on.
      carried = end < core.length ? charges.variables.addPrivate() : TRUE_LITERAL;
      literals.push(negate(carried));
      for (let index = start, previous = carried; index < end; index++) {
        const due = charges.variables.addPrivate();
        ledger.add(due, this.weight, null);
        literals.push(negate(due));
        if (!charges.options.isSuccinct) charges.store.requireIf(due, previous);
        previous = due;
      }
      charges.cardinalities.addAtMost(end - start + 1, literals);
    }
  }
}
