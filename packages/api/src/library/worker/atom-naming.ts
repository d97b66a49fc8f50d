/** Between the caller's names for atoms and a control's literals. */
import { MisuseError } from '@regatta/base';
import { parseTerm, type FunctionValue, type Predicate } from '@regatta/grounder';
import type { Control } from '../../run/control';
import type { NamedProgram } from '../../sources/named-program';
import { badValue } from '../checks';
import type { AtomName, Yield } from '../protocol';
import { TermEncoder } from '../term-code';

/** The same few atoms tend to be named again and again. */
const MOST_REMEMBERED = 100_000;

export class AtomNaming {
  private readonly parsed = new Map<string, FunctionValue>();

  literalOf({ formula, program, host }: Control, name: AtomName): number {
    if (program) {
      const atom = this.atomOf(name, program);
      if (!program.mentions(atom))
        host.context.warn(`% warning: ${program.textOf(atom)} is assumed, but its predicate does not occur`);
      return program.literalOf(atom);
    }
    const number = typeof name === 'string' ? formula?.numberOf(name) : name;
    if (typeof number !== 'number')
      throw badValue('assumptions', "the number or name of a formula's variable", name);
    return number;
  }

  externalOf({ program }: Control, name: AtomName): number {
    if (!program) throw new MisuseError('only a logic program has external atoms');
    const atom = this.atomOf(name, program);
    const known = program.lookUp(atom);
    if (known?.isExternal) return known.literal;
    const reason = known
      ? 'a rule defines it, or it has been released'
      : 'no #external for it has been grounded';
    throw new MisuseError(`${program.textOf(atom)} is not an external atom: ${reason}`);
  }

  list(program: NamedProgram | undefined, { name, arity, negated }: Omit<Predicate, 'id'>): Yield {
    const atoms = program?.atomsOf(name, arity, negated) ?? [];
    const terms = new TermEncoder();
    for (const { term } of atoms) terms.add(term);
    const kinds = atoms.map(({ isFact, isExternal }) => (isFact ? 'fact' : isExternal ? 'external' : 'open'));
    return {
      atoms: { texts: atoms.map(({ term }) => program?.textOf(term) ?? ''), terms: terms.code(), kinds },
    };
  }

  private atomOf(name: AtomName, { dialect }: NamedProgram): FunctionValue {
    if (typeof name === 'object') return name;
    const text = String(name);
    const known = this.parsed.get(text);
    if (known) return known;
    // Dialect 3 has classical negation on atoms, but not on terms.
    const [, sign, rest] = /^\s*(-?)([^]*)/.exec(text) ?? [];
    const term = parseTerm(rest, dialect);
    if (typeof term !== 'object' || term.type !== 'function' || term.name === '')
      throw badValue('an atom', 'the text of a ground atom', name);
    const atom = { ...term, negated: term.negated !== (sign === '-') };
    if (this.parsed.size === MOST_REMEMBERED) this.parsed.clear();
    this.parsed.set(text, atom);
    return atom;
  }
}
