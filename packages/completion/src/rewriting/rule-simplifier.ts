import { FloatVector, IntVector } from '@regatta/base';
import {
  FALSE_LITERAL,
  HeadKind,
  TRUE_LITERAL,
  negate,
  type GroundProgram,
  type GroundSink,
} from '@regatta/ir';
import type { Findings } from '../completer';

/** Rewrites rules with the atoms that are constant in the completion, and states those constants in the program. */
export class RuleSimplifier {
  private readonly isFact: Uint8Array;
  private readonly head = new IntVector();
  private readonly body = new IntVector();
  private readonly weights = new FloatVector();

  constructor(
    private readonly program: GroundProgram,
    private readonly findings: Findings,
    private readonly supportedOnly: boolean,
    private readonly sink: GroundSink,
  ) {
    this.isFact = new Uint8Array(program.atomCount + 1);
  }

  /** `freeAtoms` are the external ones that may be true. */
  writeRules(freeAtoms: IntVector): void {
    const { program } = this;
    const noBody = new IntVector();
    const noteFact = (atom: number) => {
      if (this.valueOf(atom) !== FALSE_LITERAL) this.isFact[atom] = 1;
    };
    const findFact = (kind: HeadKind, head: IntVector, body: IntVector) => {
      if (!this.reduceBody(body) || this.body.length > 0) return;
      if (kind === HeadKind.Disjunction && head.length === 1) noteFact(head.data[0]);
      if (kind === HeadKind.Choice)
        head
          .view()
          .filter((atom) => this.valueOf(atom) === TRUE_LITERAL)
          .forEach(noteFact);
    };
    findFact(HeadKind.Choice, freeAtoms, noBody);
    program.replayRules({
      rule: findFact,
      weightRule: (head, bound, body, weights) => {
        if (this.reduceSum(bound, body, weights) <= 0) noteFact(head);
      },
    });

    for (let atom = 1; atom <= program.atomCount; atom++) {
      if (this.isFact[atom] === 1) this.sink.rule(HeadKind.Disjunction, IntVector.from([atom]), noBody);
      else if (this.valueOf(atom) === TRUE_LITERAL)
        this.sink.rule(HeadKind.Disjunction, noBody, IntVector.from([-atom]));
    }
    this.rule(HeadKind.Choice, freeAtoms, noBody);
    program.replayRules(this);
  }

  rule(kind: HeadKind, head: IntVector, body: IntVector): void {
    const needsItself =
      kind === HeadKind.Disjunction && head.length === 1 && body.view().includes(head.data[0]);
    if ((needsItself && !this.supportedOnly) || !this.reduceBody(body)) return;
    this.head.clear();
    for (const atom of head.view()) {
      if (this.isFact[atom] === 1 && kind === HeadKind.Disjunction) return;
      if (this.isFact[atom] === 0 && this.valueOf(atom) !== FALSE_LITERAL) this.head.push(atom);
    }
    if (kind === HeadKind.Disjunction || this.head.length > 0) this.sink.rule(kind, this.head, this.body);
  }

  weightRule(head: number, bound: number, body: IntVector, weights: ArrayLike<number>): void {
    const missing = this.reduceSum(bound, body, weights);
    if (this.isFact[head] === 1 || this.weights.view().reduce((sum, weight) => sum + weight, 0) < missing)
      return;
    this.sink.weightRule(head, Math.max(missing, 0), this.body, this.weights.view());
    if (this.valueOf(head) === FALSE_LITERAL)
      this.sink.rule(HeadKind.Disjunction, new IntVector(), IntVector.from([head]));
  }

  /** Leaves what is open of a body in `this.body`, unless it is false. */
  private reduceBody(body: IntVector): boolean {
    this.body.clear();
    for (const literal of body.view()) {
      if (this.valueOf(literal) === FALSE_LITERAL) return false;
      if (!this.isGiven(literal)) this.body.push(literal);
    }
    return true;
  }

  /** Leaves the open terms in `this.body` and `this.weights`, and returns what they must weigh. */
  private reduceSum(bound: number, body: IntVector, weights: ArrayLike<number>): number {
    this.body.clear();
    this.weights.clear();
    body.view().forEach((literal, index) => {
      if (this.isGiven(literal)) {
        bound -= weights[index];
      } else if (this.valueOf(literal) !== FALSE_LITERAL) {
        this.body.push(literal);
        this.weights.push(weights[index]);
      }
    });
    return bound;
  }

  /** A true atom on a loop is not given: the rules that use it may be what it rests on. */
  private isGiven(literal: number): boolean {
    const isOnLoop = literal > 0 && this.findings.isOnLoop[literal] === 1;
    return !isOnLoop && this.valueOf(literal) === TRUE_LITERAL;
  }

  private valueOf(programLiteral: number): number {
    const value = this.findings.values[Math.abs(programLiteral)];
    return programLiteral < 0 ? negate(value) : value;
  }
}
