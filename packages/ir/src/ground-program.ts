import { FloatVector, IntVector, RegattaError } from '@regatta/base';
import { HeadKind, type ExternalValue, type GroundSink, type SymbolNames } from './ground-sink';
import type { HeuristicModifier } from './heuristic-modifier';
import { HEADER_SIZE, KIND_BITS, RuleKind } from './rule-record';

/** The part of the cost at one priority. */
export interface CostTerms {
  readonly literals: IntVector;
  readonly weights: FloatVector;
}

export interface GroundHeuristic {
  readonly atom: number;
  readonly modifier: HeuristicModifier;
  readonly bias: number;
  readonly priority: number;
  readonly condition: readonly number[];
}

/** Rules are told by their offset, which must stay a small integer. */
const MOST_RULE_WORDS = 2 ** 30;

// These read the record at offset `rule`.

export function ruleKind(rules: Int32Array, rule: number): RuleKind {
  return rules[rule] & ((1 << KIND_BITS) - 1);
}

export function headStart(rule: number): number {
  return rule + HEADER_SIZE;
}

/** Also where the head ends. */
export function bodyStart(rules: Int32Array, rule: number): number {
  return rule + HEADER_SIZE + (rules[rule] >> KIND_BITS);
}

export function bodyEnd(rules: Int32Array, rule: number): number {
  return bodyStart(rules, rule) + rules[rule + 1];
}

/** The place in `ruleWeights` of a weight rule's bound, which its weights follow. */
export function boundPlace(rules: Int32Array, rule: number): number {
  return rules[bodyEnd(rules, rule)];
}

export function nextRule(rules: Int32Array, rule: number): number {
  return bodyEnd(rules, rule) + (ruleKind(rules, rule) === RuleKind.Weight ? 1 : 0);
}

/** One step of a ground program, stored compactly. */
export class GroundProgram implements GroundSink {
  /** The largest atom that the step mentions. */
  atomCount = 0;
  ruleCount = 0;
  readonly rules = new IntVector();
  readonly ruleWeights = new FloatVector();
  /** The atoms in the heads that have several, other than choices. */
  readonly disjuncts = new IntVector();
  /** By priority. */
  readonly costs = new Map<number, CostTerms>();
  /** Pairs of a symbol and its condition. */
  readonly shows = new IntVector();
  /** Pairs of an atom and its `ExternalValue`. */
  readonly externals = new IntVector();
  readonly assumptions = new IntVector();
  /** Absent unless the step projects, which it may do on no atom at all. */
  projected: IntVector | undefined;
  readonly heuristics: GroundHeuristic[] = [];
  /** For each arc: its two nodes, the size of its condition, and the condition. */
  readonly edges = new IntVector();
  /** Present once the step has ended. */
  names: SymbolNames | undefined;

  rule(kind: HeadKind, head: IntVector, body: IntVector): void {
    this.beginRule(kind, head.length, body.length);
    if (head.length > 1 && kind === HeadKind.Disjunction) this.disjuncts.append(head.data, 0, head.length);
    this.appendLiterals(this.rules, head);
    this.appendLiterals(this.rules, body);
  }

  weightRule(head: number, bound: number, body: IntVector, weights: ArrayLike<number>): void {
    this.beginRule(RuleKind.Weight, 1, body.length);
    this.rules.push(this.noted(head));
    this.appendLiterals(this.rules, body);
    this.rules.push(this.ruleWeights.length);
    this.ruleWeights.push(bound);
    this.ruleWeights.append(weights, 0, body.length);
  }

  minimize(priority: number, literals: IntVector, weights: ArrayLike<number>): void {
    let terms = this.costs.get(priority);
    if (!terms) this.costs.set(priority, (terms = { literals: new IntVector(), weights: new FloatVector() }));
    this.appendLiterals(terms.literals, literals);
    terms.weights.append(weights, 0, literals.length);
  }

  show(symbol: number, condition: number): void {
    this.shows.push(symbol);
    this.shows.push(this.noted(condition));
  }

  external(atom: number, value: ExternalValue): void {
    this.externals.push(this.noted(atom));
    this.externals.push(value);
  }

  assume(literal: number): void {
    this.assumptions.push(this.noted(literal));
  }

  project(atoms: IntVector): void {
    this.appendLiterals((this.projected ??= new IntVector()), atoms);
  }

