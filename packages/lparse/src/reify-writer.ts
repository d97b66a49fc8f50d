import { type ByteWriter, IntVector, NameTable, type RunContext, UNLIMITED } from '@regatta/base';
import {
  ALWAYS,
  EXTERNAL_VALUES,
  type ExternalValue,
  forEachComponent,
  forEachPair,
  type GroundSink,
  groupByKey,
  HeadKind,
  HEURISTIC_MODIFIERS,
  type HeuristicModifier,
  NativeRange,
  type SymbolNames,
} from '@regatta/ir';
import { withoutConstants } from './constant-costs';

interface ReifyOptions {
  readonly incremental?: boolean;
  /** Adds `scc(N,ATOM)` for the atoms of each positive loop. */
  readonly withLoops?: boolean;
  /** Gives every fact its step, counted from 0, as a last argument. */
  readonly withSteps?: boolean;
  /** Takes the warnings. */
  readonly context?: RunContext;
}

type TupleKind = 'atom_tuple' | 'literal_tuple' | 'weighted_literal_tuple';

/**
 * Writes aspif's statements as clingo 5's facts, such as `rule(choice(H),normal(B))`, in which `H` and `B` are the
 * numbers of tuples. Each tuple is described once. `out` is flushed after each step.
 */
export class ReifyWriter implements GroundSink {
  private readonly context: RunContext;
  private readonly range: NativeRange;
  private readonly tuples = new Map<TupleKind, NameTable>();
  /** Pairs of a symbol and its condition. */
  private readonly shows = new IntVector();
  // By arc of the positive dependency graph.
  private readonly dependents = new IntVector();
  private readonly dependencies = new IntVector();
  private step = 0;
  private loopCount = 0;

  constructor(
    private readonly out: ByteWriter,
    private readonly options: ReifyOptions = {},
  ) {
    this.context = options.context ?? UNLIMITED;
    this.range = new NativeRange(this.context);
    if (options.incremental) out.text('tag(incremental).\n');
  }

  rule(kind: HeadKind, head: IntVector, body: IntVector): void {
    const type = kind === HeadKind.Choice ? 'choice' : 'disjunction';
    this.fact(`rule(${type}(${this.set('atom_tuple', head.view())}),normal(${this.conjunction(body)})`);
    for (const atom of head.view()) this.noteDependencies(atom, body);
  }

  weightRule(head: number, bound: number, body: IntVector, weights: ArrayLike<number>): void {
    this.range.checkBody(bound, weights, body.length);
    const atoms = this.set('atom_tuple', [head]);
    this.fact(`rule(disjunction(${atoms}),sum(${this.weighted(body, weights)},${bound})`);
    this.noteDependencies(head, body);
  }

  minimize(priority: number, literals: IntVector, weights: ArrayLike<number>): void {
    this.range.checkCosts(priority, weights, literals.length);
    this.fact(`minimize(${priority},${this.weighted(...withoutConstants(literals, weights))}`);
  }

  show(symbol: number, condition: number): void {
    this.shows.push(symbol);
    this.shows.push(condition);
  }

  external(atom: number, value: ExternalValue): void {
    this.fact(`external(${atom},${EXTERNAL_VALUES[value]}`);
  }

  assume(literal: number): void {
    this.fact(`assume(${literal}`);
  }

  project(atoms: IntVector): void {
    for (const atom of atoms.view()) this.fact(`project(${atom}`);
  }

  heuristic(
    atom: number,
    modifier: HeuristicModifier,
    bias: number,
    priority: number,
    condition: IntVector,
  ): void {
    this.range.checkHeuristic(bias, priority);
    const tuple = this.conjunction(condition);
    this.fact(`heuristic(${atom},${HEURISTIC_MODIFIERS[modifier]},${bias},${priority},${tuple}`);
  }

  edge(from: number, to: number, condition: IntVector): void {
    this.fact(`edge(${from},${to},${this.conjunction(condition)}`);
  }

  endStep(names: SymbolNames): void {
    forEachPair(this.shows, (symbol, condition) => {
      const tuple = this.set('literal_tuple', condition === ALWAYS ? [] : [condition]);
      this.out.text('output(');
      names.write(symbol, this.out);
      this.fact(`,${tuple}`);
    });
    this.shows.clear();
    this.writeLoops();
    if (this.options.withSteps) this.tuples.clear();
    this.step++;
    this.out.flush();
  }

  /** Writes a fact, given all of it up to its last argument. */
  private fact(start: string): void {
    this.out.text(this.options.withSteps ? `${start},${this.step}).\n` : `${start}).\n`);
  }

  private conjunction(literals: IntVector): number {
    return this.set('literal_tuple', literals.view());
  }

  private set(kind: TupleKind, members: Iterable<number>): number {
    const sorted = [...new Set(members)].sort((left, right) => left - right);
    return this.tuple(kind, sorted);
  }

  /** Equal facts count once, so the weights of a literal that occurs twice are added up. */
  private weighted(literals: IntVector, weights: ArrayLike<number>): number {
    const totals = new Map<number, number>();
    literals.view().forEach((literal, at) => totals.set(literal, (totals.get(literal) ?? 0) + weights[at]));
    for (const total of totals.values()) this.range.check('the weight', total);
    const members = [...totals].sort(([left], [right]) => left - right).map((pair) => pair.join());
    return this.tuple('weighted_literal_tuple', members);
  }

  private tuple(kind: TupleKind, members: readonly (number | string)[]): number {
    const known = this.tuples.get(kind) ?? new NameTable();
    this.tuples.set(kind, known);
    const next = known.size;
    const id = known.intern(Buffer.from(members.join(), 'latin1'));
    if (id !== next) return id;
    this.fact(`${kind}(${id}`);
    for (const member of members) this.fact(`${kind}(${id},${member}`);
    return id;
  }

  private noteDependencies(atom: number, body: IntVector): void {
    if (!this.options.withLoops) return;
    for (const literal of body.view()) {
      if (literal < 0) continue;
      this.dependents.push(atom);
      this.dependencies.push(literal);
    }
  }

  private writeLoops(): void {
    const [from, to] = [this.dependents.view(), this.dependencies.view()];
    const largestIn = (atoms: Int32Array) => atoms.reduce((largest, atom) => Math.max(largest, atom), 0);
    const graph = groupByKey(Math.max(largestIn(from), largestIn(to)) + 1, from, to);
    forEachComponent(graph, this.context, (atoms, start, end) => {
      if (end - start === 1) return;
      for (const atom of atoms.subarray(start, end)) this.fact(`scc(${this.loopCount},${atom}`);
      this.loopCount++;
    });
    this.dependents.clear();
    this.dependencies.clear();
  }
}
