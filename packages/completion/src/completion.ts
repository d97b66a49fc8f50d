/**
 * Clark's completion: an atom is true exactly when some rule supports it. An atom's gate is added right after
 * its last rule, so a program in the order in which grounders write it is mostly simplified in this one pass.
 */
import { IntVector, type RunContext } from '@regatta/base';
import {
  FALSE_LITERAL,
  RuleKind,
  TRUE_LITERAL,
  bodyEnd,
  bodyStart,
  boundPlace,
  headStart,
  negate,
  negative,
  nextRule,
  positive,
  ruleKind,
  type GroundProgram,
} from '@regatta/ir';
import { Circuit } from './circuit/circuit';
import { Fixpoint } from './circuit/fixpoint';
import { Gates } from './circuit/gates';
import { Nodes, nodeLiteral } from './circuit/nodes';
import type { TranslationOptions } from './options';
import { Shifting } from './shifting';

/** Neither `TRUE_LITERAL` nor `FALSE_LITERAL`. */
export const OPEN = -1;

/** The constant that an atom is from the outset, or `OPEN`. An open atom without rules is free. */
export type Presets = (atom: number, hasRules: boolean) => number;

export interface Completion {
  readonly program: GroundProgram;
  readonly circuit: Circuit;
  /** By the number of a rule: the circuit's literal for its body, or false if it can support nothing. */
  readonly bodies: Int32Array;
}

/** Completes the rules of `program`, and makes its assumptions hold for good. */
export function complete(
  program: GroundProgram,
  presets: Presets,
  options: TranslationOptions,
  context: RunContext,
): Completion {
  const completer = new Completer(program, options);
  completer.countSupports();
  completer.applyPresets(presets);
  const bodies = completer.addRules(context);
  new Fixpoint(completer.circuit, options.equivalenceRounds, context).reach();
  return { program, circuit: completer.circuit, bodies };
}

class Completer {
  readonly circuit: Circuit;
  private readonly nodes: Nodes;
  private readonly rules: Int32Array;
  private readonly shifting: Shifting;
  /** By atom: where its supports start in `failures`, and how many of them are still to come. */
  private readonly supportStarts: Int32Array;
  private readonly pending: Int32Array;
  /** For each support, the literal that says it fails, and whether it is a choice. */
  private failures = new Int32Array(0);
  private isChoice = new Uint8Array(0);
  /** By atom: one more than the last disjunction that had it in its head. */
  private readonly lastDisjunction: Int32Array;
  private readonly body = new IntVector();
  private readonly scratch = new IntVector();
  private readonly alternatives = new IntVector();

  constructor(
    private readonly program: GroundProgram,
    private readonly options: TranslationOptions,
  ) {
    const { atomCount, ruleCount, rules } = program;
    this.rules = rules.data;
    this.nodes = new Nodes(atomCount, ruleCount);
    this.circuit = new Circuit(this.nodes, new Gates(2 * ruleCount + atomCount, 2 * rules.length), options);
    this.shifting = new Shifting(this.circuit);
    this.supportStarts = new Int32Array(atomCount + 2);
    this.pending = new Int32Array(atomCount + 1);
    this.lastDisjunction = new Int32Array(atomCount + 1);
  }

  /** Also notes what facts and constraints of one literal say, wherever they stand. */
  countSupports(): void {
    const { rules, pending, supportStarts } = this;
    for (let rule = 0; rule < this.program.rules.length; rule = nextRule(rules, rule)) {
      const first = headStart(rule);
      const body = bodyStart(rules, rule);
      for (let index = first; index < body; index++) pending[rules[index]]++;
      if (ruleKind(rules, rule) !== RuleKind.Disjunction || bodyEnd(rules, rule) !== first + 1) continue;
      this.nodes.makeTrue(nodeLiteral(body > first ? rules[first] : -rules[first]));
    }
    for (let atom = 0; atom < pending.length; atom++)
      supportStarts[atom + 1] = supportStarts[atom] + pending[atom];
    this.failures = new Int32Array(supportStarts[pending.length]);
    this.isChoice = new Uint8Array(this.failures.length);
  }

  applyPresets(presets: Presets): void {
    for (let atom = 1; atom <= this.program.atomCount; atom++) {
      const preset = presets(atom, this.pending[atom] > 0);
      if (preset !== OPEN) this.nodes.unite(positive(atom), preset);
    }
    for (const literal of this.program.assumptions.view()) this.nodes.makeTrue(nodeLiteral(literal));
  }

