/**
 * Gates with the same inputs have equivalent outputs, and merging those makes further gates alike (congruence
 * closure, after Biere, Fazekas, Fleury and Froleyks). This undoes the copies that search cannot see through.
 */
import { IntVector, KeySorter } from '@regatta/base/assembly';
import { isNegative, negate, negative, positive, variableOf } from '@regatta/ir/assembly';
import { ClauseSet, HEADER, Pending } from '../clauses/clause-set';
import { KeyTable, NOT_FOUND } from '../key-table';
import { Branch, GateFinder } from './gate-finder';
import { Substitution } from './substitution';

/** Starts the key of an if-then-else. No conjunction has this input. */
const BRANCH = 0;

export function mergeCongruentGates(set: ClauseSet, finder: GateFinder, substitution: Substitution): void {
  const congruence = new Congruence(set, finder, substitution);
  for (let merged = -1; merged !== substitution.count;) {
    merged = substitution.count;
    for (let variable = 1; variable < set.variables.count; variable++) {
      if (!set.takePending(variable, Pending.Congruence)) continue;
      if (!set.budget.lasts() || set.isContradictory) return;
      if (set.variables.isActive(variable)) congruence.visit(variable);
    }
    set.budget.spend(set.variables.count >> 3);
  }
}

class Congruence {
  /** By inputs: the output of the first gate that has them. */
  private readonly outputs: KeyTable = new KeyTable();
  private readonly key: IntVector = new IntVector();
  private readonly sorter: KeySorter = new KeySorter();

  constructor(
    private readonly set: ClauseSet,
    private readonly finder: GateFinder,
    private readonly substitution: Substitution,
  ) {}

  visit(variable: i32): void {
    this.visitConjunctions(positive(variable));
    this.visitConjunctions(negative(variable));
    this.visitBranches(positive(variable));
    this.substitution.rewriteClauses();
  }

  private visitConjunctions(output: i32): void {
    const key = this.key;
    const conjunctions = this.finder.conjunctions;
    const arena = this.set.arena.data;
    this.finder.findConjunctions(output);
    for (let index = 0; index < conjunctions.length; index++) {
      const clause = conjunctions.data[index];
      key.clear();
      for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
        if (arena[place] !== output) key.push(negate(arena[place]));
      }
      this.sorter.sortValues(key);
      const twin = key.length === 1 ? key.data[0] : this.outputs.findOrAdd(key, output);
      if (twin !== NOT_FOUND) this.substitution.equate(twin, output);
      this.set.budget.spend(4 + key.length);
    }
  }

  private visitBranches(output: i32): void {
    this.finder.findBranches(output);
    const branches = this.finder.branches.data;
    for (let gate = 0; gate < this.finder.branches.length; gate += Branch.Size) {
      const condition = branches[gate + Branch.Condition];
      const ifTrue = branches[gate + Branch.IfTrue];
      const ifFalse = branches[gate + Branch.IfFalse];
      if (isNegative(condition)) this.visitBranch(output, variableOf(condition), ifFalse, ifTrue);
      else this.visitBranch(output, variableOf(condition), ifTrue, ifFalse);
    }
  }

  /** The key has a positive first value. */
  private visitBranch(output: i32, conditionVariable: i32, ifTrue: i32, ifFalse: i32): void {
    const set = this.set;
    const key = this.key;
    const condition = positive(conditionVariable);
    const flip = ifTrue & 1;
    key.clear();
    key.push(BRANCH);
    key.push(condition);
    key.push(ifTrue ^ flip);
    key.push(ifFalse ^ flip);
    set.budget.spend(8);
    const twin = this.outputs.findOrAdd(key, output ^ flip);
    if (twin === NOT_FOUND || set.variables.find(twin ^ flip) === set.variables.find(output)) return;
    set.prove(condition, twin, negate(output ^ flip));
    set.prove(condition, negate(twin), output ^ flip);
    this.substitution.equate(twin, output ^ flip);
  }
}
