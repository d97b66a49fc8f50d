/**
 * Clark's completion: an atom is true exactly when some rule supports it. An atom's gate is added right after
 * its last rule, so a program in the order in which grounders write it is mostly simplified in this one pass.
 */
import { Bytes, Input, Ints, IntVector, uncleared, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, negate, negative, positive, RuleKind, TRUE_LITERAL } from '@regatta/ir/assembly';
import { OPEN } from '../src/presets';
import { Census } from './census';
import { Circuit } from './circuit/circuit';
import { Fixpoint } from './circuit/fixpoint';
import { Gates } from './circuit/gates';
import { nodeLiteral, Nodes } from './circuit/nodes';
import { BATCH_SIZE } from './limits';
import { Options } from './options';
import { RuleReader } from './rule-reader';
import { Shifting } from './shifting';

/** The circuit of the rules of a program, whose assumptions are made to hold for good. */
export class Completion {
  readonly rules: RuleReader = new RuleReader(this.program);
  private readonly nodes: Nodes = new Nodes(this.rules.atomCount);
  readonly census: Census = new Census(this.rules, this.nodes);
  readonly circuit: Circuit = new Circuit(
    this.nodes,
    new Gates(this.census.gateRules + this.rules.atomCount, this.census.gateWords),
    this.census.bodies,
    this.options,
  );
  /** By the number of a rule: the circuit's literal for its body, or false if it can support nothing. */
  readonly bodies: Ints = uncleared<i32>(this.rules.ruleCount);
  private readonly shifting: Shifting = new Shifting(this.circuit);
  private readonly isPreset: Bytes = zeros<u8>(this.rules.atomCount + 1);
  /** By atom: where its supports start in `failures`, and how many of them are still to come. */
  private readonly supportStarts: Ints = zeros<i32>(this.rules.atomCount + 2);
  private readonly pending: Ints = this.census.supports;
  /** For each support, the literal that says it fails, and whether it is a choice. */
  private failures: Ints = zeros<i32>(0);
  private isChoice: Bytes = zeros<u8>(0);
  /** By atom: one more than the last disjunction that had it in its head. */
  private readonly lastDisjunction: Ints = zeros<i32>(this.rules.atomCount + 1);
  private readonly body: IntVector = new IntVector();
  private readonly scratch: IntVector = new IntVector();
  private readonly alternatives: IntVector = new IntVector();

  constructor(
    private readonly program: Input,
    readonly options: Options,
  ) {
    const starts = this.supportStarts;
    const pending = this.pending;
    for (let atom = 0; atom < pending.length; atom++) starts[atom + 1] = starts[atom] + pending[atom];
    this.failures = uncleared<i32>(starts[pending.length]);
    this.isChoice = zeros<u8>(this.failures.length);
  }

  hasRules(atom: i32): bool {
    return this.supportStarts[atom + 1] > this.supportStarts[atom];
  }

  /** Makes an atom a constant from the outset, or `OPEN`. Of the other atoms, those without rules are false. */
  preset(atom: i32, literal: i32): void {
    this.isPreset[atom] = 1;
    if (literal !== OPEN) this.nodes.unite(positive(atom), literal);
  }

  /** After the presets. */
  applyDefaults(): void {
    const rules = this.rules;
    for (let atom = 1; atom <= rules.atomCount; atom++)
      if (!this.isPreset[atom] && !this.hasRules(atom)) this.nodes.makeTrue(negative(atom));
    const assumptions = this.program.ints('assumptions');
    for (let index = 0; index < assumptions.length; index++)
      this.nodes.makeTrue(nodeLiteral(assumptions[index]));
  }

  /** Adds a batch, and returns whether there may be more. */
  addRules(): bool {
    const rules = this.rules;
    for (let count = 0; count < BATCH_SIZE; count++) {
      if (!rules.next()) return false;
      this.bodies[rules.number] = this.census.isBypassed ? FALSE_LITERAL : this.addRule();
    }
    return true;
  }

