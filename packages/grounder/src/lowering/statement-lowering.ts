/** Lowers the statements that become core rules. */
import { ExternalValue } from '@regatta/ir';
import type * as Ast from '@regatta/parser';
import { type Atom, CONSTRAINT, type Expression, type Head, type Predicate, type Rule, Sign } from '../core';
import { combinations } from './combinations';
import { ElementLowering, fullCondition } from './element-lowering';
import type { LiteralLowering, Variant } from './literal-lowering';
import { Rejection } from './origins';
import { negationOf, RuleLowering } from './rule-lowering';

const EXTERNAL_VALUES = new Map([
  ['false', ExternalValue.False],
  ['true', ExternalValue.True],
  ['free', ExternalValue.Free],
  ['release', ExternalValue.Released],
]);

const NO_GLOBALS: ReadonlySet<string> = new Set();

export function lowerWeakConstraint(
  literals: LiteralLowering,
  { tuple, priority, body }: Ast.StatementOf<'weak'>,
): Rule[] {
  const zero = literals.terms.integer(0);
  const heads = mapped(literals.tuples(priority ? [...tuple, priority] : tuple), (terms) => ({
    kind: 'minimize',
    weight: terms[0],
    priority: terms[tuple.length] ?? zero,
    tuple: terms.slice(1, tuple.length),
  }));
  return rulesWith(literals, heads, body);
}

/** `ordinal` counts the program's optimisation statements from 1: in dialect 3 it is the default priority. */
export function lowerOptimize(
  literals: LiteralLowering,
  statement: Ast.StatementOf<'optimize'>,
  ordinal: number,
): Rule[] {
  const { draft, statement: origin } = literals.terms;
  const own = draft.dialect === 3 ? [draft.terms.integer(ordinal)] : [];
  const defaultPriority = own[0] ?? draft.terms.integer(0);
  const elements = new ElementLowering(literals, () => NO_GLOBALS);
  return statement.elements.flatMap((written) =>
    elements.lower([written], statement.collection, 'body', true).map((element) => {
      const [cost, ...rest] = element.tuple;
      literals.terms.literal = written;
      const weight = statement.maximize ? literals.terms.operation('negate', [cost], written) : cost;
      const priority = element.priority ?? defaultPriority;
      const head: Head = { kind: 'minimize', weight, priority, tuple: [...own, ...rest] };
      return { head, body: fullCondition(element), origin };
    }),
  );
}

/** Each instance of an element must hold, so its opposite is forbidden. */
export function lowerCompute(literals: LiteralLowering, { elements }: Ast.StatementOf<'compute'>): Rule[] {
  return elements.flatMap(({ literal, condition }) => {
    const [conjunction] = literals.conditions(condition);
    const opposite = negationOf(literal as Ast.Literal);
    const plain =
      opposite.kind === 'atom' && opposite.negations === 2
        ? { ...opposite, negations: 0 as const }
        : opposite;
    return literals.alternatives(plain).map((alternative) => ({
      head: CONSTRAINT,
      body: alternative.concat(conjunction),
      origin: literals.statement,
    }));
  });
}

/** Dialect 3's `#show` and `#hide` of a pattern. The atom itself binds the variables that the condition does not. */
export function lowerAtomVisibility(
  literals: LiteralLowering,
  statement: Ast.StatementOf<'atom-visibility'>,
): Rule[] {
  const { shown, atom, body } = statement;
  // A bare name is often meant as a whole predicate, and then deserves the warning about undefined ones.
  const role = shown && atom.args.length === 0 ? 'uses' : 'mentions';
  const heads = literals.atoms(atom, role).map(({ value, bindings }): Variant<Head> => ({
    value: { kind: 'visibility', atom: value, shown },
    bindings: [{ kind: 'atom', sign: Sign.Positive, ...value }, ...bindings],
  }));
  return rulesWith(literals, heads, body);
}

