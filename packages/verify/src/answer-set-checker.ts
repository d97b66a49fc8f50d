import { IntVector, type RunContext } from '@regatta/base';
import { ExternalValue, forEachPair, type GroundProgram } from '@regatta/ir';
import { compareCosts } from './costs';
import { END, Multimap } from './multimap';
import { RuleBook, isTrueIn, type Truth } from './rule-book';
import { unfoundedAtoms, unsupportedAtom } from './stability';

const enum Status {
  /** The lower numbers are those of `ExternalValue`. */
  Unmentioned = 4,
  Settled,
}

interface Arc {
  readonly from: number;
  readonly to: number;
  readonly condition: Int32Array;
}

interface CheckerOptions {
  /** Lets supported models pass. */
  readonly supportedOnly?: boolean;
  /** How a fault names an atom. */
  readonly describe?: (atom: number) => string;
}

/** Checks answer sets by the definition, against all steps so far. It shares nothing with translation or search. */
export class AnswerSetChecker {
  private readonly rules = new RuleBook();
  /** By atom: a `Status`, or its `ExternalValue` while it is external. */
  private readonly statuses = new IntVector();
  private assumptions = new Int32Array(0);
  private readonly costTerms: { priority: number; literals: Int32Array; weights: Float64Array }[] = [];
  private readonly arcs: Arc[] = [];

  constructor(
    private readonly context: RunContext,
    private readonly options: CheckerOptions = {},
  ) {}

  /** Copies what it needs of `step`. */
  addStep(step: GroundProgram): void {
    const { rules, statuses } = this;
    const [firstHead, firstTerm] = [rules.heads.length, rules.termLiterals.length];
    step.replayRules(rules);
    statuses.resize(Math.max(statuses.length, step.atomCount + 1), Status.Unmentioned);
    forEachPair(step.externals, (atom, value) => {
      const status = statuses.data[atom];
      if (status !== Status.Settled && status !== ExternalValue.Released) statuses.data[atom] = value;
    });
    for (const atom of rules.heads.view().subarray(firstHead)) statuses.data[atom] = Status.Settled;
    for (const literal of rules.termLiterals.view().subarray(firstTerm)) {
      if (statuses.data[Math.abs(literal)] === Status.Unmentioned)
        statuses.data[Math.abs(literal)] = Status.Settled;
    }

    this.assumptions = step.assumptions.view().slice();
    for (const [priority, { literals, weights }] of step.costs) {
      this.costTerms.push({ priority, literals: literals.view().slice(), weights: weights.view().slice() });
    }
    step.forEachEdge((from, to, condition) =>
      this.arcs.push({ from, to, condition: condition.view().slice() }),
    );
  }

  /** Forgets the minimize statements of the steps so far. */
  dropCosts(): void {
    this.costTerms.length = 0;
  }

  /** What is wrong with the answer in which the atoms that `isTrue` accepts hold, or nothing. */
  check(isTrue: (atom: number) => boolean, costs?: readonly bigint[]): string | undefined {
    // Atom 0 stands for `ALWAYS`.
    const truth = new Uint8Array(Math.max(this.statuses.length, 1)).map((_, atom) =>
      atom === 0 || isTrue(atom) ? 1 : 0,
    );
    return (
      this.checkAssumptions(truth) ??
      this.checkRules(truth) ??
      this.checkFoundation(truth) ??
      this.checkArcs(truth) ??
      compareCosts(costs, this.costsOf(truth))
    );
  }

  private describe(atom: number): string {
    return this.options.describe?.(atom) ?? `atom ${atom}`;
  }

  private checkAssumptions(truth: Truth): string | undefined {
    const broken = this.assumptions.find((literal) => !isTrueIn(truth, literal));
    if (broken !== undefined) return `the assumption about ${this.describe(Math.abs(broken))} does not hold`;
    const atom = this.statuses
      .view()
      .findIndex((status, atom) => status === ExternalValue.True && truth[atom] === 0);
    return atom < 0 ? undefined : `${this.describe(atom)} is external and should be true`;
  }

  private checkRules(truth: Truth): string | undefined {
    const rules = this.rules;
    const holds = (literal: number) => isTrueIn(truth, literal);
    for (let rule = 0; rule < rules.count; rule++) {
      if ((rule & 0xffff) === 0) this.context.checkLimits();
      if (rules.isChoice.data[rule] === 1 || rules.shortfall(rule, holds) > 0) continue;
      if (rules.trueHeads(rule, truth).length === 0) return `ground rule ${rule + 1} is violated`;
    }
    return undefined;
  }

  private checkFoundation(truth: Truth): string | undefined {
    const given: number[] = [];
    this.statuses.view().forEach((status, atom) => {
      if (truth[atom] === 1 && (status === ExternalValue.Free || status === ExternalValue.True))
        given.push(atom);
    });
    const candidate = { rules: this.rules, truth, given };
    const unsupported = unsupportedAtom(candidate);
    if (unsupported !== undefined) return `${this.describe(unsupported)} is true, but no rule supports it`;
    const unfounded = this.options.supportedOnly ? undefined : unfoundedAtoms(candidate, this.context).at(0);
    return unfounded === undefined
      ? undefined
      : `the model is not minimal: it can do without ${this.describe(unfounded)}`;
  }

  /** Peels off nodes that no arc enters; the arcs are free of cycles if none is left. */
  private checkArcs(truth: Truth): string | undefined {
    const arcs = this.arcs.filter(({ condition }) => condition.every((literal) => isTrueIn(truth, literal)));
    const entering = new Int32Array(
      arcs.reduce((count, { from, to }) => Math.max(count, from + 1, to + 1), 0),
    );
    const leaving = new Multimap();
    for (const { from, to } of arcs) {
      leaving.add(from);
      entering[to]++;
    }
    const peeled = Array.from(entering.keys()).filter((node) => entering[node] === 0);
    for (const node of peeled) {
      for (let arc = leaving.first(node); arc !== END; arc = leaving.next(arc)) {
        if (--entering[arcs[arc].to] === 0) peeled.push(arcs[arc].to);
      }
    }
    return peeled.length === entering.length ? undefined : 'the edges that hold form a cycle';
  }

  private costsOf(truth: Truth): bigint[] {
    const sums = new Map<number, bigint>();
    for (const { priority, literals, weights } of this.costTerms) {
      let sum = sums.get(priority) ?? 0n;
      literals.forEach((literal, index) => {
        if (isTrueIn(truth, literal)) sum += BigInt(weights[index]);
      });
      sums.set(priority, sum);
    }
    return [...sums].sort(([first], [second]) => second - first).map(([, sum]) => sum);
  }
}