  heuristic(
    atom: number,
    modifier: HeuristicModifier,
    bias: number,
    priority: number,
    condition: IntVector,
  ): void {
    const literals = Array.from(condition.view(), (literal) => this.noted(literal));
    this.heuristics.push({ atom: this.noted(atom), modifier, bias, priority, condition: literals });
  }

  edge(from: number, to: number, condition: IntVector): void {
    this.edges.push(from);
    this.edges.push(to);
    this.edges.push(condition.length);
    this.appendLiterals(this.edges, condition);
  }

  endStep(names: SymbolNames): void {
    this.names = names;
  }

  /** Hands over what has been stored, and starts empty for the next step. */
  take(): GroundProgram {
    const taken = Object.assign(new GroundProgram(), this);
    Object.assign(this, new GroundProgram(), { projected: undefined, names: undefined });
    return taken;
  }

  /** Gives every statement to `sink`, kind by kind, and ends its step if this one has ended. */
  replay(sink: GroundSink): void {
    this.replayRules(sink);
    forEachPair(this.externals, (atom, value) => sink.external(atom, value));
    for (const literal of this.assumptions.view()) sink.assume(literal);
    this.replayDirectives(sink);
    if (this.names) sink.endStep(this.names);
  }

  /** Gives `sink` all but the rules, externals and assumptions. */
  replayDirectives(sink: GroundSink): void {
    for (const [priority, { literals, weights }] of this.costs)
      sink.minimize(priority, literals, weights.view());
    if (this.projected) sink.project(this.projected);
    for (const { atom, modifier, bias, priority, condition } of this.heuristics) {
      sink.heuristic(atom, modifier, bias, priority, IntVector.from(condition));
    }
    this.forEachEdge((from, to, condition) => sink.edge(from, to, condition));
    forEachPair(this.shows, (symbol, condition) => sink.show(symbol, condition));
  }

  replayRules(sink: Pick<GroundSink, 'rule' | 'weightRule'>): void {
    const rules = this.rules.data;
    const weights = this.ruleWeights.data;
    const head = new IntVector();
    const body = new IntVector();
    for (let rule = 0; rule < this.rules.length; rule = nextRule(rules, rule)) {
      head.clear();
      head.append(rules, headStart(rule), bodyStart(rules, rule));
      body.clear();
      body.append(rules, bodyStart(rules, rule), bodyEnd(rules, rule));
      const kind: number = ruleKind(rules, rule);
      if (kind === RuleKind.Weight) {
        const place = boundPlace(rules, rule);
        sink.weightRule(
          head.data[0],
          weights[place],
          body,
          weights.subarray(place + 1, place + 1 + body.length),
        );
      } else {
        sink.rule(kind, head, body);
      }
    }
  }

  forEachEdge(visit: (from: number, to: number, condition: IntVector) => void): void {
    const { data, length } = this.edges;
    const condition = new IntVector();
    for (let edge = 0; edge < length; edge += 3 + data[edge + 2]) {
      condition.clear();
      condition.append(data, edge + 3, edge + 3 + data[edge + 2]);
      visit(data[edge], data[edge + 1], condition);
    }
  }

  private beginRule(kind: HeadKind | RuleKind, headSize: number, bodySize: number): void {
    const words = this.rules.length + HEADER_SIZE + headSize + bodySize + 1;
    if (words >= MOST_RULE_WORDS) {
      throw new RegattaError('limit', 'the ground program is too large: its rules take more than 4 GB');
    }
    // Memory that is reserved and never used costs nothing, unlike the copies of growing.
    if (words > this.rules.data.length)
      this.rules.reserve(Math.min(4 * words, MOST_RULE_WORDS) - this.rules.length);
    this.ruleCount++;
    this.rules.push(kind | (headSize << KIND_BITS));
    this.rules.push(bodySize);
  }

  private appendLiterals(target: IntVector, { data, length }: IntVector): void {
    target.reserve(length);
    const stored = target.data;
    const start = target.length;
    for (let index = 0; index < length; index++) stored[start + index] = this.noted(data[index]);
    target.length = start + length;
  }

  private noted(literal: number): number {
    const atom = Math.abs(literal);
    if (atom > this.atomCount) this.atomCount = atom;
    return literal;
  }
}

export function forEachPair(
  { data, length }: IntVector,
  visit: (first: number, second: number) => void,
): void {
  for (let index = 0; index < length; index += 2) visit(data[index], data[index + 1]);
}
