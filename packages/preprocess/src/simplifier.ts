import type { ClauseSet } from './clauses/clause-set';
import type { Reconstruction } from './clauses/reconstruction';
import type { Needs } from './needs';
import type { Effort } from './options';
import { mergeCongruentGates } from './techniques/congruence';
import { Elimination } from './techniques/elimination';
import { GateFinder } from './techniques/gate-finder';
import { solveParities } from './techniques/gauss';
import { substituteCycles } from './techniques/implications';
import { probe } from './techniques/probing';
import { Substitution } from './techniques/substitution';
import { Subsumption } from './techniques/subsumption';

/** The share of the remaining budget that each technique may use. */
const SHARES = { congruence: 0.3, parities: 0.3, probing: 0.15, subsumption: 0.3, elimination: 0.7 };
/** Parities and probing can take far more than linear time, so they are limited even where all else runs to its end. */
const MOST_OPEN_ENDED_TICKS = 40_000_000;
/** A budgeted run ends with a round that removes no greater share of the variables. */
const NEGLIGIBLE_SHARE = 0.01;

/** Applies the techniques in rounds. */
export class Simplifier {
  private readonly finder: GateFinder;
  private readonly substitution: Substitution;
  private readonly subsumption: Subsumption;
  private readonly elimination: Elimination;
  private failedLiterals = 0;
  private parities = 0;
  private binariesSearched = 0;

  constructor(
    private readonly set: ClauseSet,
    reconstruction: Reconstruction,
    private readonly effort: Effort,
    private readonly needs: Needs,
  ) {
    this.finder = new GateFinder(set);
    this.substitution = new Substitution(set, reconstruction);
    this.subsumption = new Subsumption(set);
    this.elimination = new Elimination(set, this.finder, reconstruction, {
      cutoff: effort.cutoff,
      keepsModels: needs.models,
    });
  }

  run(): Record<string, number> {
    const { set, effort } = this;
    const negligible = effort.isBudgeted ? set.variables.count * NEGLIGIBLE_SHARE : 0;
    for (let round = 0; round < effort.rounds && this.mayUse(1); round++) {
      const before = this.removedVariables();
      this.runRound(round === 0);
      if (this.removedVariables() - before <= negligible) break;
    }
    return {
      'Fixed variables': set.units.length,
      'Failed literals': this.failedLiterals,
      'Parity constraints': this.parities,
      'Equivalent variables': this.substitution.count,
      'Eliminated variables': this.elimination.count,
      'Subsumed clauses': this.subsumption.subsumed,
      'Strengthened clauses': this.subsumption.strengthened,
      'Remaining clauses': set.remaining().length,
    };
  }

  private runRound(isFirst: boolean): void {
    const { set, substitution } = this;
    if (set.binariesSeen > this.binariesSearched) {
      this.binariesSearched = set.binariesSeen;
      substituteCycles(set, substitution);
    }
    if (isFirst) this.runOpening();
    if (this.mayUse(SHARES.subsumption)) this.subsumption.run();
    if (this.mayUse(SHARES.elimination)) this.elimination.run();
  }

  /** These rest on the structure of the encoding, which elimination blurs. */
  private runOpening(): void {
    const { set, substitution } = this;
    if (this.mayUse(SHARES.congruence)) mergeCongruentGates(set, this.finder, substitution);
    if (!this.needs.proof && this.mayUse(SHARES.parities, MOST_OPEN_ENDED_TICKS)) {
      this.parities = solveParities(set, substitution);
    }
    if (this.mayUse(SHARES.probing, MOST_OPEN_ENDED_TICKS)) this.failedLiterals = probe(set);
  }

  /** Allows the next technique a share of the remaining budget, and says whether it should run. */
  private mayUse(share: number, most = Infinity): boolean {
    this.set.budget.allow(share, most);
    return !this.set.isContradictory && this.set.budget.lasts();
  }

  private removedVariables(): number {
    return this.set.units.length + this.substitution.count + this.elimination.count;
  }
}
