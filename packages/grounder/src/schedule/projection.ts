/**
 * A variable that occurs once only asks whether some atom exists, yet multiplies the instances of its rule.
 * So `p(X,Unused)` in a join becomes an auxiliary `q(X)`, which a rule of its own derives from `p`.
 */
import type { AtomLiteral, CoreProgram, Expression, Literal, Predicate } from '../core';
import { isGround, isPositiveAtom, variable } from '../core/traversal';
import { allVariables, type NormalRule } from './normal-rules';

/** No program can spell a name that starts so. */
export const AUXILIARY_MARK = '#';
/** Deeper terms are kept whole. */
const DEEPEST_PATTERN = 4;

export function isAuxiliary({ name }: Predicate): boolean {
  return name.startsWith(AUXILIARY_MARK);
}

export class Projection {
  /** The auxiliary predicates, by the pattern that they are derived from. */
  private readonly predicates = new Map<string, Predicate>();

  constructor(private readonly program: CoreProgram) {}

  /** The rule without its unused variables, after the auxiliary rules that this takes and that are new. */
  apply(rule: NormalRule, mustStay?: (name: string) => boolean): NormalRule[] {
    if (rule.body.length < 2 || rule.body.filter(isGenerator).length < 2) return [rule];
    const counts = new Map<string, number>();
    for (const name of allVariables(rule)) counts.set(name, (counts.get(name) ?? 0) + 1);
    const rules: NormalRule[] = [];
    const body = rule.body.map((literal) => {
      if (!isPositiveAtom(literal)) return literal;
      const pattern = patternOf(literal, (name) => counts.get(name) === 1 && !mustStay?.(name));
      if (pattern.unusedCount === 0) return literal;
      const key = `${literal.predicate.id}${JSON.stringify(pattern.args)}`;
      let predicate = this.predicates.get(key);
      if (!predicate) {
        predicate = this.program.predicates.get(
          `${AUXILIARY_MARK}${this.predicates.size}`,
          pattern.kept.length,
        );
        this.predicates.set(key, predicate);
        const args = pattern.kept.map((_, index) => variable(`K${index}`));
        const source = { ...literal, args: pattern.args };
        rules.push({ head: { kind: 'atom', predicate, args }, body: [source], origin: rule.origin });
      }
      return { ...literal, predicate, args: pattern.kept };
    });
    return [...rules, { ...rule, body }];
  }
}

function isGenerator(literal: Literal): boolean {
  return literal.kind === 'atom' ? !isGround(literal) : literal.kind === 'interval';
}

/** An atom's arguments with numbered variables for the parts that are `kept` and for those that are unused. */
function patternOf(atom: AtomLiteral, isUnused: (name: string) => boolean) {
  const kept: Expression[] = [];
  let unusedCount = 0;
  const generalize = (expression: Expression, depth: number): Expression => {
    if (typeof expression === 'number') return expression;
    if (expression.kind === 'variable' && isUnused(expression.name)) return variable(`U${unusedCount++}`);
    if (expression.kind !== 'compound' || depth === DEEPEST_PATTERN)
      return variable(`K${kept.push(expression) - 1}`);
    const { kind, name, negated } = expression;
    return { kind, name, negated, args: expression.args.map((arg) => generalize(arg, depth + 1)) };
  };
  const args = atom.args.map((arg) => generalize(arg, 0));
  return { args, kept, unusedCount };
}
