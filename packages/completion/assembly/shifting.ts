import { Ints, IntVector } from '@regatta/base/assembly';
import { Circuit } from './circuit/circuit';

/** Up to this many alternatives, each support lists all the others. */
const FEW_ALTERNATIVES = 6;

/** A disjunction supports one of its alternatives when its body holds and no other alternative does. */
export class Shifting {
  private readonly supports: IntVector = new IntVector();
  private readonly conjuncts: IntVector = new IntVector();

  constructor(private readonly circuit: Circuit) {}

  /** The support of each alternative, given the literals that say it fails. Valid until the next call. */
  supportsOf(body: i32, failures: IntVector): Ints {
    this.supports.resize(failures.length, 0);
    if (failures.length <= FEW_ALTERNATIVES) this.listOthers(body, failures);
    else this.chainOthers(body, failures);
    return this.supports.data;
  }

  private listOthers(body: i32, failures: IntVector): void {
    const data = failures.data;
    const length = failures.length;
    const conjuncts = this.conjuncts;
    for (let index = 0; index < length; index++) {
      conjuncts.clear();
      conjuncts.append(data, 0, length);
      conjuncts.data[index] = body;
      this.supports.data[index] = this.circuit.conjunction(conjuncts);
    }
  }

  /** Shares "all before fail" and "all after fail" between neighbours, which keeps the size linear. */
  private chainOthers(body: i32, failures: IntVector): void {
    const data = failures.data;
    const length = failures.length;
    const supports = this.supports.data;
    supports[0] = body;
    for (let index = 1; index < length; index++)
      supports[index] = this.both(supports[index - 1], data[index - 1]);
    let laterOnesFail = data[length - 1];
    for (let index = length - 2; index >= 0; index--) {
      supports[index] = this.both(supports[index], laterOnesFail);
      if (index > 0) laterOnesFail = this.both(laterOnesFail, data[index]);
    }
  }

  private both(first: i32, second: i32): i32 {
    this.conjuncts.clear();
    this.conjuncts.push(first);
    this.conjuncts.push(second);
    return this.circuit.conjunction(this.conjuncts);
  }
}
