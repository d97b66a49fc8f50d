import { giveNumber, Input } from '@regatta/base/assembly';
import { ClauseSet } from './clauses/clause-set';
import { Reconstruction } from './clauses/reconstruction';
import { Needs } from './needs';
import { Blocking } from './techniques/blocking';
import { mergeCongruentGates } from './techniques/congruence';
import { Elimination } from './techniques/elimination';
import { Factoring } from './techniques/factoring';
import { GateFinder } from './techniques/gate-finder';
import { solveParities } from './techniques/gauss';
import { substituteCycles } from './techniques/implications';
import { Probing } from './techniques/probing';
import { Substitution } from './techniques/substitution';
import { Subsumption } from './techniques/subsumption';

/** The share of the remaining budget that each technique may use. */
const CONGRUENCE_SHARE = 0.3;
const PARITY_SHARE = 0.3;
const PROBING_SHARE = 0.15;
const SUBSUMPTION_SHARE = 0.3;
const ELIMINATION_SHARE = 0.7;
/** Beyond the budget, as a share of it. */
const FACTORING_SHARE = 0.5;
/** A new variable must save more clauses than this, so that no later round eliminates it again. */
const LEAST_SAVING = 8;
/** Parities and probing can take far more than linear time, so they are limited even where all else runs to its end. */
const MOST_OPEN_ENDED_TICKS: f64 = 40_000_000;
/** A budgeted run ends with a round that removes no greater share of the variables. */
const NEGLIGIBLE_SHARE = 0.01;

/** As `../src/options.ts` describes it. */
export class Effort {
  private readonly input: Input = new Input('effort');
  readonly rounds: f64 = this.input.number('rounds');
  readonly cutoff: f64 = this.input.number('cutoff');
  readonly isBudgeted: bool = this.input.flag('isBudgeted');
  readonly level: i32 = this.input.integer('level');
  readonly growth: i32 = this.input.integer('growth');
  readonly mostFrozen: f64 = this.input.number('mostFrozen');
}

/** Applies the techniques in rounds. */
export class Simplifier {
  readonly reconstruction: Reconstruction = new Reconstruction();
  private readonly finder: GateFinder = new GateFinder(this.set);
  private readonly substitution: Substitution = new Substitution(this.set, this.reconstruction);
  private readonly subsumption: Subsumption = new Subsumption(this.set);
  private readonly elimination: Elimination = new Elimination(
    this.set,
    this.finder,
    this.reconstruction,
    this.effort.cutoff,
    this.effort.growth,
    this.needs.models,
  );
  private readonly blocking: Blocking | null =
    this.effort.level > 1 && !this.needs.models ? new Blocking(this.set, this.reconstruction) : null;
  private rounds: i32 = 0;
  private failedLiterals: i32 = 0;
  private addedVariables: i32 = 0;
  private parities: i32 = 0;
  private binariesSearched: i32 = 0;

  constructor(
    readonly set: ClauseSet,
    private readonly effort: Effort,
    private readonly needs: Needs,
  ) {}

  /** Returns whether the round was allowed, and did enough to call for another. */
  runRound(): bool {
    const set = this.set;
    if (this.rounds >= this.effort.rounds || !this.mayUse(1)) return false;
    if (this.effort.level > 0) return this.runClaspsRound();
    const before = this.removedVariables();
    if (set.binariesSeen > this.binariesSearched) {
      this.binariesSearched = set.binariesSeen;
      substituteCycles(set, this.substitution);
    }
    if (this.rounds++ === 0) this.runOpening();
    if (this.mayUse(SUBSUMPTION_SHARE)) this.subsumption.run();
    if (this.mayUse(ELIMINATION_SHARE)) this.elimination.run();
    const negligible = this.effort.isBudgeted ? NEGLIGIBLE_SHARE * set.variables.firstSpare : 0;
    return this.removedVariables() - before > negligible;
  }

  /** Last, since it hides the gates that the others look for. */
  addVariables(): void {
    if (!this.set.variables.hasSpare() || this.set.isContradictory) return;
    this.set.budget.allowExtra(FACTORING_SHARE);
    const factoring = new Factoring(this.set, LEAST_SAVING);
    factoring.run();
    this.addedVariables = factoring.count;
  }

  giveStatistics(): void {
    giveNumber('Fixed variables', this.set.units.length);
    giveNumber('Failed literals', this.failedLiterals);
    giveNumber('Parity constraints', this.parities);
    giveNumber('Equivalent variables', this.substitution.count);
    giveNumber('Eliminated variables', this.elimination.count);
    if (this.blocking) giveNumber('Blocked clauses', this.blocking!.count);
    if (this.addedVariables > 0) giveNumber('Added variables', this.addedVariables);
    giveNumber('Subsumed clauses', this.subsumption.subsumed);
    giveNumber('Strengthened clauses', this.subsumption.strengthened);
    giveNumber('Remaining clauses', this.set.remaining().length);
  }

  /** Only the techniques of SatELite (Eén and Biere), and blocked clauses. */
  private runClaspsRound(): bool {
    const effort = this.effort;
    const blocking = this.blocking;
    const before = this.removedVariables();
    if (this.rounds++ === 0 && this.set.variables.frozenPercent() > effort.mostFrozen) return false;
    if (blocking && effort.level > 2 && this.rounds === 1 && this.mayUse(1)) blocking.run(Infinity);
    if (this.mayUse(1)) this.subsumption.run();
    if (this.mayUse(1)) this.elimination.run();
    const goesOn = this.removedVariables() > before && this.rounds < effort.rounds;
    // Any sooner, this would take apart the definitions that elimination lives on.
    if (blocking && effort.level === 2 && !goesOn && this.mayUse(1)) blocking.run(effort.cutoff);
    return goesOn;
  }

  /** These rest on the structure of the encoding, which elimination blurs. */
  private runOpening(): void {
    if (this.mayUse(CONGRUENCE_SHARE)) mergeCongruentGates(this.set, this.finder, this.substitution);
    if (!this.needs.proof && this.mayUse(PARITY_SHARE, MOST_OPEN_ENDED_TICKS)) {
      this.parities = solveParities(this.set, this.substitution);
    }
    if (this.mayUse(PROBING_SHARE, MOST_OPEN_ENDED_TICKS)) this.failedLiterals = new Probing(this.set).run();
  }

  /** Allows the next technique a share of the remaining budget, and says whether it should run. */
  private mayUse(share: f64, most: f64 = Infinity): bool {
    this.set.budget.allow(share, most);
    return !this.set.isContradictory && this.set.budget.lasts();
  }

  private removedVariables(): i32 {
    return this.set.units.length + this.substitution.count + this.elimination.count;
  }
}
