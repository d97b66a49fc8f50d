import type { RunContext } from '@regatta/base';
import type { Atom } from '../core';
import type { WorkMeter } from '../join/work-meter';
import type { AtomBase } from '../store/atom-base';
import type { TermStore } from '../terms/term-store';
import { type Components, Graph } from './graph';
import { headAtoms, type NormalRule, visitDependencies } from './normal-rules';
import { Providers } from './providers';

/** How the atoms in one rule's body relate to the rule. */
export interface Recursion {
  /** Whether atoms like this one can still be derived after the rule has been taken up. */
  isIncomplete(atom: Atom): boolean;
  /** Whether atoms like this one can depend positively on the rule. */
  isLooping(atom: Atom): boolean;
}

export const NO_RECURSION: Recursion = { isIncomplete: () => false, isLooping: () => false };

export interface Component {
  /** Indexes into the schedule's rules, ascending. */
  readonly rules: number[];
  readonly isRecursive: boolean;
}

/** Orders rules so that each comes after those that it depends on, or in one component with them. */
export class Schedule {
  private readonly context: RunContext;
  private readonly providers: Providers;
  private readonly all: Components;
  private readonly positiveGraph = new Graph();
  private positive: Components | undefined = undefined;

  constructor(
    private readonly rules: readonly NormalRule[],
    { terms, atoms, meter }: { terms: TermStore; atoms: AtomBase; meter: WorkMeter },
  ) {
    const graph = new Graph(rules.length);
    this.context = meter.context;
    const addEdge = (from: number, to: number, isPositive = true): void => {
      graph.addEdge(from, to);
      if (isPositive) this.positiveGraph.addEdge(from, to);
      meter.spend(1);
    };
    const providers = (this.providers = new Providers(terms, atoms, rules.length, addEdge));

    rules.forEach((rule, node) => {
      for (const atom of headAtoms(rule)) providers.add(atom, node);
    });
    rules.forEach((rule, node) =>
      visitDependencies(rule, (atom, isPositive) => {
        for (const provider of providers.nodesFor(atom)) addEdge(node, provider, isPositive);
      }),
    );
    this.all = graph.components(this.context);
  }

  *components(): Iterable<Component> {
    const { isCyclic } = this.all;
    const { starts, items: members } = this.all.members;
    for (let component = 0; component < isCyclic.length; component++) {
      const rules: number[] = [];
      for (let place = starts[component]; place < starts[component + 1]; place++) {
        if (members[place] < this.rules.length) rules.push(members[place]);
      }
      if (rules.length > 1) rules.sort((left, right) => left - right);
      if (rules.length > 0) yield { rules, isRecursive: isCyclic[component] === 1 };
    }
  }

  recursionOf(rule: number): Recursion {
    return this.all.isCyclic[this.all.of[rule]] === 0 ? NO_RECURSION : this.recursionThrough(rule);
  }

  private recursionThrough(rule: number): Recursion {
    const reachesRule = (atom: Atom, { of }: Components) =>
      this.providers.nodesFor(atom).some((node) => of[node] === of[rule]);
    return {
      isIncomplete: (atom) => reachesRule(atom, this.all),
      isLooping: (atom) => reachesRule(atom, (this.positive ??= this.positiveGraph.components(this.context))),
    };
  }
}
