/**
 * The compact form of plain statements: ground facts, normal rules and constraints without arithmetic, which
 * fill instance files and mean the same in both dialects. It is a postfix code of about one integer a token.
 */

export const enum Op {
  /** The operand is the value. */
  Integer,
  /** The next word is the value. */
  WideInteger,
  Constant,
  String,
  /** Here and for a tuple, the next word is the number of arguments. */
  Function,
  Tuple,
  /** The next word is the number of arguments, and the one after it twice the role, plus 1 for classical negation. */
  Atom,
  /** The next two words are the rule's start and end, counted from the start of the run. */
  Rule,
}

export const enum AtomRole {
  Fact,
  Head,
  Positive,
  Negative,
}

export const OP_BITS = 3;
const OP_MASK = (1 << OP_BITS) - 1;

/** Receives the parts first, then what is made of them. Names and strings come as spelling numbers. */
export interface PlainVisitor {
  integer(value: number): void;
  constant(name: number): void;
  string(content: number): void;
  compound(name: number, arity: number): void;
  tuple(arity: number): void;
  atom(name: number, arity: number, negated: boolean, role: AtomRole): void;
  /** Ends a rule or constraint. A fact needs no end. */
  rule(start: number, end: number): void;
}

export function visitPlain(code: Int32Array, visitor: PlainVisitor): void {
  for (let index = 0; index < code.length;) {
    const operand = code[index] >> OP_BITS;
    const op = code[index++] & OP_MASK;
    if (op === Op.Integer) visitor.integer(operand);
    else if (op === Op.Constant) visitor.constant(operand);
    else if (op === Op.Atom)
      visitor.atom(operand, code[index++], (code[index] & 1) === 1, code[index++] >> 1);
    else if (op === Op.Function) visitor.compound(operand, code[index++]);
    else if (op === Op.String) visitor.string(operand);
    else if (op === Op.Tuple) visitor.tuple(code[index++]);
    else if (op === Op.Rule) visitor.rule(code[index++], code[index++]);
    else visitor.integer(code[index++]);
  }
}
