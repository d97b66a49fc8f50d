/** Puts a heuristic's variable and a phase together into the next decision. */
import type { IntVector, Random } from '@regatta/base';
import { Role } from '@regatta/ir';
import type { Trail } from '../core/trail';
import type { Configuration } from '../options/configuration';
import type { Modes } from '../restarts/modes';
import type { Heuristic } from './heuristic';
import { Phases } from './phases';

export class Decider {
  readonly phases: Phases;
  /** Off while enumerating, where a target only pulls the search back to where no model is left. */
  allowsTargets = true;
  /** The probability of a random decision. */
  randomShare: number;

  constructor(
    private readonly trail: Trail,
    readonly heuristic: Heuristic,
    private readonly modes: Modes,
    private readonly random: Random,
    private readonly options: Pick<Configuration, 'randFreq' | 'saveProgress' | 'signDef'>,
  ) {
    this.phases = new Phases(trail);
    this.randomShare = options.randFreq;
  }

  /** Follows the trail's number of variables. Those from `first` on are new, and without `roles` start false. */
  resize(first: number, roles?: Uint8Array): void {
    const { phases } = this;
    const { variableCount } = this.trail;
    phases.resize(variableCount);
    this.heuristic.resize(variableCount);
    for (let variable = first; variable < variableCount; variable++) {
      phases.initial[variable] = roles && this.startsTrue(roles[variable]) ? 1 : -1;
      phases.plain[variable] =
        roles && this.options.signDef === 'asp' && roles[variable] & Role.Atom ? -1 : 0;
      phases.saved[variable] = phases.votes[variable] = phases.target[variable] = phases.best[variable] = 0;
    }
  }

  /** There must be an unassigned variable. */
  next(): number {
    const { phases, heuristic } = this;
    const isRandom = this.randomShare > 0 && this.random.chance(this.randomShare);
    const variable = isRandom ? this.randomVariable() : heuristic.pick();
    const mode = this.modes.current;
    const usesTarget = this.allowsTargets && mode.followsTargets;
    const saved =
      phases.forced[variable] ||
      (usesTarget && phases.target[variable]) ||
      (mode.followsVotes && Math.sign(phases.votes[variable])) ||
      (mode.usesSavedPhases ? phases.saved : phases.plain)[variable];
    const sign = heuristic.sign(variable, saved) || phases.initial[variable];
    return (variable << 1) | +(sign < 0);
  }

  /** The trail is still that of the conflict. */
  onConflict(involved: IntVector, learnt: IntVector): void {
    this.phases.noteConsistent(this.trail.endOfLevel(this.trail.level - 1));
    if (this.modes.needsVotes) this.phases.countVotes(learnt);
    this.heuristic.onConflict(involved, this.modes.current.decay);
    this.heuristic.onLearnt?.(learnt);
  }

  onBacktrack(level: number): void {
    const size = this.trail.endOfLevel(level);
    if (this.trail.level - level > this.options.saveProgress) this.phases.save(size);
    this.phases.onBacktrack(size);
    this.heuristic.onBacktrack(size);
  }

  /** The level up to which a restart to `floor` would only repeat the decisions (van der Tak et al.). */
  reusableLevel(floor: number): number {
    const { trail, heuristic } = this;
    if (trail.isComplete()) return floor;
    const rank = heuristic.rank(heuristic.pick());
    let level = floor;
    while (level < trail.level && heuristic.rank(trail.decisionAt(level + 1) >> 1) > rank) level++;
    return level;
  }

  private startsTrue(role: number): boolean {
    const { signDef } = this.options;
    if (signDef === 'rnd') return this.random.chance(0.5);
    return signDef === 'asp' ? (role & Role.Body) !== 0 : signDef === 'pos';
  }

  private randomVariable(): number {
    const { values, variableCount } = this.trail;
    let variable = this.random.below(variableCount);
    while (values[variable << 1] !== 0) variable = (variable + 1) % variableCount;
    return variable;
  }
}
