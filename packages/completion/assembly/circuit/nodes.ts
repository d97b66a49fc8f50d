import { IntVector, withRoom } from '@regatta/base/assembly';
import { Role, TRUE_LITERAL, negate, positive, variableOf } from '@regatta/ir/assembly';

/** Beside the `Role` bits: some gate mentions the node, and must hear when it stops being a root. */
const IS_WIRED = 8;
const ROLES: i32 = Role.Atom | Role.Body;
const FLAG_BITS = 4;

/** Node `a` is atom `a`, so this is the circuit's literal for a program literal. */
export function nodeLiteral(programLiteral: i32): i32 {
  return programLiteral < 0 ? (-programLiteral << 1) | 1 : programLiteral << 1;
}

/**
 * The nodes of a circuit, in classes of equivalent literals: a union-find structure with signs. Literals
 * have the form of the solver's, and node 0, which is true, is always the root of its class.
 */
export class Nodes {
  /** Some literal was found equal to its negation. */
  isContradictory: bool = false;
  /** Wired nodes that were roots until they became constant, and until they joined another class. */
  readonly newlyFixed: IntVector = new IntVector();
  readonly newlyMerged: IntVector = new IntVector();
  /** By node: the literal that it equals, which is its own for a root. */
  private readonly parents: IntVector;
  /** By root: its flags, and above them the rank that keeps the trees flat. */
  private readonly marks: IntVector;

  constructor(atomCount: i32) {
    this.parents = new IntVector(atomCount + 1);
    this.marks = new IntVector(atomCount + 1);
    this.parents.length = atomCount + 1;
    this.marks.resize(atomCount + 1, Role.Atom);
    for (let atom = 0; atom <= atomCount; atom++) this.parents.data[atom] = positive(atom);
  }

  get count(): i32 {
    return this.parents.length;
  }

  reserve(bodies: i32): void {
    this.parents.data = withRoom(this.parents.data, this.count + bodies);
    this.marks.data = withRoom(this.marks.data, this.count + bodies);
  }

  /** Adds a node for a body, and returns its literal. */
  addBody(): i32 {
    const literal = positive(this.parents.length);
    this.parents.push(literal);
    this.marks.push(Role.Body);
    return literal;
  }

  /** The literal of a root that equals `literal`. */
  @inline find(literal: i32): i32 {
    const parent = this.parents.data[literal >> 1];
    return parent >> 1 === literal >> 1 ? literal : this.climb(literal);
  }

  /** The `Role` bits of all the nodes in the class of `root`, a literal that `find` gave. */
  rolesOf(root: i32): i32 {
    return this.marks.data[variableOf(root)] & ROLES;
  }

  wire(root: i32): void {
    this.marks.data[variableOf(root)] |= IS_WIRED;
  }

  makeTrue(literal: i32): void {
    this.unite(literal, TRUE_LITERAL);
  }

  unite(first: i32, second: i32): void {
    first = this.find(first);
    second = this.find(second);
    if (first === second) return;
    if (first === negate(second)) this.isContradictory = true;
    else if (this.outranks(variableOf(first), variableOf(second))) this.attach(second, first);
    else this.attach(first, second);
  }

  /** Halves the path to the root on its way. */
  private climb(literal: i32): i32 {
    const parents = this.parents.data;
    for (let node = literal >> 1; parents[node] >> 1 !== node; node = literal >> 1) {
      const parent = parents[node];
      const grandparent = parents[parent >> 1] ^ (parent & 1);
      parents[node] = grandparent;
      literal = grandparent ^ (literal & 1);
    }
    return literal;
  }

  private outranks(node: i32, other: i32): bool {
    const marks = this.marks.data;
    return node === 0 || (other !== 0 && marks[node] >> FLAG_BITS > marks[other] >> FLAG_BITS);
  }

  private attach(literal: i32, root: i32): void {
    const marks = this.marks.data;
    const node = variableOf(literal);
    const rootNode = variableOf(root);
    this.parents.data[node] = root ^ (literal & 1);
    if ((marks[node] & IS_WIRED) !== 0) (rootNode === 0 ? this.newlyFixed : this.newlyMerged).push(node);
    if (marks[node] >> FLAG_BITS === marks[rootNode] >> FLAG_BITS) marks[rootNode] += 1 << FLAG_BITS;
    marks[rootNode] |= marks[node] & (ROLES | IS_WIRED);
  }
}
