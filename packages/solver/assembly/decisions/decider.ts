/** Puts a heuristic's variable and a phase together into the next decision. */
import { Bytes, Ints, IntVector, Random } from '@regatta/base/assembly';
import { negative, positive, Role, variableOf } from '@regatta/ir/assembly';
import { Trail } from '../core/trail';
import { Demands } from '../demands';
import { FirstSign, Options } from '../options';
import { Modes } from '../restarts/modes';
import { Heuristic, Sign, signOf } from './heuristic';
import { Phases } from './phases';

export class Decider {
  /** The probability of a random decision. */
  randomShare: f64 = this.options.randFreq;
  /** Literals to decide before any other until the next conflict, the last one first. */
  readonly agenda: IntVector = new IntVector();

  constructor(
    private readonly trail: Trail,
    private readonly heuristic: Heuristic,
    private readonly phases: Phases,
    private readonly modes: Modes,
    private readonly demands: Demands,
    private readonly random: Random,
    private readonly options: Options,
  ) {}

  /** Follows the trail's number of variables. Those from `first` on are new, and without `roles` start false. */
  resize(first: i32, roles: Bytes | null): void {
    const variableCount = this.trail.variableCount;
    this.phases.resize(variableCount);
    this.heuristic.resize(variableCount);
    this.followMode();
    const isAsp = this.options.signDef === FirstSign.Asp;
    for (let variable = first; variable < variableCount; variable++) {
      const initial: Sign = roles && this.startsTrue(this.options.signDef, roles[variable]) ? 1 : -1;
      this.phases.start(variable, initial, roles && isAsp && roles[variable] & Role.Atom ? -1 : 0);
    }
  }

  /** Gives the literals of the atoms in disjunctions the first sign that is meant for those. */
  startDisjuncts(literals: Ints): void {
    for (let index = 0; index < literals.length; index++) {
      const sign = signOf(literals[index]) * (this.startsTrue(this.options.signDefDisj, Role.Atom) ? 1 : -1);
      this.phases.setFirst(variableOf(literals[index]), i8(sign));
    }
  }

  /** There must be an unassigned variable. */
  next(): i32 {
    while (this.agenda.length > 0) {
      const literal = this.agenda.pop();
      if (this.trail.values[literal] === 0) return literal;
    }
    const isRandom = this.randomShare > 0 && this.random.chance(this.randomShare);
    const variable = isRandom ? this.randomVariable() : this.heuristic.pick();
    const preferred = this.options.signFix
      ? this.phases.forced[variable]
      : this.heuristic.sign(variable, this.phaseOf(variable));
    const sign = preferred || this.phases.initial[variable];
    return sign < 0 ? negative(variable) : positive(variable);
  }

  /** The trail is still that of the conflict. */
  onConflict(involved: IntVector, learnt: IntVector): void {
    this.agenda.clear();
    this.phases.noteConsistent(this.trail.endOfLevel(this.trail.level - 1));
    if (this.modes.needsVotes) this.phases.countVotes(learnt);
    this.heuristic.onConflict(involved, this.modes.current.decay);
    this.heuristic.onLearnt(learnt);
  }

  /** The mode or the problem has changed. */
  followMode(): void {
    this.heuristic.onMode(this.modes.current.usesQueue);
  }

  onBacktrack(level: i32): void {
    const size = this.trail.endOfLevel(level);
    if (this.trail.level - level > this.options.saveProgress) this.phases.save(size);
    this.phases.onBacktrack(size);
    this.heuristic.onBacktrack(size);
  }

  /** The level up to which a restart to `floor` would only repeat the decisions (van der Tak et al.). */
  reusableLevel(floor: i32): i32 {
    const trail = this.trail;
    const heuristic = this.heuristic;
    if (trail.isComplete()) return floor;
    const rank = heuristic.rank(heuristic.pick());
    let level = floor;
    while (level < trail.level && heuristic.rank(variableOf(trail.decisionAt(level + 1))) > rank) level++;
    return level;
  }

  private phaseOf(variable: i32): Sign {
    const phases = this.phases;
    const mode = this.modes.current;
    if (phases.forced[variable]) return phases.forced[variable];
    if (this.demands.allowsTargets && mode.followsTargets && phases.target[variable])
      return phases.target[variable];
    const followsVotes = mode.followsVotes || (mode.fallsBackOnVotes && !phases.saved[variable]);
    if (followsVotes && phases.votes[variable]) return phases.votes[variable] > 0 ? 1 : -1;
    return mode.usesSavedPhases ? phases.saved[variable] : phases.plain[variable];
  }

  private startsTrue(signDef: FirstSign, role: i32): bool {
    if (signDef === FirstSign.Random) return this.random.chance(0.5);
    return signDef === FirstSign.Asp ? (role & Role.Body) !== 0 : signDef === FirstSign.Positive;
  }

  private randomVariable(): i32 {
    const variableCount = this.trail.variableCount;
    let variable = this.random.below(variableCount);
    while (this.trail.values[positive(variable)] !== 0) variable = (variable + 1) % variableCount;
    return variable;
  }
}
