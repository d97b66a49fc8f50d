/**
 * Bounded variable elimination (Eén and Biere): a variable's clauses give way to their resolvents if those are
 * no more. Where some of the clauses define the variable, only resolvents of these with the others are needed.
 */
import { Bytes, IntVector, swap, zeros } from '@regatta/base/assembly';
import { negate, negative, positive, Role, variableOf } from '@regatta/ir/assembly';
import { ClauseSet, HEADER, Pending } from '../clauses/clause-set';
import { Reconstruction } from '../clauses/reconstruction';
import { Hold } from '../clauses/variables';
import { BucketQueue } from './bucket-queue';
import { Branch, GateFinder } from './gate-finder';

const LONGEST_RESOLVENT = 100;
const KEY_COUNT = 512;
/** Up to here a key is the number of pairs of clauses, and beyond it goes on with their square root. */
const EXACT_KEYS: f64 = 256;

/** The clauses of one literal, those of the definition first. */
class Side {
  readonly clauses: IntVector = new IntVector();
  literal: i32 = 0;
  defining: i32 = 0;

  moveToDefinition(clause: i32): void {
    swap(this.clauses.data, this.clauses.data.indexOf(clause), this.defining++);
  }
}

export class Elimination {
  count: i32 = 0;
  private readonly queue: BucketQueue = new BucketQueue(this.set.variables.count, KEY_COUNT);
  private readonly left: Side = new Side();
  private readonly right: Side = new Side();
  /** Each as its length and then its literals. */
  private readonly resolvents: IntVector = new IntVector();
  private readonly marks: Bytes = zeros<u8>(this.set.counts.length);

  /** A variable with more clauses than `cutoff` of both signs stays. With `keepsModels`, those stay one to one. */
  constructor(
    private readonly set: ClauseSet,
    private readonly finder: GateFinder,
    private readonly reconstruction: Reconstruction,
    private readonly cutoff: f64,
    private readonly growth: i32,
    private readonly keepsModels: bool,
  ) {}

  /** Tries the variables whose clauses have changed since their last try, the cheapest first. */
  run(): void {
    const set = this.set;
    const queue = this.queue;
    while (set.touched.length > 0) {
      const variable = set.touched.pop();
      if (this.mayGo(variable)) queue.push(variable, this.keyOf(variable));
    }
    while (set.budget.lasts() && !set.isContradictory) {
      const variable = queue.pop();
      if (variable === 0) return;
      const key = this.keyOf(variable);
      if (key > queue.lowestKey) {
        queue.push(variable, key);
      } else {
        set.takePending(variable, Pending.Elimination);
        if (this.mayGo(variable)) this.tryVariable(variable);
      }
    }
  }

  private mayGo(variable: i32): bool {
    return this.set.variables.isActive(variable) && this.set.variables.holds[variable] === Hold.None;
  }

  private keyOf(variable: i32): i32 {
    const ifTrue = f64(this.set.counts[positive(variable)]);
    const ifFalse = f64(this.set.counts[negative(variable)]);
    const pairs = ifTrue * ifFalse + ifTrue + ifFalse;
    const key = pairs < EXACT_KEYS ? pairs : EXACT_KEYS - Math.sqrt(EXACT_KEYS) + Math.sqrt(pairs);
    return min(i32(key), KEY_COUNT - 1);
  }

  private tryVariable(variable: i32): void {
    const set = this.set;
    const left = this.left;
    const right = this.right;
    const ifTrue = set.counts[positive(variable)];
    const ifFalse = set.counts[negative(variable)];
    if (min(ifTrue, ifFalse) > this.cutoff) return;
    if (!this.collect(left, positive(variable)) || !this.collect(right, negative(variable))) return;
    const isDefined =
      this.findConjunction(left, right) || this.findConjunction(right, left) || this.findBranch();
    // Atoms determine all other variables, so only an atom's elimination can merge two models.
    const mustBeDefined = this.keepsModels && (set.variables.roles[variable] & Role.Atom) !== 0;
    if (mustBeDefined && !isDefined) return;

    if (!this.resolveAll(isDefined, ifTrue + ifFalse + this.growth)) return;
    if (mustBeDefined) this.makeInputsAtoms();
    this.eliminate(variable, isDefined);
  }

  /** Returns false if a clause is too long. */
  private collect(side: Side, literal: i32): bool {
    const set = this.set;
    const clauses = side.clauses;
    const end = set.tidy(literal);
    side.literal = literal;
    side.defining = 0;
    clauses.clear();
    clauses.append(set.occurrences.pool.data, set.occurrences.starts[literal], end);
    set.budget.spend(1 + clauses.length);
    for (let index = 0; index < clauses.length; index++) {
      if (set.arena.data[clauses.data[index]] > LONGEST_RESOLVENT) return false;
    }
    return true;
  }

