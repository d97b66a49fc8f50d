import { IntVector } from '@regatta/base';
import { ALWAYS, HEURISTIC_MODIFIERS } from '@regatta/ir';
import type { Atom, Expression, HeuristicHead, MinimizeHead } from '../core';
import { areTerms, isPlain } from '../core/traversal';
import { headAtoms } from '../schedule/normal-rules';
import { columnsOf } from '../store/atom-base';
import type { Relation } from '../store/relation';
import { EMPTY_NAME } from '../terms/term';
import { ConditionalConclusion } from './conditional-head';
import { AtomConclusion, type Conclusion, ConstraintConclusion, DisjunctionConclusion } from './rule-heads';
import type { Scope } from './scope';
import type { Workspace } from './workspace';

/** What the head of the scope's rule does with an instance. */
export function conclusionOf(scope: Scope): Conclusion {
  const { workspace, rule } = scope;
  const { head } = rule;
  switch (head.kind) {
    case 'atom':
      return new AtomConclusion(workspace, head, false);
    case 'choice':
      return new AtomConclusion(workspace, head.atom, true);
    case 'disjunction':
      if (head.disjuncts.length === 0)
        return workspace.breaches?.conclusionOf(scope) ?? new ConstraintConclusion(workspace);
      if (head.disjuncts.every(isPlain)) return new DisjunctionConclusion(workspace, headAtoms(rule));
      return new ConditionalConclusion(scope, head.disjuncts);
    case 'minimize':
      return minimize(workspace, head);
    case 'heuristic':
      return heuristic(workspace, head);
    case 'show':
      return onTerms([head.term], (values, body) =>
        workspace.output.showTerm(values[0], scope.formulas.and(body)),
      );
    case 'edge':
      return onTerms([head.from, head.to], (values, body) =>
        workspace.output.edge(values[0], values[1], body),
      );
    case 'visibility':
      return onAtom(workspace, head.atom, (relation) => workspace.visibility.set(relation, head.shown));
    case 'external':
      return onAtom(workspace, head.atom, (relation) => workspace.externals.declare(relation, head.value));
    case 'project':
      return onAtom(workspace, head.atom, (relation) => {
        const atom = workspace.atoms.literal(relation);
        workspace.output.project(IntVector.from(atom === ALWAYS ? [] : [atom]));
      });
  }
}

function onTerms(
  outputs: readonly Expression[],
  act: (values: Int32Array, body: IntVector) => void,
): Conclusion {
  const values = new Int32Array(outputs.length);
  return { outputs, values, accept: (body) => act(values, body) };
}

/** `act` finds the atom in the relation's key. */
function onAtom({ atoms }: Workspace, atom: Atom, act: (relation: Relation) => void): Conclusion {
  const relation = atoms.relationOf(atom.predicate);
  return { outputs: columnsOf(atom), values: relation.table.key, accept: () => act(relation) };
}

function minimize(workspace: Workspace, head: MinimizeHead): Conclusion {
  const { diagnostics, objective, program, slice, terms } = workspace;
  const { formulas } = workspace.output;
  const { key } = objective.costs.table;
  const tuple: Expression = areTerms(head.tuple)
    ? terms.compound(EMPTY_NAME, head.tuple)
    : { kind: 'compound', name: EMPTY_NAME, negated: false, args: head.tuple };
  const accept = (body: IntVector): void => {
    const weight = diagnostics.integerOf(key[0], 'weight');
    if (Number.isNaN(weight + diagnostics.integerOf(key[1], 'priority'))) return;
    const literal = formulas.and(body);
    const isFlipped = weight < 0 && program.semantics.costsAreNonNegative;
    objective.costs.add(isFlipped ? formulas.both(slice.guard, formulas.not(literal)) : literal);
  };
  return { outputs: [head.weight, head.priority, tuple], values: key, accept };
}

function heuristic({ atoms, diagnostics, output, terms }: Workspace, head: HeuristicHead): Conclusion {
  const relation = atoms.relationOf(head.atom.predicate);
  const modifiers = HEURISTIC_MODIFIERS.map((name) => terms.constant(terms.names.of(name)));
  return onTerms([head.bias, head.priority, head.modifier, ...columnsOf(head.atom)], (values, body) => {
    const bias = diagnostics.integerOf(values[0], 'bias');
    const priority = diagnostics.integerOf(values[1], 'priority');
    const modifier = modifiers.indexOf(values[2]);
    relation.table.setKey(values, 3);
    const atom = atoms.literal(relation);
    if (Number.isNaN(bias + priority) || atom === ALWAYS) return;
    if (modifier >= 0 && priority >= 0) return output.heuristic(atom, modifier, bias, priority, body);
    const problem =
      modifier < 0 ? `${diagnostics.text(values[2])} is no modifier` : 'the priority is negative';
    diagnostics.undefinedValue(
      problem,
      `Use one of ${HEURISTIC_MODIFIERS.join(', ')}, and a priority of 0 or more.`,
    );
  });
}
