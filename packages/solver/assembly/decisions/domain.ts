/** Vsids, steered by the program's `#heuristic` statements while their conditions hold (Gebser et al.). */
import { Ints, IntVector, withRoom, zeros } from '@regatta/base/assembly';
import { Grouping, HeuristicModifier, Lists, Problem, variableOf } from '@regatta/ir/assembly';
import { Trail } from '../core/trail';
import { DomainDefaults } from './domain-defaults';
import { Sign, signOf } from './heuristic';
import { Hint, Hints } from './hints';
import { InitialOrder } from './initial-order';
import { Vsids } from './vsids';

/** The host's. Which scores tie depends on its last bit, so another would give another search. */
declare function asinh(value: f64): f64;

/** Each variable has a setting for each of the first four modifiers. */
const SETTINGS = 4;
/** More than the inverse hyperbolic sines of two scores can differ by. */
const LEVEL_SPAN = 2048;
/** The place of the placeholder among the hints. */
const UNSET = 0;

export class DomainHeuristic extends Vsids {
  readonly statements: Hints = new Hints();
  private readonly hints: Hint[] = this.statements.all;
  private byCondition: Lists = new Grouping(0).lists();
  /** By setting: the hint in force. */
  private inForce: Ints = zeros<i32>(0);
  /** Triples of a trail position, a setting, and the hint that was in force before that position. */
  private readonly changes: IntVector = new IntVector();
  private head: i32 = 0;

  constructor(
    trail: Trail,
    order: InitialOrder,
    private readonly defaults: DomainDefaults,
  ) {
    super(trail, order);
  }

  override addHints(problem: Problem): void {
    const hints = this.hints;
    const first = hints.length;
    this.defaults.addTo(this.statements, problem);
    this.statements.read(problem);
    const grouping = new Grouping(2 * this.trail.variableCount);
    while (grouping.nextPass()) {
      for (let index = 0; index < hints.length; index++) grouping.add(hints[index].condition, index);
    }
    this.byCondition = grouping.lists();
    for (let index = first; index < hints.length; index++) {
      if (this.trail.values[hints[index].condition] > 0) this.apply(index, 0);
    }
  }

  override resize(variableCount: i32): void {
    this.inForce = withRoom(this.inForce, SETTINGS * variableCount);
    // Facts may have moved on the trail. Reading them again changes nothing.
    if (variableCount < this.variableCount) this.head = 0;
    super.resize(variableCount);
  }

  override reset(): void {
    super.reset();
    for (let index = 0; index < this.hints.length; index++) {
      const variable = variableOf(this.hints[index].literal);
      if (this.hints[index].modifier === HeuristicModifier.Init)
        this.scores[variable] = this.bias(variable, HeuristicModifier.Init, 0);
      this.reorder(variable);
    }
  }

  override onBacktrack(size: i32): void {
    const changes = this.changes;
    while (changes.length > 0 && changes.data[changes.length - 3] >= size) {
      const previous = changes.pop();
      const setting = changes.pop();
      changes.pop();
      this.inForce[setting] = previous;
      this.reorder(setting / SETTINGS);
    }
    this.head = min(this.head, size);
    super.onBacktrack(size);
  }

  override pick(): i32 {
    const lists = this.byCondition;
    for (; this.head < this.trail.size; this.head++) {
      const literal = this.trail.literals[this.head];
      if (literal >= lists.count) continue;
      for (let index = lists.starts[literal]; index < lists.starts[literal + 1]; index++)
        this.apply(lists.items[index], this.head);
    }
    return super.pick();
  }

  override rank(variable: i32): f64 {
    return LEVEL_SPAN * this.bias(variable, HeuristicModifier.Level, 0) + asinh(this.scores[variable]);
  }

  override sign(variable: i32, saved: Sign): Sign {
    const hint = this.hints[this.inForce[SETTINGS * variable + HeuristicModifier.Sign]];
    return i8(Math.sign(hint.bias * signOf(hint.literal))) || saved;
  }

  protected override bumpAll(variables: IntVector): void {
    for (let index = 0; index < variables.length; index++) this.bump(variables.data[index], this.increment);
  }

  protected override bump(variable: i32, amount: f64): void {
    this.scores[variable] += amount * this.bias(variable, HeuristicModifier.Factor, 1);
    this.reorder(variable);
  }

  private bias(variable: i32, modifier: HeuristicModifier, otherwise: f64): f64 {
    const index = this.inForce[SETTINGS * variable + modifier];
    return index === UNSET ? otherwise : this.hints[index].bias;
  }

  /** Of two hints on one setting, the higher priority wins, and then the later hint. */
  private apply(index: i32, position: i32): void {
    const hint = this.hints[index];
    const variable = variableOf(hint.literal);
    const setting = SETTINGS * variable + hint.modifier;
    const previous = this.inForce[setting];
    if (index === previous || (previous !== UNSET && hint.priority < this.hints[previous].priority)) return;
    const isLasting = this.trail.levelOf(hint.condition) === 0;
    if (hint.modifier === HeuristicModifier.Init) {
      if (!isLasting) return;
      this.scores[variable] += this.increment * (hint.bias - this.bias(variable, HeuristicModifier.Init, 0));
    }
    if (!isLasting) {
      this.changes.push(position);
      this.changes.push(setting);
      this.changes.push(previous);
    }
    this.inForce[setting] = index;
    this.reorder(variable);
  }

  private reorder(variable: i32): void {
    if (!this.heap.has(variable)) return;
    this.heap.remove(variable);
    this.heap.insert(variable, this.rank(variable));
  }
}