  private findConjunction(output: Side, negation: Side): bool {
    const finder = this.finder;
    const arena = this.set.arena.data;
    finder.findConjunctions(output.literal);
    if (finder.conjunctions.length === 0) return false;
    const clause = finder.conjunctions.data[0];
    output.moveToDefinition(clause);
    for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
      if (arena[place] !== output.literal)
        negation.moveToDefinition(finder.implicationOf(negate(arena[place])));
    }
    return true;
  }

  private findBranch(): bool {
    const branches = this.finder.branches;
    this.finder.findBranches(this.left.literal);
    if (branches.length === 0) return false;
    for (let index: i32 = Branch.Clauses; index < Branch.Size; index += 2) {
      this.left.moveToDefinition(branches.data[index]);
      this.right.moveToDefinition(branches.data[index + 1]);
    }
    return true;
  }

  /** Collects the resolvents, unless there are more than `most` or one is too long. */
  private resolveAll(isDefined: bool, most: i32): bool {
    const left = this.left;
    const right = this.right;
    const arena = this.set.arena.data;
    this.resolvents.clear();
    let room = most;
    for (let index = 0; index < left.clauses.length && room >= 0; index++) {
      const clause = left.clauses.data[index];
      const start = clause + HEADER;
      const end = start + arena[clause];
      const isDefining = index < left.defining;
      const last = isDefined && !isDefining ? right.defining : right.clauses.length;
      for (let place = start; place < end; place++) this.marks[arena[place]] = 1;
      for (let other = isDefining ? right.defining : 0; other < last && room >= 0; other++) {
        const size = this.resolve(clause, right.clauses.data[other]);
        if (size > LONGEST_RESOLVENT) room = -1;
        else if (size > 0) room--;
      }
      for (let place = start; place < end; place++) this.marks[arena[place]] = 0;
    }
    return room >= 0;
  }

  /** Adds the resolvent of the marked clause and `other`, and returns its size, or 0 for a tautology. */
  private resolve(marked: i32, other: i32): i32 {
    const resolvents = this.resolvents;
    const marks = this.marks;
    const arena = this.set.arena.data;
    const pivot = this.left.literal;
    this.set.budget.spend(2);
    resolvents.reserve(arena[marked] + arena[other]);
    const words = resolvents.data;
    let next = resolvents.length + 1;
    for (let place = other + HEADER, end = place + arena[other]; place < end; place++) {
      const literal = arena[place];
      if (literal === negate(pivot) || marks[literal]) continue;
      if (marks[negate(literal)]) return 0;
      words[next++] = literal;
    }
    for (let place = marked + HEADER, end = place + arena[marked]; place < end; place++) {
      if (arena[place] !== pivot) words[next++] = arena[place];
    }
    const size = next - resolvents.length - 1;
    words[resolvents.length] = size;
    resolvents.length = next;
    return size;
  }

  /** Keeps it true that the atoms determine all other variables. */
  private makeInputsAtoms(): void {
    const arena = this.set.arena.data;
    for (let index = 0; index < this.left.defining; index++) {
      const clause = this.left.clauses.data[index];
      for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
        this.set.variables.roles[variableOf(arena[place])] |= u8(Role.Atom);
      }
    }
  }

  private eliminate(variable: i32, isDefined: bool): void {
    const set = this.set;
    const left = this.left;
    const right = this.right;
    const words = this.resolvents.data;
    for (let start = 0; start < this.resolvents.length; start += words[start] + 1)
      set.derive(words, start + 1, start + 1 + words[start]);

    const arena = set.arena.data;
    const prefersLeft = isDefined
      ? left.defining <= right.defining
      : left.clauses.length <= right.clauses.length;
    const kept = prefersLeft ? left : right;
    const keptCount = isDefined ? kept.defining : kept.clauses.length;
    for (let index = 0; index < keptCount; index++) {
      const clause = kept.clauses.data[index];
      this.reconstruction.addClause(kept.literal, arena, clause + HEADER, clause + HEADER + arena[clause]);
    }
    this.reconstruction.addDefault(negate(kept.literal));

    for (let index = 0; index < left.clauses.length; index++) set.remove(left.clauses.data[index]);
    for (let index = 0; index < right.clauses.length; index++) set.remove(right.clauses.data[index]);
    set.budget.spend(2 * (left.clauses.length + right.clauses.length));
    set.variables.roles[variable] |= u8(Role.Eliminated);
    set.propagate();
    this.count++;
  }
}
