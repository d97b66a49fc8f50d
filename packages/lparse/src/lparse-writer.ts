import {
  type ByteWriter,
  FloatVector,
  IntVector,
  NEWLINE,
  RegattaError,
  Renumbering,
  type RunContext,
} from '@regatta/base';
import {
  ALWAYS,
  type CostTerms,
  ExternalValue,
  type GroundSink,
  HeadKind,
  type SymbolNames,
  NativeRange,
} from '@regatta/ir';
import { LPARSE_EXTERNAL_VALUES, LparseRule } from './codes';
import { NumberLines } from './number-lines';

/** Heads the integrity constraints; the compute statement forbids it. The program's atoms follow it. */
const FALSE_ATOM = 1;
const SPACE = 0x20;
const USE_ASPIF = 'use --output=intermediate';

/** Writes a program of one step in lparse's numerical format, and then flushes `out`. */
export class LparseWriter implements GroundSink {
  private readonly lines: NumberLines;
  /** In the file's numbering, like all that follows. */
  private largestAtom = FALSE_ATOM;
  private readonly costs = new Map<number, CostTerms>();
  private readonly symbols = new IntVector();
  private readonly conditions = new IntVector();
  /** By atom: one more than its last `ExternalValue`, or 0. */
  private readonly externals = new IntVector();
  private readonly assumptions = new IntVector();
  private readonly warned = new Set<string>();
  private readonly range: NativeRange;
  private hasEnded = false;

  constructor(
    out: ByteWriter,
    private readonly context: RunContext,
  ) {
    this.lines = new NumberLines(out);
    this.range = new NativeRange(context);
  }

  rule(kind: HeadKind, head: IntVector, body: IntVector): void {
    const lines = this.lines;
    if (kind === HeadKind.Disjunction && head.length <= 1) {
      lines.add(LparseRule.Basic);
      lines.add(head.length === 0 ? FALSE_ATOM : this.fileAtom(head.data[0]));
    } else {
      if (head.length === 0) return;
      lines.add(kind === HeadKind.Choice ? LparseRule.Choice : LparseRule.Disjunctive);
      lines.add(head.length);
      for (let index = 0; index < head.length; index++) lines.add(this.fileAtom(head.data[index]));
    }
    this.addSizes(body);
    this.addAtoms(body);
    lines.end();
  }

  weightRule(head: number, bound: number, body: IntVector, weights: ArrayLike<number>): void {
    const lines = this.lines;
    this.range.checkBody(Math.max(bound, 0), weights, body.length);
    let isCardinality = true;
    for (let index = 0; index < body.length; index++) isCardinality &&= weights[index] === 1;
    lines.add(isCardinality ? LparseRule.Cardinality : LparseRule.Weight);
    lines.add(this.fileAtom(head));
    if (isCardinality) this.addSizes(body);
    lines.add(Math.max(bound, 0));
    if (!isCardinality) this.addSizes(body);
    this.addAtoms(body);
    if (!isCardinality) this.addWeights(body, weights);
    lines.end();
  }

  minimize(priority: number, literals: IntVector, weights: ArrayLike<number>): void {
    let terms = this.costs.get(priority);
    if (!terms) this.costs.set(priority, (terms = { literals: new IntVector(), weights: new FloatVector() }));
    terms.literals.append(literals.data, 0, literals.length);
    terms.weights.append(weights, 0, literals.length);
  }

  show(symbol: number, condition: number): void {
    this.symbols.push(symbol);
    this.conditions.push(this.fileLiteral(condition));
  }

  external(atom: number, value: ExternalValue): void {
    const place = this.fileAtom(atom);
    if (place >= this.externals.length) this.externals.resize(place + 1);
    this.externals.data[place] = value + 1;
  }

  assume(literal: number): void {
    this.assumptions.push(this.fileLiteral(literal));
  }

  project(): void {
    this.warnOnce("lparse's format has no #project statements, so they are left out");
  }

  heuristic(): void {
    this.warnOnce("lparse's format has no #heuristic statements, so they are left out");
  }

  edge(): void {
    throw new RegattaError('program', `lparse's format cannot express #edge statements; ${USE_ASPIF}`);
  }

  endStep(names: SymbolNames): void {
    if (this.hasEnded) throw new RegattaError('program', `lparse's format holds only one step; ${USE_ASPIF}`);
    this.hasEnded = true;
    const lines = this.lines;
    for (const [, terms] of [...this.costs].sort(([left], [right]) => left - right))
      this.writeMinimize(terms);
    const falseExternals = this.writeExternalRules();
    const named = this.nameAtoms();
    lines.line(LparseRule.End);
    const out = lines.drain();
    for (let index = 0; index < named.length; index += 2) {
      out.integer(named[index]);
      out.byte(SPACE);
      names.write(named[index + 1], out);
      out.byte(NEWLINE);
    }
    lines.line(0);
    const assumptions = this.assumptions.view();
    this.writeTable(
      'B+',
      assumptions.filter((literal) => literal > 0),
    );
    this.writeTable('B-', [FALSE_ATOM, ...assumptions.filter((literal) => literal < 0).map(Math.abs)]);
    if (falseExternals.length > 0) this.writeTable('E', falseExternals);
    lines.line(1);
    lines.drain().flush();
  }

