/**
 * Dialect 3 evaluates conditions while grounding, so their predicates must be domain predicates: those that
 * rest on no choice, disjunction or `#external` atom, and on no cycle through negation or through a condition.
 */
import { IntVector, type RunContext } from '@regatta/base';
import { groupByKey, NO_COMPONENT, stronglyConnectedComponents } from '@regatta/ir';
import {
  type CoreProgram,
  type Head,
  type Literal,
  type Predicate,
  type Rule,
  Sign,
  signatureOf,
} from '../core';
import { isPositiveAtom } from '../core/traversal';
import type { ConditionUse } from './literal-lowering';
import { citation, Rejection, type SourceOrigin } from './origins';

interface StatementUse extends ConditionUse {
  readonly statement: SourceOrigin;
}

/** Why a predicate is not known at grounding time: `culprit`, which it rests on, `is` something. */
interface Openness {
  readonly culprit: Predicate;
  readonly is: string;
}

export class StratificationCheck {
  private readonly uses: StatementUse[] = [];
  /** Pairs of a predicate that a rule defines and one in that rule's conditions. */
  private readonly conditionArcs: [Predicate, Predicate][] = [];

  noteConditions(statement: SourceOrigin, rules: readonly Rule[], uses: readonly ConditionUse[]): void {
    for (const use of uses) this.uses.push({ ...use, statement });
    for (const { head } of uses.length > 0 ? rules : []) {
      if (head.kind === 'atom')
        for (const { predicate } of uses) this.conditionArcs.push([head.predicate, predicate]);
    }
  }

  check(program: CoreProgram, context: RunContext): void {
    if (this.uses.length === 0) return;
    const openness = opennessIn(program, this.conditionArcs, context);
    const use = this.uses.find(({ predicate }) => openness[predicate.id]);
    if (!use) return;
    const { culprit, is } = openness[use.predicate.id] as Openness;
    const name = signatureOf(use.predicate);
    const place = use.statement.of(use.place);
    throw new Rejection('unstratified predicate', use.statement, [
      citation(place, name),
      place.excerpt,
      `A condition must be known when grounding, but ${name} ${culprit === use.predicate ? '' : `rests on ${signatureOf(culprit)}, which `}${is}.`,
      'Use a predicate that follows from facts alone, or write the program in dialect 5, whose conditions may be open.',
    ]);
  }
}

function opennessIn(
  program: CoreProgram,
  conditionArcs: readonly [Predicate, Predicate][],
  context: RunContext,
): (Openness | undefined)[] {
  const { all } = program.predicates;
  const openness = new Array<Openness | undefined>(all.length).fill(undefined);
  const [premises, conclusions] = [new IntVector(), new IntVector()];
  const strictArcs = [...conditionArcs];
  const open: number[] = [];
  const markOpen = (id: number, why: Openness) => {
    if (openness[id]) return;
    openness[id] = why;
    open.push(id);
  };

  for (const { head, body } of program.parts.flatMap(({ rules }) => rules)) {
    const is =
      head.kind === 'external'
        ? 'is external'
        : `is in the head of ${head.kind === 'aggregate' ? 'a choice' : 'a disjunction'}`;
    for (const culprit of guessedBy(head)) markOpen(culprit.id, { culprit, is });
    if (head.kind !== 'atom') continue;
    for (const literal of body) {
      forEachAtom(literal, false, (predicate, isNegative) => {
        premises.push(predicate.id);
        conclusions.push(head.predicate.id);
        if (isNegative) strictArcs.push([head.predicate, predicate]);
      });
    }
  }
  const dependents = groupByKey(all.length, premises.view(), conclusions.view());
  const { componentOf } = stronglyConnectedComponents(dependents, context);
  for (const [culprit, { id }] of strictArcs) {
    const is = "depends on itself through 'not' or a condition";
    const isCyclic =
      id === culprit.id || (componentOf[id] !== NO_COMPONENT && componentOf[id] === componentOf[culprit.id]);
    if (isCyclic) markOpen(culprit.id, { culprit, is });
  }
  const { starts, items } = dependents;
  for (const id of open) {
    for (const dependent of items.subarray(starts[id], starts[id + 1]))
      markOpen(dependent, openness[id] as Openness);
  }
  return openness;
}

function guessedBy(head: Head): Predicate[] {
  if (head.kind === 'external') return [head.atom.predicate];
  const elements =
    head.kind === 'aggregate'
      ? head.elements
      : head.kind === 'disjunction'
        ? head.disjuncts.flatMap(({ conjuncts }) => conjuncts)
        : [];
  return elements.flatMap(({ literal }) => (isPositiveAtom(literal) ? [literal.predicate] : []));
}

function forEachAtom(
  literal: Literal,
  isNegative: boolean,
  visit: (predicate: Predicate, isNegative: boolean) => void,
): void {
  if (literal.kind === 'atom') visit(literal.predicate, isNegative || literal.sign !== Sign.Positive);
  else if (literal.kind === 'conditional') {
    for (const inner of literal.alternatives.flat().concat(literal.condition))
      forEachAtom(inner, isNegative, visit);
  } else if (literal.kind === 'aggregate') {
    for (const inner of literal.elements.flatMap(({ condition }) => condition))
      forEachAtom(inner, literal.sign !== Sign.Positive, visit);
  }
}
