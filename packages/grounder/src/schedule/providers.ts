import type { Atom, Expression } from '../core';
import { isGround } from '../core/traversal';
import { type AtomBase, columnsOf } from '../store/atom-base';
import type { Relation } from '../store/relation';
import { TupleMap, UNSET } from '../store/tuple-map';
import { NO_ROW } from '../store/tuple-table';
import { isSmall, type Term } from '../terms/term';
import { functionTag, type TermStore } from '../terms/term-store';

/** With more heads than this, comparing each with each body atom would take too long. */
const MOST_COMPARED = 48;
/** Deeper terms are taken to unify. */
const DEEPEST_COMPARISON = 6;

/** The heads over one relation. Each ground atom has a node, and two more stand for all heads of a kind. */
interface Heads {
  readonly ground: TupleMap;
  readonly patterns: { readonly columns: readonly Expression[]; readonly node: number }[];
  readonly anyGround: number;
  readonly anyPattern: number;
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
    const { ground } = heads;
    if (!isGround(atom)) {
      heads.patterns.push({ columns: atom.args, node: rule });
      return this.addEdge(heads.anyPattern, rule);
    }
    ground.table.setKey(columnsOf(atom) as Term[]);
    const row = ground.entry();
    if (ground.get(row) === UNSET) this.addEdge(heads.anyGround, ground.set(row, this.nodeCount++));
    this.addEdge(ground.get(row), rule);
  }

  /** Nodes from which edges lead to just these rules, or to more where there are very many. */
  nodesFor(atom: Atom): number[] {
    const heads = this.heads.get(this.atoms.relationOf(atom.predicate));
    if (!heads) return [];
    const { ground, patterns } = heads;
    const { arity, cells, count } = ground.table;
    const columns = columnsOf(atom);
    const nodes: number[] = [];
    if (patterns.length > MOST_COMPARED) nodes.push(heads.anyPattern);
    else
      for (const pattern of patterns)
        if (this.unifyAll(columns, pattern.columns, 0)) nodes.push(pattern.node);
    if (isGround(atom)) {
      const row = ground.table.setKey(columns as Term[]).find();
      if (row !== NO_ROW) nodes.push(ground.get(row));
    } else if (count > MOST_COMPARED) {
      nodes.push(heads.anyGround);
    } else {
      for (let row = 0; row < count; row++) {
        if (this.unifyAll(columns, cells.subarray(row * arity, (row + 1) * arity), 0))
          nodes.push(ground.get(row));
      }
    }
    return nodes;
  }

  private headsOf(relation: Relation): Heads {
    let heads = this.heads.get(relation);
    if (!heads) {
      const ground = new TupleMap(relation.table.arity);
      heads = { ground, patterns: [], anyGround: this.nodeCount++, anyPattern: this.nodeCount++ };
      this.heads.set(relation, heads);
    }
    return heads;
  }

  private unifyAll(left: readonly Expression[], right: ArrayLike<Expression>, depth: number): boolean {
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