  addRules(context: RunContext): Int32Array {
    const rules = this.rules;
    const bodies = new Int32Array(this.program.ruleCount);
    for (let number = 0, rule = 0; number < bodies.length; number++, rule = nextRule(rules, rule)) {
      if ((number & 0xfff) === 0) context.checkLimits();
      bodies[number] = this.addRule(rule);
    }
    return bodies;
  }

  /** Returns the entry of `bodies`. */
  private addRule(rule: number): number {
    const { rules, body } = this;
    const first = headStart(rule);
    const headEnd = bodyStart(rules, rule);
    body.clear();
    for (let index = headEnd, end = bodyEnd(rules, rule); index < end; index++)
      body.push(nodeLiteral(rules[index]));

    const kind = ruleKind(rules, rule);
    if (kind === RuleKind.Disjunction) {
      if (headEnd === first) return this.forbidBody();
      return headEnd === first + 1 ? this.addNormalRule(rules[first]) : this.addDisjunction(rule);
    }
    const literal =
      kind === RuleKind.Weight
        ? this.circuit.sumReaches(body, this.program.ruleWeights.data, boundPlace(rules, rule))
        : this.circuit.conjunction(body);
    for (let index = first; index < headEnd; index++)
      this.support(rules[index], literal, kind === RuleKind.Choice);
    return literal;
  }

  private forbidBody(): number {
    this.circuit.equateConjunction(FALSE_LITERAL, this.body.data, 0, this.body.length);
    return FALSE_LITERAL;
  }

  private addNormalRule(atom: number): number {
    const { body, options } = this;
    let literal: number;
    if (this.nodes.find(positive(atom)) === FALSE_LITERAL || this.bodyHas(negative(atom))) {
      literal = this.forbidBody();
    } else if (!options.supportedOnly && this.bodyHas(positive(atom))) {
      literal = FALSE_LITERAL;
    } else if (
      options.equivalenceRounds > 0 &&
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

  private bodyHas(literal: number): boolean {
    const { data, length } = this.body;
    for (let index = 0; index < length; index++) if (data[index] === literal) return true;
    return false;
  }

  private addDisjunction(rule: number): number {
    const { rules, alternatives, lastDisjunction } = this;
    const literal = this.circuit.conjunction(this.body);
    alternatives.clear();
    for (let index = headStart(rule); index < bodyStart(rules, rule); index++) {
      const atom = rules[index];
      if (lastDisjunction[atom] === rule + 1) this.support(atom, FALSE_LITERAL, false);
      else alternatives.push(negative(atom));
      lastDisjunction[atom] = rule + 1;
    }
    const supports = this.shifting.supportsOf(literal, alternatives);
    for (let index = 0; index < alternatives.length; index++) {
      this.support(alternatives.data[index] >> 1, supports[index], false);
    }
    return literal;
  }

  private support(atom: number, literal: number, isChoice: boolean): void {
    const place = this.supportStarts[atom + 1] - this.pending[atom];
    this.failures[place] = negate(literal);
    if (!isChoice && literal === TRUE_LITERAL) this.nodes.makeTrue(positive(atom));
    if (isChoice && literal !== FALSE_LITERAL) this.isChoice[place] = 1;
    if (--this.pending[atom] === 0) this.define(atom);
  }

  private define(atom: number): void {
    const { circuit, failures, isChoice, scratch } = this;
    const start = this.supportStarts[atom];
    const end = this.supportStarts[atom + 1];
    let hasChoice = false;
    for (let place = start; place < end; place++) if (isChoice[place] === 1) hasChoice = true;
    if (!hasChoice) return circuit.equateConjunction(negative(atom), failures, start, end);

    scratch.clear();
    scratch.push(positive(atom));
    scratch.append(failures, start, end);
    circuit.equateConjunction(FALSE_LITERAL, scratch.data, 0, scratch.length);
    scratch.data[0] = negative(atom);
    for (let place = start; place < end; place++) {
      if (isChoice[place] === 1 || failures[place] === TRUE_LITERAL) continue;
      scratch.data[1] = negate(failures[place]);
      circuit.equateConjunction(FALSE_LITERAL, scratch.data, 0, 2);
    }
  }
}
