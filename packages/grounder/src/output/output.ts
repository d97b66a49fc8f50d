import type { IntVector } from '@regatta/base';
import type { GroundSink, NativeRange } from '@regatta/ir';
import type { CoreProgram } from '../core';
import { Formulas } from '../formulas/formulas';
import type { AtomBase } from '../store/atom-base';
import type { Relation } from '../store/relation';
import type { Term } from '../terms/term';
import type { Visibility } from './visibility';

export interface OutputContext {
  readonly program: CoreProgram;
  readonly atoms: AtomBase;
  readonly visibility: Visibility;
  /** For an output that is written here; a sink judges its own numbers. */
  readonly range: NativeRange;
}

/** Where ground statements go. Unlike a `GroundSink`, it hears of facts, terms and whole formulas. */
export interface Output extends Pick<GroundSink, 'rule' | 'minimize' | 'external' | 'project' | 'heuristic'> {
  readonly formulas: Formulas;
  /** A new atom, for rules that the caller writes. */
  auxiliary(): number;
  /** A fact that has no program atom. */
  fact(relation: Relation, row: number): void;
  showTerm(term: Term, condition: number): void;
  edge(from: Term, to: Term, condition: IntVector): void;
  /** Brackets the rules of a component whose formulas may be looping. */
  setLooping(isLooping: boolean): void;
  /** Shows the step's atoms and ends it. */
  endStep(): void;
}

/** Stands for anything that is neither known to be true nor known to be false. */
export const OPEN = 1;

/** Writes nothing. Its formulas only tell `ALWAYS` and `NEVER` from the rest. */
export function silentOutput(): Output {
  const open = () => OPEN;
  const ignore = () => {};
  return {
    formulas: new Formulas({ junction: open, implication: open, sumBetween: open, sumOtherThan: open }),
    auxiliary: open,
    rule: ignore,
    minimize: ignore,
    external: ignore,
    project: ignore,
    heuristic: ignore,
    fact: ignore,
    showTerm: ignore,
    edge: ignore,
    setLooping: ignore,
    endStep: ignore,
  };
}