  simplify(): void {
    new Fixpoint(this.circuit, this.options.equivalenceRounds).reach();
  }

  /** Returns the entry of `bodies`. */
  private addRule(): i32 {
    const rules = this.rules;
    const literals = rules.literals;
    const body = this.body;
    body.clear();
    for (let index = rules.bodyStart; index < rules.bodyEnd; index++) body.push(nodeLiteral(literals[index]));

    if (rules.kind === RuleKind.Disjunction) {
      if (rules.headSize === 0) return this.forbidBody();
      return rules.headSize === 1 ? this.addNormalRule(literals[rules.headStart]) : this.addDisjunction();
    }
    const literal =
      rules.kind === RuleKind.Weight
        ? this.circuit.sumReaches(body, rules.weights, rules.boundPlace)
        : this.circuit.conjunction(body);
    for (let index = rules.headStart; index < rules.bodyStart; index++)
      this.support(literals[index], literal, rules.kind === RuleKind.Choice);
    return literal;
  }

  private forbidBody(): i32 {
    this.circuit.equateConjunction(FALSE_LITERAL, this.body.data, 0, this.body.length);
    return FALSE_LITERAL;
  }

  private addNormalRule(atom: i32): i32 {
    const body = this.body;
    let literal: i32;
    if (this.nodes.find(positive(atom)) === FALSE_LITERAL || body.includes(negative(atom))) {
      literal = this.forbidBody();
    } else if (!this.options.supportedOnly && body.includes(positive(atom))) {
      literal = FALSE_LITERAL;
    } else if (
      this.options.equivalenceRounds > 0 &&
      this.supportStarts[atom + 1] - this.supportStarts[atom] === 1
    ) {
      this.circuit.equateConjunction(positive(atom), body.data, 0, body.length);
      return positive(atom);
    } else {
      literal = this.circuit.conjunction(body);
    }
    this.support(atom, literal, false);
    return literal;
  }

  private addDisjunction(): i32 {
    const rules = this.rules;
    const alternatives = this.alternatives;
    const literal = this.circuit.conjunction(this.body);
    alternatives.clear();
    for (let index = rules.headStart; index < rules.bodyStart; index++) {
      const atom = rules.literals[index];
      if (this.lastDisjunction[atom] === rules.number + 1) this.support(atom, FALSE_LITERAL, false);
      else alternatives.push(negative(atom));
      this.lastDisjunction[atom] = rules.number + 1;
    }
    const supports = this.shifting.supportsOf(literal, alternatives);
    for (let index = 0; index < alternatives.length; index++)
      this.support(alternatives.data[index] >> 1, supports[index], false);
    return literal;
  }

  private support(atom: i32, literal: i32, isChoice: bool): void {
    const place = this.supportStarts[atom + 1] - this.pending[atom];
    this.failures[place] = negate(literal);
    if (!isChoice && literal === TRUE_LITERAL) this.nodes.makeTrue(positive(atom));
    if (isChoice && literal !== FALSE_LITERAL) this.isChoice[place] = 1;
    if (--this.pending[atom] === 0) this.define(atom);
  }

  private define(atom: i32): void {
    const circuit = this.circuit;
    const failures = this.failures;
    const scratch = this.scratch;
    const start = this.supportStarts[atom];
    const end = this.supportStarts[atom + 1];
    let hasChoice = false;
    for (let place = start; place < end; place++) if (this.isChoice[place]) hasChoice = true;
    if (!hasChoice) return circuit.equateConjunction(negative(atom), failures, start, end);

    scratch.clear();
    scratch.push(positive(atom));
    scratch.append(failures, start, end);
    circuit.equateConjunction(FALSE_LITERAL, scratch.data, 0, scratch.length);
    scratch.data[0] = negative(atom);
    for (let place = start; place < end; place++) {
      if (this.isChoice[place] || failures[place] === TRUE_LITERAL) continue;
      scratch.data[1] = negate(failures[place]);
      circuit.equateConjunction(FALSE_LITERAL, scratch.data, 0, 2);
    }
  }
}
