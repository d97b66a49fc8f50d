/**
 * Gates with the same inputs have equivalent outputs, and merging those makes further gates alike (congruence
 * closure, after Biere, Fazekas, Fleury and Froleyks). This undoes the copies that search cannot see through.
 */
import { IntVector } from '@regatta/base';
import { isNegative, negate, negative, positive, variableOf } from '@regatta/ir';
import { HEADER, Pending, type ClauseSet } from '../clauses/clause-set';
import { BRANCH_SIZE, type GateFinder } from './gate-finder';
import type { Substitution } from './substitution';

/** Starts the key of an if-then-else. No conjunction has this input. */
const BRANCH = 0;
const NO_OUTPUT = -1;

export function mergeCongruentGates(set: ClauseSet, finder: GateFinder, substitution: Substitution): void {
  const { pending, variables, budget } = set;
  const congruence = new Congruence(set, finder, substitution);
  for (let merged = -1; merged !== substitution.count;) {
    merged = substitution.count;
    for (let variable = 1; variable < variables.count; variable++) {
      if ((pending[variable] & Pending.Congruence) === 0) continue;
      if (!budget.lasts() || set.isContradictory) return;
      pending[variable] &= ~Pending.Congruence;
      if (variables.isActive(variable)) congruence.visit(variable);
    }
    budget.ticks += variables.count >> 3;
  }
}

class Congruence {
  private readonly table = new KeyTable();
  private readonly key = new IntVector();

  constructor(
    private readonly set: ClauseSet,
    private readonly finder: GateFinder,
    private readonly substitution: Substitution,
  ) {}

  visit(variable: number): void {
    this.visitConjunctions(positive(variable));
    this.visitConjunctions(negative(variable));
    this.visitBranches(positive(variable));
    this.substitution.rewriteClauses();
  }

  private visitConjunctions(output: number): void {
    const { finder, key } = this;
    const arena = this.set.arena.data;
    finder.findConjunctions(output);
    for (let index = 0; index < finder.conjunctions.length; index++) {
      const clause = finder.conjunctions.data[index];
      key.clear();
      for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
        if (arena[place] !== output) key.push(negate(arena[place]));
      }
      sortLiterals(key);
      const twin = key.length === 1 ? key.data[0] : this.table.findOrAdd(key, output);
      if (twin !== NO_OUTPUT) this.substitution.equate(twin, output);
      this.set.budget.ticks += 4 + key.length;
    }
  }

  private visitBranches(output: number): void {
    const { finder, key, set } = this;
    finder.findBranches(output);
    const branches = finder.branches.data;
    for (let index = 0; index < finder.branches.length; index += BRANCH_SIZE) {
      // The key has a positive condition and a positive first value.
      const swap = isNegative(branches[index]) ? 1 : 0;
      const sign = branches[index + 1 + swap] & 1;
      const condition = positive(variableOf(branches[index]));
      key.clear();
      key.push(BRANCH);
      key.push(condition);
      key.push(branches[index + 1 + swap] ^ sign);
      key.push(branches[index + 2 - swap] ^ sign);
      set.budget.ticks += 8;
      const twin = this.table.findOrAdd(key, output ^ sign);
      if (twin === NO_OUTPUT || set.variables.find(twin ^ sign) === set.variables.find(output)) continue;
      set.prove(condition, twin, negate(output ^ sign));
      set.prove(condition, negate(twin), output ^ sign);
      this.substitution.equate(twin, output ^ sign);
    }
  }
}

function sortLiterals(literals: IntVector): void {
  const { data, length } = literals;
  if (length > 2) literals.view().sort();
  else if (length === 2 && data[0] > data[1]) [data[0], data[1]] = [data[1], data[0]];
}

/** Maps short lists of numbers to outputs. */
class KeyTable {
  /** Each entry is the next one of its bucket, a hash, an output, a length and a key. Offset 0 is no entry. */
  private readonly entries = IntVector.from([0]);
  private buckets = new Int32Array(256);
  private count = 0;

  findOrAdd({ data: key, length }: IntVector, output: number): number {
    let hash = length;
    for (let index = 0; index < length; index++)
      hash = Math.imul(hash ^ key[index], 0x9e3779b1) ^ (hash >>> 15);
    const { entries, buckets } = this;
    const data = entries.data;
    const bucket = (hash >>> 4) & (buckets.length - 1);
    for (let entry = buckets[bucket]; entry !== 0; entry = data[entry]) {
      if (data[entry + 1] !== hash || data[entry + 3] !== length) continue;
      let index = 0;
      while (index < length && data[entry + 4 + index] === key[index]) index++;
      if (index === length) return data[entry + 2];
    }
    entries.push(buckets[bucket]);
    buckets[bucket] = entries.length - 1;
    entries.push(hash);
    entries.push(output);
    entries.push(length);
    entries.append(key, 0, length);
    if (++this.count > buckets.length) this.grow();
    return NO_OUTPUT;
  }

  private grow(): void {
    const buckets = (this.buckets = new Int32Array(4 * this.buckets.length));
    const { data, length } = this.entries;
    for (let entry = 1; entry < length; entry += 4 + data[entry + 3]) {
      const bucket = (data[entry + 1] >>> 4) & (buckets.length - 1);
      data[entry] = buckets[bucket];
      buckets[bucket] = entry;
    }
  }
}