  private fileAtom(atom: number): number {
    const shifted = atom + FALSE_ATOM;
    if (shifted > this.largestAtom) this.largestAtom = shifted;
    return shifted;
  }

  private fileLiteral(literal: number): number {
    return literal > 0 ? this.fileAtom(literal) : -this.fileAtom(-literal);
  }

  // In these three, `ALWAYS` comes out as the negation of the false atom.

  private addSizes({ data, length }: IntVector): void {
    let negatives = 0;
    for (let index = 0; index < length; index++) if (data[index] <= 0) negatives++;
    this.lines.add(length);
    this.lines.add(negatives);
  }

  private addAtoms({ data, length }: IntVector): void {
    const lines = this.lines;
    for (let index = 0; index < length; index++)
      if (data[index] <= 0) lines.add(this.fileAtom(-data[index] | 0));
    for (let index = 0; index < length; index++) if (data[index] > 0) lines.add(this.fileAtom(data[index]));
  }

  private addWeights({ data, length }: IntVector, weights: ArrayLike<number>): void {
    for (let index = 0; index < length; index++) if (data[index] <= 0) this.lines.add(weights[index]);
    for (let index = 0; index < length; index++) if (data[index] > 0) this.lines.add(weights[index]);
  }

  /** The format has no negative weights: they move to the opposite literal, and leave a constant behind. */
  private writeMinimize(terms: CostTerms): void {
    const literals = new IntVector();
    const weights = new FloatVector();
    let constant = 0;
    terms.literals.view().forEach((literal, index) => {
      const weight = terms.weights.data[index];
      if (literal === ALWAYS || weight < 0) constant += weight;
      if (literal === ALWAYS) return;
      literals.push(weight < 0 ? -literal : literal);
      weights.push(Math.abs(weight));
    });
    if (constant < 0)
      this.warnOnce("lparse's format has no negative weights, so costs are raised by a constant");
    if (constant > 0) {
      literals.push(ALWAYS);
      weights.push(constant);
    }
    for (const weight of weights.view()) this.range.check('the weight', weight);
    this.lines.add(LparseRule.Minimize);
    this.lines.add(0);
    this.addSizes(literals);
    this.addAtoms(literals);
    this.addWeights(literals, weights.data);
    this.lines.end();
  }

  /** Returns the atoms for the `E` table, which has no room for a value other than false. */
  private writeExternalRules(): Int32Array {
    const listed = new IntVector();
    const underivable = this.externals.length > 0 ? ++this.largestAtom : 0;
    this.externals.view().forEach((entry, atom) => {
      const value: ExternalValue = entry - 1;
      if (value === ExternalValue.False) {
        listed.push(atom);
        // clasp 3 leaves the table's atoms free unless a rule has them as its head; this one never fires.
        this.writeLink(atom, underivable);
      } else if (LPARSE_EXTERNAL_VALUES.includes(value)) {
        this.lines.line(LparseRule.External, atom, LPARSE_EXTERNAL_VALUES.indexOf(value));
      }
    });
    return listed.view();
  }

  /**
   * The symbol table pairs atoms with names one to one, so any other symbol gets an atom of its own, derived
   * from each of its conditions. Returns pairs of an atom and its symbol.
   */
  private nameAtoms(): Int32Array {
    const symbols = this.symbols.view();
    const conditions = this.conditions.data;
    const symbolIds = new Renumbering();
    const showCounts = new Int32Array(symbols.length + 1);
    const ids = symbols.map((symbol) => symbolIds.idOf(symbol + 1));
    for (let index = 0; index < ids.length; index++) showCounts[ids[index]]++;
    const atoms = new Int32Array(symbolIds.numbers.length);
    const isNamed = new Uint8Array(this.largestAtom + 1);
    const named = new IntVector(2 * atoms.length);
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index];
      const condition = conditions[index];
      const isOwn = condition > 0 && showCounts[id] === 1 && isNamed[condition] === 0;
      if (isOwn) isNamed[condition] = 1;
      if (atoms[id] === 0) {
        atoms[id] = isOwn ? condition : ++this.largestAtom;
        named.push(atoms[id]);
        named.push(symbols[index]);
      }
      if (!isOwn) this.writeLink(atoms[id], condition);
    }
    return named.view();
  }

  /** Writes `atom :- literal`. */
  private writeLink(atom: number, literal: number): void {
    const lines = this.lines;
    const isFact = literal === -FALSE_ATOM;
    lines.add(LparseRule.Basic);
    lines.add(atom);
    lines.add(isFact ? 0 : 1);
    lines.add(isFact || literal > 0 ? 0 : 1);
    if (!isFact) lines.add(Math.abs(literal));
    lines.end();
  }

  private writeTable(title: string, atoms: Iterable<number>): void {
    this.lines.drain().text(`${title}\n`);
    for (const atom of atoms) this.lines.line(atom);
    this.lines.line(0);
  }

  private warnOnce(problem: string): void {
    if (!this.warned.has(problem)) this.context.warn(`% warning: ${problem}; ${USE_ASPIF} to keep them`);
    this.warned.add(problem);
  }
}
