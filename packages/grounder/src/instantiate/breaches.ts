/**
 * For explanations. Instead of forbidding its body, each instance of a constraint derives an atom from it, its
 * breach. Assuming that atom false puts the instance in force, and leaving it open takes the instance away.
 */
import { IntVector, writtenText, type Location } from '@regatta/base';
import { HeadKind } from '@regatta/ir';
import { CONSTRAINT, type CoreProgram, type Origin, type Predicate } from '../core';
import { positiveAtoms, variable } from '../core/traversal';
import { STEP } from '../lowering/term-lowering';
import { allVariables, BOUNDS, globalsOf, type NormalRule } from '../schedule/normal-rules';
import type { Term } from '../terms/term';
import { type TermValue, valueOfTerm } from '../terms/term-value';
import { TermWriter } from '../terms/term-writer';
import { derivationOf } from './derivations';
import type { Conclusion } from './rule-heads';
import type { Scope } from './scope';

export interface ConstraintInstance {
  readonly kind: 'constraint' | 'bound' | 'negation';
  readonly text: string;
  /** Absent for a clash of two facts that were given as data. */
  readonly location?: Location;
  readonly variables: readonly { readonly name: string; readonly text: string; readonly value: TermValue }[];
}

/** Instances that a reader could not tell apart, as those of `:- p(1..3).`, share a breach. */
interface Family {
  readonly kind: ConstraintInstance['kind'];
  readonly origin: Origin;
  readonly names: readonly string[];
  /** For the constraint that keeps them apart: a predicate and its classical negation. */
  readonly opposites?: readonly Predicate[];
  readonly atomsByValues: Map<string, number>;
}

/** The head of the constraints that keep atoms apart from their classical negations. */
export const CONSISTENCY = { ...CONSTRAINT };

export function isConstraint({ head }: NormalRule): boolean {
  return head.kind === 'disjunction' && head.disjuncts.length === 0;
}

/** Neither anonymous nor made by lowering. */
export function isWritten(name: string): boolean {
  return /^_*[A-Z]/.test(name);
}

export class Breaches {
  private readonly families = new Map<Origin, Map<string, Family>>();
  private readonly instances = new Map<number, { family: Family; values: Term[] }>();
  private readonly writer: TermWriter;

  constructor(private readonly program: CoreProgram) {
    this.writer = new TermWriter(program.terms, program.dialect);
  }

  /** In the order of their constraints in the program. */
  atoms(): number[] {
    const origins = new Set(this.program.parts.flatMap(({ rules }) => rules.map(({ origin }) => origin)));
    return [...new Set([...origins, ...this.families.keys()])]
      .flatMap((origin) => [...(this.families.get(origin)?.values() ?? [])])
      .flatMap(({ atomsByValues }) => [...atomsByValues.values()]);
  }

  instanceOf(atom: number): ConstraintInstance {
    const instance = this.instances.get(atom);
    if (!instance) throw new Error(`atom ${atom} is no breach`);
    const { kind, origin, names, opposites } = instance.family;
    if (opposites) return this.clashOf(opposites, instance.values);
    const variables = instance.values.map((term, index) => ({
      name: names[index] === STEP.name ? 'step' : names[index],
      text: this.textOf(term),
      value: valueOfTerm(this.program.terms, term),
    }));
    return { kind, text: origin.wholeText ?? origin.text, location: origin.location, variables };
  }

  conclusionOf({ rule, workspace: { output } }: Scope): Conclusion {
    const family = this.familyOf(rule);
    const values = new Int32Array(family.names.length);
    const head = IntVector.from([0]);
    const accept = (body: IntVector): void => {
      const key = values.join();
      let atom = family.atomsByValues.get(key);
      if (atom === undefined) {
        family.atomsByValues.set(key, (atom = output.auxiliary()));
        this.instances.set(atom, { family, values: Array.from(values) });
      }
      head.data[0] = atom;
      output.rule(HeadKind.Disjunction, head, body);
    };
    return { outputs: family.names.map(variable), values, accept };
  }

  private textOf(term: Term): string {
    return writtenText((out) => this.writer.write(term, out));
  }

  private clashOf([positive, negative]: readonly Predicate[], values: readonly Term[]): ConstraintInstance {
    const args = values.length > 0 ? `(${values.map((term) => this.textOf(term)).join()})` : '';
    const text = `:- ${positive.name}${args}, -${positive.name}${args}.`;
    const origin =
      derivationOf(this.program, negative, values) ?? derivationOf(this.program, positive, values);
    return { kind: 'negation', text, location: origin?.location, variables: [] };
  }

  private familyOf(rule: NormalRule): Family {
    const { origin } = rule;
    const kind = rule.head === BOUNDS ? 'bound' : 'constraint';
    const names = [...(rule.globals ?? globalsOf(rule))].filter(isWritten);
    if (allVariables(rule).includes(STEP.name)) names.push(STEP.name);
    const opposites =
      rule.head === CONSISTENCY ? positiveAtoms(rule.body).map(({ predicate }) => predicate) : undefined;
    const ofOrigin = this.families.get(origin) ?? new Map<string, Family>();
    const family = ofOrigin.get(names.join()) ?? { kind, origin, names, opposites, atomsByValues: new Map() };
    this.families.set(origin, ofOrigin.set(names.join(), family));
    return family;
  }
}
