/**
 * Dialect 3 evaluates conditions while grounding, so their predicates must be domain predicates: those that
 * rest on no choice, disjunction or `#external` atom, and on no cycle through negation or through a condition.
 */
import { IntVector, type RunContext } from '@regatta/base';
import { groupByKey, type Lists, NO_COMPONENT, stronglyConnectedComponents } from '@regatta/ir';
import { type CoreProgram, type Literal, type Predicate, type Rule, Sign, signatureOf } from '../core';
import { positiveAtoms } from '../core/traversal';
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

/** A predicate that a rule defines, and one that the rule asks about. */
type Arc = readonly [Predicate, Predicate];

export class StratificationCheck {
  private readonly uses: StatementUse[] = [];
  private readonly conditionArcs: Arc[] = [];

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

/** By predicate id. */
function opennessIn(
  program: CoreProgram,
  conditionArcs: readonly Arc[],
  context: RunContext,
): (Openness | undefined)[] {
  const rules = program.parts.flatMap((part) => part.rules);
  const count = program.predicates.all.length;
  const { dependents, negativeArcs } = dependenciesOf(rules, count);
  const cycles = cyclesThrough([...conditionArcs, ...negativeArcs], dependents, context);

  const openness = new Array<Openness | undefined>(count).fill(undefined);
  const open: number[] = [];
  const markOpen = (id: number, why: Openness | undefined) => {
    if (openness[id]) return;
    openness[id] = why;
    open.push(id);
  };
  for (const why of [...rules.flatMap(guessesOf), ...cycles]) markOpen(why.culprit.id, why);
  const { starts, items } = dependents;
  for (const id of open) {
    for (const dependent of items.subarray(starts[id], starts[id + 1])) markOpen(dependent, openness[id]);
  }
  return openness;
}

/** For each predicate, those that normal rules derive from it. */
function dependenciesOf(rules: readonly Rule[], count: number): { dependents: Lists; negativeArcs: Arc[] } {
  const [premises, conclusions] = [new IntVector(), new IntVector()];
  const negativeArcs: Arc[] = [];
  for (const { head, body } of rules) {
    if (head.kind !== 'atom') continue;
    for (const literal of body) {
      forEachAtom(literal, false, (predicate, isNegative) => {
        premises.push(predicate.id);
        conclusions.push(head.predicate.id);
        if (isNegative) negativeArcs.push([head.predicate, predicate]);
      });
    }
  }
  return { dependents: groupByKey(count, premises.view(), conclusions.view()), negativeArcs };
}

function cyclesThrough(arcs: readonly Arc[], dependents: Lists, context: RunContext): Openness[] {
  const { componentOf } = stronglyConnectedComponents(dependents, context);
  const isOnCycle = ([{ id: from }, { id: to }]: Arc) =>
    from === to || (componentOf[from] !== NO_COMPONENT && componentOf[from] === componentOf[to]);
  return arcs
    .filter(isOnCycle)
    .map(([culprit]) => ({ culprit, is: "depends on itself through 'not' or a condition" }));
}

function guessesOf({ head }: Rule): Openness[] {
  if (head.kind === 'external') return [{ culprit: head.atom.predicate, is: 'is external' }];
  if (head.kind === 'aggregate') return guessesIn(head.elements, 'a choice');
  if (head.kind !== 'disjunction') return [];
  return guessesIn(
    head.disjuncts.flatMap(({ conjuncts }) => conjuncts),
    'a disjunction',
  );
}

function guessesIn(elements: readonly { literal: Literal }[], head: string): Openness[] {
  const atoms = positiveAtoms(elements.map(({ literal }) => literal));
  return atoms.map(({ predicate }) => ({ culprit: predicate, is: `is in the head of ${head}` }));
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
