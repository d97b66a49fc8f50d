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

/** The heads over one relation. A program may have very many relations, so groups are made when needed. */
interface Heads {
  ground: HeadGroup | undefined;
  readonly patterns: { readonly columns: readonly Expression[]; readonly node: number }[];
  /** The patterns by their ground columns, once they are too many to compare. */
  patternGroups: Map<string, HeadGroup> | undefined;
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
    const columns = columnsOf(atom);
    if (isGround(atom)) this.addTo((heads.ground ??= this.newGroup([...columns.keys()])), columns, rule);
    else heads.patterns.push({ columns, node: rule });
  }

  /** Nodes from which edges lead to just these rules, or to more where there are very many. Add all heads first. */
  nodesFor(atom: Atom): number[] {
    const heads = this.heads.get(this.atoms.relationOf(atom.predicate));
    if (!heads) return [];
    const { ground, patterns } = heads;
    const columns = columnsOf(atom);
    const found: number[] = [];
    if (patterns.length > MOST_COMPARED) {
      heads.patternGroups ??= this.grouped(patterns);
      for (const group of heads.patternGroups.values()) this.findIn(group, columns, found);
    } else {
      for (const pattern of patterns)
        if (this.unifyAll(columns, pattern.columns, 0)) found.push(pattern.node);
    }
    if (ground) this.findIn(ground, columns, found);
    return found;
  }

  private grouped(patterns: Heads['patterns']): Map<string, HeadGroup> {
    const groups = new Map<string, HeadGroup>();
    for (const { columns, node } of patterns) {
      const groundColumns = [...columns.keys()].filter((column) => typeof columns[column] === 'number');
      const group = groups.get(groundColumns.join()) ?? this.newGroup(groundColumns);
      groups.set(groundColumns.join(), group);
      this.addTo(group, columns, node);
    }
    return groups;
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
    const { count } = nodes.table;
    if (loadKey(group, columns)) {
      const row = nodes.table.find();
      if (row !== NO_ROW) found.push(nodes.get(row));
    } else if (count > MOST_COMPARED) {
      found.push(anyNode);
    } else {
      for (let row = 0; row < count; row++)
        if (this.unifiesWithRow(group, row, columns)) found.push(nodes.get(row));
    }
  }

  private unifiesWithRow(group: HeadGroup, row: number, columns: readonly Expression[]): boolean {
    const { arity, cells } = group.nodes.table;
    return group.columns.every((column, place) => this.unify(columns[column], cells[row * arity + place], 0));
  }

  private headsOf(relation: Relation): Heads {
    let heads = this.heads.get(relation);
    if (!heads)
      this.heads.set(relation, (heads = { ground: undefined, patterns: [], patternGroups: undefined }));
    return heads;
  }

  private newGroup(columns: readonly number[]): HeadGroup {
    return { columns, nodes: new TupleMap(columns.length), anyNode: this.nodeCount++ };
  }

  private unifyAll(left: readonly Expression[], right: readonly Expression[], depth: number): boolean {
    if (left.length !== right.length) return false;
    for (let index = 0; index < left.length; index++)
      if (!this.unify(left[index], right[index], depth)) return false;
    return true;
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
