import { Ints, zeros } from '@regatta/base/assembly';
import { RuleKind } from '@regatta/ir/assembly';
import { nodeLiteral, Nodes } from './circuit/nodes';
import { RuleReader } from './rule-reader';

/**
 * Huge programs are mostly constraints, which settle little that a lane would not find as it loads them. So only
 * this many become gates; the others go from the rules straight to clauses.
 */
const MOST_CONSTRAINT_GATES = 200_000;

/** A first look at the rules, for the sizes of what they turn into. */
export class Census {
  /** By atom: in how many heads it is. */
  readonly supports: Ints = zeros<i32>(this.rules.atomCount + 1);
  /** Rules that have a head and two body literals or more. */
  bodies: i32 = 0;
  gateRules: i32 = 0;
  gateWords: i32 = 0;
  /** Of the constraints that do not become gates: the number of the first, and the words of their clauses. */
  firstBypass: i32 = this.rules.ruleCount;
  bypassWords: i32 = 0;
  private constraints: i32 = 0;

  /** Also tells `nodes` what facts and constraints of one literal say, wherever they stand. */
  constructor(
    private readonly rules: RuleReader,
    nodes: Nodes,
  ) {
    while (rules.next()) {
      this.countRule();
      if (rules.kind !== RuleKind.Disjunction || rules.bodyEnd !== rules.headStart + 1) continue;
      const literal = rules.literals[rules.headStart];
      nodes.makeTrue(nodeLiteral(rules.headSize > 0 ? literal : -literal));
    }
  }

  /** Of the present rule. */
  get isBypassed(): bool {
    return this.rules.number >= this.firstBypass && this.rules.isConstraint;
  }

  private countRule(): void {
    const rules = this.rules;
    const size = rules.bodyEnd - rules.headStart;
    if (rules.isConstraint && this.constraints++ === MOST_CONSTRAINT_GATES) this.firstBypass = rules.number;
    if (this.isBypassed) {
      this.bypassWords += size + 1;
      return;
    }
    this.gateRules++;
    this.gateWords += size + 2;
    if (rules.headSize > 0 && rules.bodyEnd > rules.bodyStart + 1) this.bodies++;
    for (let index = rules.headStart; index < rules.bodyStart; index++)
      this.supports[rules.literals[index]]++;
  }
}
