/** Says of each unsafe variable why nothing binds it. */
import { type Expression, type Literal, Sign, signatureOf, type Variable } from '../core';
import { occurrencesIn, outerExpressions, variablesIn } from '../core/traversal';
import { citation, Rejection, type SourceOrigin } from './origins';
import type { SafetyCheck, Unsafety } from './safety';
import { allExpressions } from './scopes';
import { isAnonymous, type WrittenVariable } from './term-lowering';

const MOST_REPORTED = 5;

/** `remedy` replaces the usual advice, where the cause is known to lie elsewhere. */
export function unsafeError(
  statement: SourceOrigin,
  unsafety: Unsafety,
  check: SafetyCheck,
  remedy?: string,
): Rejection {
  const firstOccurrences = new Map<string, WrittenVariable>();
  const written = occurrencesIn(allExpressions(unsafety.scope)).filter(
    (variable): variable is WrittenVariable => 'start' in variable && unsafety.names.has(variable.name),
  );
  // A variable that only a #domain brought in was written elsewhere.
  const isHere = ({ start, end }: WrittenVariable) => start >= statement.start && end <= statement.end;
  for (const variable of written.sort((a, b) => Number(isHere(b)) - Number(isHere(a)) || a.start - b.start)) {
    if (!firstOccurrences.has(variable.name)) firstOccurrences.set(variable.name, variable);
  }
  const reported = [...firstOccurrences.values()].slice(0, MOST_REPORTED);
  const placeOf = (variable: WrittenVariable) => (isHere(variable) ? statement.of(variable) : statement);
  const details = reported.flatMap((variable) => {
    const place = placeOf(variable);
    const name = isAnonymous(variable) ? '_' : variable.name;
    return [
      citation(place, name),
      place.excerpt,
      `${name} is unbound: ${reasonFor(variable, unsafety, check)}.`,
      ...(!remedy && mayBeConstant(variable, written, unsafety) ? [constantHint(name)] : []),
    ];
  });
  const advice = unsafety.isLocal
    ? "Bind it by a positive atom in the condition after ':', or by one in the body of the rule."
    : 'Bind it by a positive atom in the body.';
  const notes = reported.map((variable) => placeOf(variable).gist('unsafe-variable'));
  const gist = { ...statement.gist('unsafe-statement'), notes };
  return new Rejection('unsafe variables', statement, [...details, remedy ?? advice], { gist });
}

/** It occurs once, and is either a whole word or stands in a fact. */
function mayBeConstant({ name }: Variable, occurrences: readonly Variable[], { scope }: Unsafety): boolean {
  if (!/^[A-Z]/.test(name) || occurrences.filter((other) => other.name === name).length > 1) return false;
  return /^.[a-z]{2}/.test(name) || scope.literals.every(({ kind }) => kind === 'interval');
}

function constantHint(name: string): string {
  const constant = /[a-z]/.test(name) ? name[0].toLowerCase() + name.slice(1) : name.toLowerCase();
  return `A capital letter starts a variable. If a constant is meant, write ${constant} or "${name}".`;
}

function reasonFor(variable: Variable, { scope, isLocal }: Unsafety, check: SafetyCheck): string {
  const mentions = (expressions: readonly Expression[]) => variablesIn(expressions).includes(variable.name);
  const places = new Set<string>();
  if (mentions(scope.terms)) places.add(isLocal ? 'in an element, outside its condition' : 'in the head');
  for (const literal of scope.literals) {
    if (mentions(outerExpressions(literal))) places.add(placeIn(literal, variable, check));
  }
  if (mentions(scope.inner.flatMap(allExpressions))) {
    places.add(
      isLocal ? "before the ':'" : 'in an aggregate or condition, which binds only its local variables',
    );
  }
  return `it occurs only ${[...places].join(', and ')}`;
}

function placeIn(literal: Literal, { name }: Variable, check: SafetyCheck): string {
  const circular = 'whose other side is not bound first';
  switch (literal.kind) {
    case 'atom':
      if (literal.sign !== Sign.Positive) return "under 'not', which binds nothing";
      if (check.externalPredicates.has(literal.predicate)) {
        return `in ${signatureOf(literal.predicate)}, which is #external and so has no known atoms`;
      }
      return check.dialect === 3
        ? 'inside arithmetic, which binds nothing in dialect 3'
        : 'inside arithmetic that cannot be solved for it';
    case 'comparison': {
      if (check.dialect === 3 && !('assigns' in literal)) return 'in a comparison, which only tests values';
      if (literal.comparator !== '=') return 'in a comparison that does not keep it between two integers';
      const patterns = check.dialect === 3 ? [literal.left] : [literal.left, literal.right];
      if (check.boundBy(patterns).includes(name)) return `in an assignment ${circular}`;
      return check.dialect === 3 && !variablesIn(patterns).includes(name)
        ? 'on the right of an assignment, which binds its left side'
        : 'inside arithmetic that cannot be solved for it';
    }
    case 'interval':
    case 'call':
      if (variablesIn([literal.target]).includes(name)) return `in an assignment ${circular}`;
      return literal.kind === 'call' ? `as an argument of @${literal.name}` : 'as a bound of an interval';
    default:
      if (literal.kind === 'aggregate' && literal.function === 'avg')
        return 'as a bound of #avg, which assigns nothing';
      return 'as a bound of an aggregate that does not assign to it, or cannot be evaluated first';
  }
}
