import type { RunContext } from '@regatta/base';

/** A variable from 1, or its negative. */
export interface WeightedLiteral {
  readonly literal: number;
  readonly weight: bigint;
}

interface Inequality {
  readonly terms: readonly WeightedLiteral[];
  readonly heaviest: bigint;
  /** By how much the terms that are not known to be false exceed the bound. */
  slack: bigint;
}

interface Assignment {
  readonly literal: number;
  readonly level: number;
  readonly place: number;
  readonly reason?: Inequality;
}

/** Conflict-driven search on linear inequalities, kept as plain as it can be: it is there to be believed. */
export class SmallSearch {
  /** By literal plus `variableCount`. */
  private readonly occurrences: ({ inequality: Inequality; weight: bigint }[] | undefined)[];
  private readonly assignments: (Assignment | undefined)[];
  private readonly trail: Assignment[] = [];
  /** Inequalities whose slack has fallen below a weight. */
  private suspects: Inequality[] = [];
  /** Literals to decide on, the most promising last. Holds every variable that is not assigned. */
  private readonly agenda: number[] = [];
  private level = 0;

  constructor(
    private readonly variableCount: number,
    private readonly context: RunContext,
  ) {
    this.occurrences = new Array(2 * variableCount + 1).fill(undefined);
    this.assignments = new Array(variableCount + 1).fill(undefined);
  }

  /** The true terms must weigh at least `bound`. No weight is negative. */
  require(terms: readonly WeightedLiteral[], bound: bigint): void {
    const heaviest = terms.reduce((most, { weight }) => (weight > most ? weight : most), 0n);
    const inequality = { terms, heaviest, slack: -bound };
    for (const { literal, weight } of terms) {
      if (!this.isFalse(literal)) inequality.slack += weight;
      (this.occurrences[literal + this.variableCount] ??= []).push({ inequality, weight });
      this.agenda.push(-Math.abs(literal));
    }
    this.suspects.push(inequality);
  }

  isFalse(literal: number): boolean {
    return this.assignments[Math.abs(literal)]?.literal === -literal;
  }

  /** Whether some assignment meets all that is required; `isFalse` then reads it. */
  solve(): boolean {
    for (;;) {
      const conflict = this.propagate();
      if (conflict) {
        if (this.level === 0) return false;
        this.context.checkLimits();
        this.learnFrom(conflict);
        continue;
      }
      let decision = this.agenda.pop();
      while (decision !== undefined && this.assignments[Math.abs(decision)]) decision = this.agenda.pop();
      if (decision === undefined) return true;
      this.level++;
      this.assign(decision);
    }
  }

  private propagate(): Inequality | undefined {
    for (let inequality = this.suspects.pop(); inequality; inequality = this.suspects.pop()) {
      if (inequality.slack < 0n) return inequality;
      for (const { literal, weight } of inequality.terms) {
        if (weight > inequality.slack && !this.assignments[Math.abs(literal)])
          this.assign(literal, inequality);
      }
    }
    return undefined;
  }

  private assign(literal: number, reason?: Inequality): void {
    const assignment = { literal, level: this.level, place: this.trail.length, reason };
    this.assignments[Math.abs(literal)] = assignment;
    this.trail.push(assignment);
    for (const { inequality, weight } of this.occurrences[this.variableCount - literal] ?? []) {
      inequality.slack -= weight;
      if (inequality.slack < inequality.heaviest) this.suspects.push(inequality);
    }
  }

  /** Traces the conflict back to one assignment of this level, and forbids that with the earlier causes. */
  private learnFrom(conflict: Inequality): void {
    const causes = new Set<Assignment>();
    let onThisLevel = 0;
    const blame = ({ terms }: Inequality, before: number) => {
      for (const { literal } of terms) {
        const cause = this.assignments[Math.abs(literal)];
        if (cause?.literal !== -literal || cause.place >= before || cause.level === 0 || causes.has(cause))
          continue;
        causes.add(cause);
        if (cause.level === this.level) onThisLevel++;
      }
    };
    blame(conflict, this.trail.length);
    for (let place = this.trail.length - 1; onThisLevel > 1; place--) {
      const latest = this.trail[place];
      if (!latest.reason || !causes.delete(latest)) continue;
      onThisLevel--;
      blame(latest.reason, place);
    }

    const learnt = [...causes];
    this.backtrack(
      learnt.reduce((most, { level }) => (level < this.level ? Math.max(most, level) : most), 0),
    );
    this.require(
      learnt.map(({ literal }) => ({ literal: -literal, weight: 1n })),
      1n,
    );
  }

  private backtrack(level: number): void {
    for (let latest = this.trail.at(-1); latest && latest.level > level; latest = this.trail.at(-1)) {
      const { literal } = latest;
      this.trail.pop();
      this.assignments[Math.abs(literal)] = undefined;
      this.agenda.push(literal);
      for (const { inequality, weight } of this.occurrences[this.variableCount - literal] ?? [])
        inequality.slack += weight;
    }
    this.level = level;
    this.suspects = [];
  }
}
