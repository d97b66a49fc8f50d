/** What a program of dialect 3 names, and with how many arguments. */
import type { Aggregate, BodyLiteral, Element, Head, Literal, Signature, Statement, Term } from '../ast';
import { AtomRole, visitPlain } from '../plain-code';
import type { ParsedProgram } from '../program-parser';
import type { Span } from '../source';
import { isSplit, termsOf, walkTerm } from '../term-walks';

/** An atom is defined, used, or counted by an aggregate whose elements dialect 5 would read as terms. */
export type Role = 'defined' | 'used' | 'counted' | 'term';

/** An atom or function term whose `;` dialect 5 would take to separate argument lists. */
export interface SplitPool extends Span {
  /** With `-` before that of a negated atom. */
  readonly name: string;
  readonly role: Role;
  readonly args: readonly Term[];
}

/** The atoms of one aggregate that dialect 5 would read as a tuple of terms. */
export interface CountedAtoms extends Span {
  readonly atoms: readonly Pick<SplitPool, 'name' | 'args'>[];
}

export class Mentions {
  /** These are not among what `has` knows, since their arity depends on the dialect. */
  readonly splitPools: SplitPool[] = [];
  readonly counted: CountedAtoms[] = [];
  /** Whether `;;` occurs, which in dialect 5 would stand for an empty argument list. */
  hasArgumentPools = false;
  private readonly arities: Record<Role, Map<string, Set<number>>> = {
    defined: new Map(),
    used: new Map(),
    counted: new Map(),
    term: new Map(),
  };

  /** `given` are the predicates of facts from outside the text. */
  constructor({ statements, spellings }: ParsedProgram, given: readonly Signature[]) {
    for (const statement of statements) this.addStatement(statement);
    // Instance files are long, and only a question makes them worth reading.
    if (this.splitPools.length + this.counted.length === 0) return;
    for (const { name, arity, negated } of given) this.add('defined', signed(name, negated), arity);
    for (const statement of statements)
      if (statement.kind === 'plain') this.addPlain(statement.code, spellings);
  }

  has(name: string, arity: number, ...roles: Role[]): boolean {
    return roles.some((role) => this.arities[role].get(name)?.has(arity));
  }

  private add(role: Role, name: string, arity: number): void {
    const byName = this.arities[role];
    byName.set(name, (byName.get(name) ?? new Set<number>()).add(arity));
  }

  private addPlain(code: Int32Array, spellings: readonly string[]): void {
    const ignore = () => {};
    visitPlain(code, {
      integer: ignore,
      string: ignore,
      rule: ignore,
      constant: ignore,
      compound: (name, arity) => this.add('term', spellings[name], arity),
      tuple: (arity) => this.add('term', '', arity),
      atom: (name, arity, negated, role) =>
        this.add(role <= AtomRole.Head ? 'defined' : 'used', signed(spellings[name], negated), arity),
    });
  }

  /** The kinds left out name nothing, or belong to one dialect alone. */
  private addStatement(statement: Statement): void {
    switch (statement.kind) {
      case 'rule':
        if (statement.head) this.addPart(statement.head, 'defined', statement);
        return this.addAll(statement.body, statement);
      case 'external':
        this.addAtom(statement.atom, 'defined', statement);
        return this.addAll(statement.body, statement);
      case 'optimize':
        return this.addElements(statement.elements, 'used', statement);
      case 'const':
        return this.addTerm(statement.value, statement);
    }
  }

  private addAll(literals: readonly BodyLiteral[], place: Span): void {
    for (const literal of literals) this.addPart(literal, 'used', place);
  }

  private addPart(part: Head | BodyLiteral, role: Role, place: Span): void {
    switch (part.kind) {
      case 'atom':
        return this.addAtom(part.atom, role, place);
      case 'disjunction':
        return part.elements.forEach((element) => this.addPart(element, role, place));
      case 'conditional':
        this.addPart(part.literal, role, place);
        return this.addAll(part.condition, place);
      case 'aggregate':
        this.addAggregate(part, role, place);
    }
    for (const term of termsOf(part)) this.addTerm(term, place);
  }

  private addAggregate({ named, elements, start, end }: Aggregate, role: Role, place: Span): void {
    if (!named || role === 'defined') return this.addElements(elements, role, place);
    // In dialect 5, all that follows the first colon is the condition.
    const tupleLength = elements.findIndex(({ condition }) => condition.length > 0) + 1 || elements.length;
    const tuple = elements.slice(0, tupleLength);
    this.addElements(tuple, 'counted', place);
    this.addElements(elements.slice(tupleLength), role, place);
    const atoms = tuple.flatMap(({ literal }) => (literal?.kind === 'atom' ? membersOf(literal.atom) : []));
    if (atoms.length > 0) this.counted.push({ atoms, source: place.source, start, end });
  }

  private addElements(elements: readonly Element[], role: Role, place: Span): void {
    for (const { literal, condition } of elements) {
      this.addPart(literal as Literal, role, place);
      this.addAll(condition, place);
    }
  }

  private addAtom(atom: Term, role: Role, place: Span): void {
    const members = membersOf(atom);
    this.hasArgumentPools ||= members.length > 1;
    for (const member of members) {
      this.addApplication(member, role, place);
      for (const arg of member.args) this.addTerm(arg, place);
    }
  }

  private addTerm(root: Term, place: Span): void {
    walkTerm(root, (term) => {
      if (term.kind === 'function' && term.args.length > 0) this.addApplication(term, 'term', place);
      this.hasArgumentPools ||= term.kind === 'pool' && term.style === 'arguments';
    });
  }

  private addApplication(term: Term & { name: string }, role: Role, { source }: Span): void {
    const { name, args, start, end } = term;
    if (isSplit(term)) this.splitPools.push({ name, role, args, source, start, end });
    else this.add(role, name, args.length);
  }
}

const signed = (name: string, negated: boolean) => (negated ? `-${name}` : name);

/** The atoms that `;;` lists, or the one atom, with any classical negation in their names. */
function membersOf(atom: Term): (Term & { name: string })[] {
  const negated = atom.kind === 'unary';
  const core = negated ? atom.args[0] : atom;
  return (core.kind === 'pool' ? core.args : [core]).flatMap((member) =>
    member.kind === 'function' ? [{ ...member, name: signed(member.name, negated) }] : [],
  );
}
