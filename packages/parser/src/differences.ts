/** Finds the statements that both dialects parse but understand differently. */
import type {
  Aggregate,
  BodyLiteral,
  ConditionalLiteral,
  Element,
  Head,
  Literal,
  Statement,
  Term,
} from './ast';
import { isBarePool, isSplit, termsOf, walkTerm } from './term-walks';

const POOL_IN_BODY =
  'a pool in a body or condition asks for all of its members in dialect 3, for one in dialect 5';
const POOL_OF_ARGUMENTS = "';' separates single terms in dialect 3, whole argument lists in dialect 5";
const POOL_AFTER_TERM = "';' makes a pool in dialect 3, but ends the literal in dialect 5";
const COMMA_AFTER_CONDITION = "',' ends a condition in dialect 3, but continues it in dialect 5";
const COUNTED = 'the elements are literals in dialect 3, but tuples of terms in dialect 5';
const SEVERAL_BEFORE_CONDITION =
  "a pool or interval before ':' is expanded before the condition in dialect 3, within it in dialect 5";

/** How dialect 5 would understand this dialect 3 statement differently, if it parses there at all. */
export function differenceIn(statement: Statement): string | undefined {
  switch (statement.kind) {
    case 'rule':
      return (statement.head && inHead(statement.head)) ?? inBody(statement.body);
    case 'optimize':
      return statement.elements.length > 0 ? COUNTED : undefined;
    case 'external':
      return inTerm(statement.atom) ?? inBody(statement.body);
    case 'const':
      return inTerm(statement.value);
    default:
      return undefined;
  }
}

function first<Item>(items: readonly Item[], find: (item: Item, isLast: boolean) => string | undefined) {
  for (let index = 0; index < items.length; index++) {
    const difference = find(items[index], index === items.length - 1);
    if (difference) return difference;
  }
  return undefined;
}

function inHead(head: Head): string | undefined {
  if (head.kind === 'aggregate') return inAggregate(head);
  if (head.kind !== 'disjunction') return inLiteral(head);
  return first(head.elements, (element) =>
    element.condition.length > 0 ? inConditional(element) : inLiteral(element.literal),
  );
}

function inConditional({ literal, condition }: ConditionalLiteral): string | undefined {
  return contains(literal, 'pool') || contains(literal, 'interval')
    ? SEVERAL_BEFORE_CONDITION
    : inBody(condition);
}

function inBody(body: readonly BodyLiteral[]): string | undefined {
  return first(body, (literal, isLast) => {
    if (literal.kind === 'conditional') return isLast ? inConditional(literal) : COMMA_AFTER_CONDITION;
    const difference = literal.kind === 'aggregate' ? inAggregate(literal) : inLiteral(literal);
    return difference ?? (contains(literal, 'pool') ? POOL_IN_BODY : undefined);
  });
}

function inAggregate({ named, elements, guards }: Aggregate): string | undefined {
  if (named && elements.length > 0) return COUNTED;
  if (guards.some(({ term }) => isBarePool(term))) return POOL_AFTER_TERM;
  return first(elements, ({ literal, condition }: Element, isLast) => {
    if (condition.length > 0 && !isLast) return COMMA_AFTER_CONDITION;
    return (literal && inLiteral(literal)) ?? inBody(condition);
  });
}

function inLiteral(literal: Literal): string | undefined {
  return first(termsOf(literal), (term) => (isBarePool(term) ? POOL_AFTER_TERM : inTerm(term)));
}

function inTerm(root: Term): string | undefined {
  let differs = false;
  walkTerm(root, (term) => {
    differs ||= isSplit(term);
    // Only ';;' makes a pool of arguments in dialect 3.
    differs ||= term.kind === 'pool' && term.style === 'arguments';
  });
  return differs ? POOL_OF_ARGUMENTS : undefined;
}

/** Of an aggregate, it looks at the guards alone. */
function contains(literal: Literal | Aggregate, kind: Term['kind']): boolean {
  let found = false;
  for (const root of termsOf(literal)) walkTerm(root, (term) => void (found ||= term.kind === kind));
  return found;
}
