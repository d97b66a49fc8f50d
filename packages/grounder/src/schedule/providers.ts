import type { Atom, Expression } from '../core';
import { isGround } from '../core/traversal';
import { type AtomBase, columnsOf } from '../store/atom-base';
import type { Relation } from '../store/relation';
import { TupleMap, UNSET } from '../store/tuple-map';
import { NO_ROW } from '../store/tuple-table';
import { isSmall } from '../terms/term';
import { functionTag, type TermStore } from '../terms/term-store';

/** With more heads than this, comparing each with each body atom would take too long. */
const MOST_COMPARED = 48;
/** Deeper terms are taken to unify. */
const DEEPEST_COMPARISON = 6;

/** The heads over one relation that are ground in the same columns. */
interface HeadGroup {
  readonly columns: readonly number[];
  /** The node that stands for the heads with these terms in those columns. */
  readonly nodes: TupleMap;
  /** The node that stands for all of them. */
  readonly anyNode: number;
}

/** The heads over one relation. */
interface Heads {
  readonly ground: HeadGroup;
  /** The others, one by one and in groups by their ground columns. */
  readonly patterns: { readonly columns: readonly Expression[]; readonly node: number }[];
  readonly patternGroups: Map<string, HeadGroup>;
}

/** Finds the rules whose heads may unify with an atom, as nodes of the dependency graph. */
export class Providers {
  private readonly heads = new Map<Relation, Heads>();

  constructor(
    private readonly terms: TermStore,
    private readonly atoms: AtomBase,
    /** The rules have the nodes below this. */
    private nodeCount: number,
    private readonly addEdge: (from: number, to: number) => void,
  ) {}

  add(atom: Atom, rule: number): void {
    const heads = this.headsOf(this.atoms.relationOf(atom.predicate));
    if (isGround(atom)) return this.addTo(heads.ground, columnsOf(atom), rule);
    heads.patterns.push({ columns: atom.args, node: rule });
    const columns = [...atom.args.keys()].filter((column) => typeof atom.args[column] === 'number');
    const group = heads.patternGroups.get(columns.join()) ?? this.newGroup(columns);
    heads.patternGroups.set(columns.join(), group);
    this.addTo(group, atom.args, rule);
  }

  /** Nodes from which edges lead to just these rules, or to more where there are very many. */
  nodesFor(atom: Atom): number[] {
    const heads = this.heads.get(this.atoms.relationOf(atom.predicate));
    if (!heads) return [];
    const { ground, patterns, patternGroups } = heads;
    const columns = columnsOf(atom);
    const found: number[] = [];
    if (patterns.length > MOST_COMPARED) {
      for (const group of patternGroups.values()) this.findIn(group, columns, found);
    } else {
      for (const pattern of patterns)
        if (this.unifyAll(columns, pattern.columns, 0)) found.push(pattern.node);
    }
    this.findIn(ground, columns, found);
    return found;
  }

  private addTo(group: HeadGroup, columns: readonly Expression[], rule: number): void {
    const { nodes, anyNode } = group;
    loadKey(group, columns);
    const row = nodes.entry();
    if (nodes.get(row) === UNSET) this.addEdge(anyNode, nodes.set(row, this.nodeCount++));
    this.addEdge(nodes.get(row), rule);
  }

  private findIn(group: HeadGroup, columns: readonly Expression[], found: number[]): void {
    const { nodes, anyNode } = group;
    const { arity, cells, count } = nodes.table;
    if (loadKey(group, columns)) {
      const row = nodes.table.find();
      if (row !== NO_ROW) found.push(nodes.get(row));
    } else if (count > MOST_COMPARED) {
      found.push(anyNode);
    } else {
      for (let row = 0; row < count; row++) {
        const unifies = group.columns.every((column, place) =>
          this.unify(columns[column], cells[row * arity + place], 0),
        );
        if (unifies) found.push(nodes.get(row));
      }
    }
  }

  private headsOf(relation: Relation): Heads {
    let heads = this.heads.get(relation);
    if (!heads) {
      const ground = this.newGroup([...relation.table.key.keys()]);
      this.heads.set(relation, (heads = { ground, patterns: [], patternGroups: new Map() }));
    }
    return heads;
  }

  private newGroup(columns: readonly number[]): HeadGroup {
    return { columns, nodes: new TupleMap(columns.length), anyNode: this.nodeCount++ };
  }

  private unifyAll(left: readonly Expression[], right: readonly Expression[], depth: number): boolean {
    return left.length === right.length && left.every((arg, index) => this.unify(arg, right[index], depth));
  }

  /** Looks at function symbols alone: variables and arithmetic may be anything. */
  private unify(left: Expression, right: Expression, depth: number): boolean {
    if (typeof left === 'number')
      return typeof right === 'number' ? left === right : this.unify(right, left, depth);
    if (left.kind !== 'compound' || depth === DEEPEST_COMPARISON) return true;
    if (typeof right !== 'number') {
      if (right.kind !== 'compound') return true;
      return (
        left.name === right.name &&
        left.negated === right.negated &&
        this.unifyAll(left.args, right.args, depth + 1)
      );
    }
    if (isSmall(right) || this.terms.cells[right >> 1] !== functionTag(left.name, left.negated)) return false;
    const args = Array.from({ length: this.terms.arity(right) }, (_, index) => this.terms.arg(right, index));
    return this.unifyAll(left.args, args, depth + 1);
  }
}

/** Puts an atom's terms into the group's key, if it is ground in the group's columns. */
function loadKey({ columns, nodes }: HeadGroup, args: readonly Expression[]): boolean {
  for (let place = 0; place < columns.length; place++) {
    const term = args[columns[place]];
    if (typeof term !== 'number') return false;
    nodes.key[place] = term;
  }
  return true;
}
