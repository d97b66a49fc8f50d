/**
 * Finds symmetries along a chain: those that move a first literal, then those that fix it and move a second, and
 * so on. Where all that is open of a clause lies in one orbit, any one of those literals may as well be true
 * (Anders, Codel and Heule), so the chain prefers such literals; that alone refutes a pigeonhole formula.
 */
import { negative } from '@regatta/ir';
import type { Budget } from './budget';
import { Automorphisms, type Symmetry } from './automorphisms';
import { FixedLiterals } from './fixed-literals';
import type { Partition } from './partition';
import { occurs, type ProblemGraph } from './problem-graph';

/** After this many searches in vain, the rest of a cell is taken to lie outside the orbit too. */
const MOST_FAILURES = 4;
/** If this share of the budget brings no symmetry, the rest is unlikely to. */
const SHARE_FOR_THE_FIRST = 0.3;

/** The first literal of `clause` may as well be true, since `generators` map it to each of the others. */
export interface Link {
  readonly clause: readonly number[];
  /** They fix the first literals of all earlier links. */
  readonly generators: readonly Symmetry[];
}

export class StabiliserChain {
  readonly symmetries: Symmetry[] = [];
  /** The literals of the chain. Among symmetric models, one that makes the earlier ones true is preferred. */
  readonly base: number[] = [];
  /** Their first literals hold in every preferred model. */
  readonly links: Link[] = [];
  readonly fixed: FixedLiterals;
  private readonly automorphisms: Automorphisms;
  /** The symmetries that fix all of the base so far. */
  private stabiliser: Symmetry[] = [];

  constructor(
    private readonly graph: ProblemGraph,
    private readonly partition: Partition,
    private readonly budget: Budget,
  ) {
    this.automorphisms = new Automorphisms(graph, partition, budget);
    this.fixed = new FixedLiterals(graph, budget);
  }

  /** Begins the chain with literals that may be made true. */
  fixUnits(): void {
    this.budget.allow(SHARE_FOR_THE_FIRST);
    for (let open = this.bestClause(); open.length > 0 && this.mayGoOn(); open = this.bestClause()) {
      const generators = this.extend(open);
      if (!generators) break;
      this.links.push({ clause: open, generators });
      this.fixed.fix(open[0]);
    }
  }

  /** Goes on with any literals that may still be moved. */
  complete(): void {
    const { cells, sizes, vertices } = this.partition;
    for (let variable = 1; negative(variable) < this.graph.literalCount && this.mayGoOn(); variable++) {
      const literal = negative(variable);
      const cell = cells[literal];
      if (sizes[cell] === 1 || this.fixed.values[literal] !== 0 || !occurs(this.graph, literal)) continue;
      const others = vertices.slice(cell, cell + sizes[cell]).filter((other) => other !== literal);
      this.extend([literal, ...others.sort()]);
    }
  }

  private mayGoOn(): boolean {
    return !this.fixed.isContradictory && this.budget.lasts();
  }

  /** The open literals of the longest clause that has them all in one cell; of those, the most connected. */
  private bestClause(): number[] {
    const { starts, items, literalCount, clausesEnd } = this.graph;
    let best = 0;
    let bestScore = 0;
    for (let clause = literalCount; clause < clausesEnd; clause++) {
      const score = this.scoreOf(clause);
      if (score <= bestScore) continue;
      best = clause;
      bestScore = score;
    }
    this.budget.ticks += clausesEnd - literalCount;
    if (bestScore === 0) return [];
    return Array.from(items.slice(starts[best], starts[best + 1]).sort()).filter(
      (literal) => this.fixed.values[literal] === 0,
    );
  }

  private scoreOf(clause: number): number {
    const { starts, items } = this.graph;
    const { cells } = this.partition;
    let open = 0;
    let member = 0;
    for (let edge = starts[clause]; edge < starts[clause + 1]; edge++) {
      const literal = items[edge];
      const value = this.fixed.values[literal];
      if (value < 0) continue;
      if (value > 0 || (open > 0 && cells[literal] !== cells[member])) return 0;
      open++;
      member = literal;
    }
    return open < 2 ? 0 : open * items.length + starts[member + 1] - starts[member];
  }

  /** Adds the first of `literals`, which share a cell, to the base. If all are in its orbit, returns what puts them there. */
  private extend(literals: number[]): Symmetry[] | undefined {
    const [first] = literals;
    const orbit = new Set([first]);
    this.close(orbit);
    let failures = 0;
    let previous = first;
    for (const literal of literals) {
      if (failures === MOST_FAILURES) break;
      // Swaps of neighbours make the strongest constraints, and most of them serve later links of the chain too.
      const symmetry = orbit.has(literal) ? undefined : this.automorphisms.find(previous, literal);
      if (symmetry) {
        this.budget.allow(1);
        this.symmetries.push(symmetry);
        this.stabiliser.push(symmetry);
        this.close(orbit);
      }
      if (orbit.has(literal)) previous = literal;
      else failures++;
    }
    this.budget.ticks += 4 * literals.length;
    this.base.push(first);
    this.automorphisms.fix(first);
    const generators = this.stabiliser;
    this.stabiliser = generators.filter((symmetry) => !symmetry.has(first));
    return failures === 0 ? generators : undefined;
  }

  private close(orbit: Set<number>): void {
    for (const literal of orbit) {
      for (const symmetry of this.stabiliser) orbit.add(symmetry.get(literal) ?? literal);
    }
    this.budget.ticks += orbit.size * (1 + this.stabiliser.length);
  }
}
