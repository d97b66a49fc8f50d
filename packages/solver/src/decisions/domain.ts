/** Vsids, steered by the program's `#heuristic` statements while their conditions hold (Gebser et al.). */
import { IntVector } from '@regatta/base';
import { HeuristicModifier } from '@regatta/ir';
import type { HeuristicHint, Lists } from '@regatta/ir';
import { groupPairs, withRoom } from '../containers/arrays';
import type { Sign } from './heuristic';
import { Vsids } from './vsids';

/** Each variable has a setting for each of the first four modifiers. */
const SETTINGS = 4;
/** More than the inverse hyperbolic sines of two scores can differ by. */
const LEVEL_SPAN = 2048;
const UNSET = 0;

export class DomainHeuristic extends Vsids {
  /** Only of the first four modifiers. The first is a placeholder, so that `UNSET` names no hint. */
  private readonly hints: HeuristicHint[] = [
    { literal: 0, modifier: HeuristicModifier.Level, bias: 0, priority: -1, condition: 1 },
  ];
  private byCondition: Lists = groupPairs(0, () => {});
  /** By setting: the hint in force. */
  private inForce = new Int32Array(0);
  /** Triples of a trail position, a setting, and the hint that was in force before that position. */
  private readonly changes = new IntVector();
  private head = 0;

  /** Only at the top level. */
  addHints(hints: readonly HeuristicHint[]): void {
    const first = this.hints.length;
    for (const hint of hints) {
      if (hint.modifier !== HeuristicModifier.True && hint.modifier !== HeuristicModifier.False)
        this.hints.push(hint);
      else {
        const sign = hint.modifier === HeuristicModifier.True ? 1 : -1;
        this.hints.push(
          { ...hint, modifier: HeuristicModifier.Level },
          { ...hint, modifier: HeuristicModifier.Sign, bias: sign },
        );
      }
    }
    this.byCondition = groupPairs(2 * this.trail.variableCount, (add) => {
      this.hints.forEach(({ condition }, index) => add(condition, index));
    });
    for (let index = first; index < this.hints.length; index++) {
      if (this.trail.values[this.hints[index].condition] > 0) this.apply(index, 0);
    }
  }

  override resize(variableCount: number): void {
    this.inForce = withRoom(this.inForce, SETTINGS * variableCount);
    // Facts may have moved on the trail. Reading them again changes nothing.
    if (variableCount < this.variableCount) this.head = 0;
    super.resize(variableCount);
  }

  override reset(): void {
    super.reset();
    for (const { literal, modifier } of this.hints) {
      if (modifier === HeuristicModifier.Init)
        this.scores[literal >> 1] = this.bias(literal >> 1, HeuristicModifier.Init, 0);
      this.reorder(literal >> 1);
    }
  }

  override onBacktrack(size: number): void {
    const { changes } = this;
    while (changes.length > 0 && changes.data[changes.length - 3] >= size) {
      const previous = changes.pop();
      const setting = changes.pop();
      changes.pop();
      this.inForce[setting] = previous;
      this.reorder(Math.floor(setting / SETTINGS));
    }
    this.head = Math.min(this.head, size);
    super.onBacktrack(size);
  }

  override pick(): number {
    const { starts, items } = this.byCondition;
    for (; this.head < this.trail.size; this.head++) {
      const literal = this.trail.literals[this.head];
      if (literal + 1 >= starts.length) continue;
      for (let index = starts[literal]; index < starts[literal + 1]; index++)
        this.apply(items[index], this.head);
    }
    return super.pick();
  }

  override rank(variable: number): number {
    return LEVEL_SPAN * this.bias(variable, HeuristicModifier.Level, 0) + Math.asinh(this.scores[variable]);
  }

  override sign(variable: number, saved: Sign): Sign {
    const { literal, bias } = this.hints[this.inForce[SETTINGS * variable + HeuristicModifier.Sign]];
    return Math.sign(literal & 1 ? -bias : bias) || saved;
  }

  protected override bump(variable: number): void {
    this.scores[variable] += this.increment * this.bias(variable, HeuristicModifier.Factor, 1);
    this.reorder(variable);
  }

  private bias(variable: number, modifier: HeuristicModifier, otherwise: number): number {
    const index = this.inForce[SETTINGS * variable + modifier];
    return index === UNSET ? otherwise : this.hints[index].bias;
  }

  /** Of two hints on one setting, the higher priority wins, and then the later hint. */
  private apply(index: number, position: number): void {
    const { literal, modifier, priority, bias, condition } = this.hints[index];
    const variable = literal >> 1;
    const setting = SETTINGS * variable + modifier;
    const previous = this.inForce[setting];
    if (index === previous || (previous !== UNSET && priority < this.hints[previous].priority)) return;
    const isLasting = this.trail.levelOf(condition) === 0;
    if (modifier === HeuristicModifier.Init) {
      if (!isLasting) return;
      this.scores[variable] += this.increment * (bias - this.bias(variable, HeuristicModifier.Init, 0));
    }
    if (!isLasting) {
      this.changes.push(position);
      this.changes.push(setting);
      this.changes.push(previous);
    }
    this.inForce[setting] = index;
    this.reorder(variable);
  }

  private reorder(variable: number): void {
    if (!this.heap.has(variable)) return;
    this.heap.remove(variable);
    this.heap.insert(variable, this.rank(variable));
  }
}