export function lowerShowTerm(
  literals: LiteralLowering,
  { term, body }: Ast.StatementOf<'show-term'>,
): Rule[] {
  const heads = mapped(literals.tuples([term]), ([shown]) => ({ kind: 'show', term: shown }));
  return rulesWith(literals, heads, body);
}

/** A value that is known only when grounding gives one rule for each thing it could be. */
export function lowerExternal(
  literals: LiteralLowering,
  { atom, body, value }: Ast.StatementOf<'external'>,
): Rule[] {
  const { draft, statement } = literals.terms;
  const symbol = (name: string) => draft.terms.constant(draft.terms.names.of(name));
  const values = value ? literals.tuples([value]) : [{ value: [symbol('false')], bindings: [] }];
  const heads = combinations([literals.atoms(atom, 'defines'), values], statement).flatMap(
    ([target, given]) => {
      const [left] = given.value;
      const possible = [...EXTERNAL_VALUES].filter(
        ([name]) => typeof left !== 'number' || left === symbol(name),
      );
      if (possible.length === 0) {
        const advice = 'The value of an #external is true, false, free or release.';
        throw new Rejection('unknown truth value', statement, [statement.of(value ?? atom).excerpt, advice]);
      }
      return possible.map(([name, truth]): Variant<Head> => {
        const tests =
          typeof left === 'number'
            ? []
            : [{ kind: 'comparison', comparator: '=', left, right: symbol(name) } as const];
        return {
          value: { kind: 'external', atom: target.value, value: truth },
          bindings: [...target.bindings, ...given.bindings, ...tests],
        };
      });
    },
  );
  return rulesWith(literals, heads, body);
}

export function lowerProject(literals: LiteralLowering, { atom, body }: Ast.StatementOf<'project'>): Rule[] {
  const heads = mapped(literals.atoms(atom, 'uses'), (projected) => ({ kind: 'project', atom: projected }));
  return rulesWith(literals, heads, body);
}

export function projectAll({ terms }: LiteralLowering, predicate: Predicate): Rule {
  const atom: Atom = {
    predicate,
    args: Array.from({ length: predicate.arity }, () => terms.freshVariable()),
  };
  return { head: { kind: 'project', atom }, body: [], origin: terms.statement };
}

export function lowerHeuristic(literals: LiteralLowering, statement: Ast.StatementOf<'heuristic'>): Rule[] {
  const { atom, bias, priority, modifier, body } = statement;
  const zero: Expression = literals.terms.integer(0);
  const settings = literals.tuples(priority ? [bias, modifier, priority] : [bias, modifier]);
  const heads = combinations([literals.atoms(atom, 'uses'), settings], literals.statement).map(
    ([target, { value, bindings }]): Variant<Head> => ({
      value: {
        kind: 'heuristic',
        atom: target.value,
        bias: value[0],
        modifier: value[1],
        priority: value[2] ?? zero,
      },
      bindings: [...target.bindings, ...bindings],
    }),
  );
  return rulesWith(literals, heads, body);
}

export function lowerEdge(literals: LiteralLowering, { arcs, body }: Ast.StatementOf<'edge'>): Rule[] {
  const ends = arcs.flatMap((arc) => literals.tuples(arc));
  return rulesWith(
    literals,
    mapped(ends, ([from, to]) => ({ kind: 'edge', from, to })),
    body,
  );
}

function mapped<Value>(variants: readonly Variant<Value>[], headOf: (value: Value) => Head): Variant<Head>[] {
  return variants.map(({ value, bindings }) => ({ value: headOf(value), bindings }));
}

function rulesWith(literals: LiteralLowering, heads: readonly Variant<Head>[], body: Ast.Body): Rule[] {
  const rules = new RuleLowering(literals, undefined, body).rulesWith(heads);
  // What follows the colon of a dialect 3 directive is a condition, and is held to the rules for those.
  if (literals.dialect === 3) literals.conditions(body as readonly Ast.Literal[]);
  return rules;
}
