/**
 * Shifting spends a variable on each head atom of each disjunctive rule. Rules with the same head therefore derive
 * a new atom instead, and one rule leads from that to the head: the head is then shifted once.
 */
import { IntVector, type RunContext } from '@regatta/base';
import { GroundProgram, HeadKind, RuleKind, bodyStart, headStart, nextRule, ruleKind } from '@regatta/ir';

/** The rules and assumptions of `program`, with no disjunction twice. New atoms follow the program's, which determine them. */
export function mergeSharedHeads(program: GroundProgram, context: RunContext): GroundProgram {
  if (program.disjuncts.length === 0) return program;
  const groups = new HeadGroups(program, context);
  if (groups.lastRules.length === 0) return program;

  const merged = new GroundProgram();
  merged.atomCount = program.atomCount;
  merged.rules.reserve(program.rules.length);
  const condition = IntVector.from([0]);
  let number = 0;
  program.replayRules({
    rule(kind, head, body) {
      if ((number & 0xfff) === 0) context.checkLimits();
      const group = groups.groupOf[number];
      condition.data[0] = program.atomCount + group;
      merged.rule(kind, group === 0 ? head : condition, body);
      if (group > 0 && groups.lastRules.data[group - 1] === number)
        merged.rule(HeadKind.Disjunction, head, condition);
      number++;
    },
    weightRule(head, bound, body, weights) {
      merged.weightRule(head, bound, body, weights);
      number++;
    },
  });
  for (const literal of program.assumptions.view()) merged.assume(literal);
  return merged;
}

/** Groups of two or more disjunctive rules that list the same head atoms in the same order, numbered from 1. */
class HeadGroups {
  /** By the number of a rule: its group, or 0. */
  readonly groupOf: Int32Array;
  /** For each group in turn: the number of its last rule. */
  readonly lastRules = new IntVector();
  private readonly rules: Int32Array;
  /** With open addressing, for the first rule of each head: its offset, and one more than its number. */
  private readonly offsets: Int32Array;
  private readonly numbers: Int32Array;

  constructor({ rules: { data: rules }, ruleCount, disjuncts }: GroundProgram, context: RunContext) {
    this.rules = rules;
    this.groupOf = new Int32Array(ruleCount);
    // A head has two disjuncts or more, so half of the slots stay free.
    this.offsets = new Int32Array(2 ** Math.ceil(Math.log2(Math.min(disjuncts.length, 2 * ruleCount))));
    this.numbers = new Int32Array(this.offsets.length);
    for (let number = 0, rule = 0; number < ruleCount; number++, rule = nextRule(rules, rule)) {
      if ((number & 0xfff) === 0) context.checkLimits();
      if (ruleKind(rules, rule) === RuleKind.Disjunction && bodyStart(rules, rule) > headStart(rule) + 1)
        this.add(rule, number);
    }
  }

  private add(rule: number, number: number): void {
    const { offsets, numbers, groupOf, lastRules } = this;
    const mask = offsets.length - 1;
    let slot = this.hashOf(rule) & mask;
    while (numbers[slot] !== 0 && !this.haveSameHead(offsets[slot], rule)) slot = (slot + 1) & mask;
    if (numbers[slot] === 0) {
      offsets[slot] = rule;
      numbers[slot] = number + 1;
      return;
    }
    const first = numbers[slot] - 1;
    if (groupOf[first] === 0) {
      lastRules.push(first);
      groupOf[first] = lastRules.length;
    }
    groupOf[number] = groupOf[first];
    lastRules.data[groupOf[first] - 1] = number;
  }

  private hashOf(rule: number): number {
    const { rules } = this;
    let hash = 0;
    for (let index = headStart(rule), end = bodyStart(rules, rule); index < end; index++) {
      hash = Math.imul(hash + rules[index], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  }

  private haveSameHead(rule: number, other: number): boolean {
    const { rules } = this;
    const end = bodyStart(rules, rule);
    if (end - rule !== bodyStart(rules, other) - other) return false;
    for (let index = headStart(rule); index < end; index++)
      if (rules[index] !== rules[index - rule + other]) return false;
    return true;
  }
}
