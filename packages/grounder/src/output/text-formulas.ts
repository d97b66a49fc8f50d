import type { ByteWriter, IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { type Definitions, Junction } from '../formulas/formulas';
import { WeightedLiterals } from '../formulas/weighted-literals';
import { AtomWriter } from './atom-writer';
import type { OutputContext } from './output';

/** Without the space, a colon before a minus sign would read as `:-`. */
export const COLON = ': ';

/** A sum between the texts of its bounds. */
interface Sum {
  readonly kind: 'sum';
  readonly sum: WeightedLiterals;
  readonly before: string;
  readonly after: string;
}

interface Implication {
  readonly kind: 'implication';
  readonly condition: number;
  readonly consequence: number;
}

type Formula = { readonly kind: 'and' | 'or'; readonly literals: readonly number[] } | Implication | Sum;

/**
 * Keeps formulas until a statement mentions them, and writes them in its place. One that the dialect
 * cannot say there is written as a hidden atom, whose rules follow the statement.
 */
export class TextFormulas implements Definitions {
  readonly atomWriter: AtomWriter;
  hasHiddenAtoms = false;
  /** By atom, for those that have not been given a name. */
  private readonly formulas: (Formula | undefined)[] = [];
  private readonly undefinedNames: [number, Formula][] = [];
  private readonly hiddenName: string;
  private readonly isModern: boolean;
  private trueAtom = 0;
  private separator = '';

  constructor(
    private readonly out: ByteWriter,
    private readonly context: OutputContext,
  ) {
    const { dialect, predicates, terms } = context.program;
    this.atomWriter = new AtomWriter(terms, context.atoms, dialect);
    this.isModern = dialect === 5;
    let name = '_aux';
    while (predicates.find(name, 1)) name = `_${name}`;
    this.hiddenName = name;
  }

  junction(kind: Junction, literals: IntVector): number {
    return this.keep({ kind: kind === Junction.And ? 'and' : 'or', literals: Array.from(literals.view()) });
  }

  implication(condition: number, consequence: number): number {
    return this.keep({ kind: 'implication', condition, consequence });
  }

  sumBetween(sum: WeightedLiterals, low: number, high: number): number {
    this.context.range.checkSum([low, high], sum.weights);
    return this.keep(this.bounded(sum, low, high));
  }

  sumOtherThan(sum: WeightedLiterals, value: number): number {
    this.context.range.checkSum([value], sum.weights);
    if (this.isModern) return this.keep({ kind: 'sum', sum, before: '', after: `!=${value}` });
    const sides = [this.sumBetween(sum, -Infinity, value - 1), this.sumBetween(sum, value + 1, Infinity)];
    return this.keep({ kind: 'or', literals: sides });
  }

  /** Writes `opening` and then the literals as a body, or nothing if there are none. */
  writeBody(opening: string, literals: ArrayLike<number>, count = literals.length): void {
    this.separator = opening;
    for (let index = 0; index < count; index++) this.writeBodyLiteral(literals[index]);
  }

  /** Writes an atom, possibly under negation. */
  writeSimple(literal: number): void {
    const { out } = this;
    const signed =
      literal === ALWAYS ? (this.trueAtom ||= this.keep({ kind: 'and', literals: [] })) : literal;
    const atom = this.writeNegations(signed);
    const place = this.context.atoms.placeOf(atom);
    if (place) return this.atomWriter.write(place.relation, place.table, place.row, out);
    const formula = this.formulas[atom];
    if (formula) this.undefinedNames.push([atom, formula]);
    this.formulas[atom] = undefined;
    this.hasHiddenAtoms = true;
    out.text(`${this.hiddenName}(${atom})`);
  }

  /** Ends a statement's line, and defines the hidden atoms that it has introduced. */
  endStatement(ending = '.\n'): void {
    this.out.text(ending);
    for (let next = this.undefinedNames.pop(); next; next = this.undefinedNames.pop()) {
      const [atom, formula] = next;
      for (const literal of formula.kind === 'or' ? formula.literals : [this.keep(formula)]) {
        this.writeSimple(atom);
        this.writeBody(':-', [literal]);
        this.out.text('.\n');
      }
    }
  }

  private bounded(sum: WeightedLiterals, low: number, high: number): Sum {
    const comparator = this.isModern ? '<=' : '';
    const before = low === -Infinity ? '' : `${low}${comparator}`;
    return { kind: 'sum', sum, before, after: high === Infinity ? '' : `${comparator}${high}` };
  }

  private keep(formula: Formula): number {
    const atom = this.context.atoms.auxiliary();
    while (this.formulas.length < atom) this.formulas.push(undefined);
    this.formulas.push(formula);
    return atom;
  }

  /** The atom that `literal` negates twice, if the dialect can say so. */
  private doublyNegated(literal: number): number | undefined {
    const formula = literal < 0 && this.isModern ? this.formulas[-literal] : undefined;
    return formula?.kind === 'and' && formula.literals.length === 1 ? -formula.literals[0] : undefined;
  }

  /** Returns the atom that is left to write. */
  private writeNegations(literal: number): number {
    const inner = this.doublyNegated(literal);
    if (literal < 0) this.out.text(inner ? 'not not ' : 'not ');
    return inner ?? Math.abs(literal);
  }

  private partsOf(kind: 'and' | 'or', literal: number): readonly number[] {
    const formula = literal > 0 ? this.formulas[literal] : undefined;
    return formula?.kind === kind ? formula.literals : [literal];
  }

  private writeBodyLiteral(literal: number): void {
    const { out } = this;
    const formula = this.formulas[this.doublyNegated(literal) ?? Math.abs(literal)];
    if (formula?.kind === 'and' && literal > 0) {
      for (const part of formula.literals) this.writeBodyLiteral(part);
      return;
    }
    out.text(this.separator);
    this.separator = ',';
    if (formula?.kind === 'sum') this.writeSum(literal, formula);
    else if (formula?.kind === 'or') this.writeSum(literal, this.atLeastOne(formula.literals));
    else if (formula?.kind === 'implication' && literal > 0) this.writeImplication(formula);
    else this.writeSimple(literal);
  }

  private atLeastOne(literals: readonly number[]): Sum {
    return this.bounded(WeightedLiterals.counting(literals), 1, Infinity);
  }

  private writeSum(literal: number, { before, sum, after }: Sum): void {
    this.writeNegations(literal);
    this.out.text(before);
    if (this.isModern) this.writeTupleSum(sum);
    else this.writeWeightedSum(sum);
    this.out.text(after);
  }

  /** Dialect 3 has no open conditions, so there it is a hidden disjunction. */
  private writeImplication({ condition, consequence }: Implication): void {
    if (this.isModern) {
      this.writeSimple(consequence);
      this.writeCondition(condition);
      this.separator = ';';
    } else {
      const met = condition > 0 ? condition : this.keep({ kind: 'and', literals: [condition] });
      this.writeSimple(this.keep({ kind: 'or', literals: [consequence, -met] }));
    }
  }

  private writeCondition(literal: number): void {
    this.partsOf('and', literal).forEach((part, index) => {
      this.out.text(index === 0 ? COLON : ',');
      this.writeSimple(part);
    });
  }

  private writeTupleSum({ literals, weights }: WeightedLiterals): void {
    const isCount = weights.every((weight) => weight === 1);
    let separator = isCount ? '#count{' : '#sum{';
    weights.forEach((weight, index) => {
      for (const condition of this.partsOf('or', literals.data[index])) {
        this.out.text(isCount ? `${separator}${index}` : `${separator}${weight},${index}`);
        this.writeCondition(condition);
        separator = ';';
      }
    });
    this.out.text('}');
  }

  private writeWeightedSum({ literals, weights }: WeightedLiterals): void {
    weights.forEach((weight, index) => {
      this.out.text(index === 0 ? '[' : ',');
      this.writeSimple(literals.data[index]);
      if (weight !== 1) this.out.text(`=${weight}`);
    });
    this.out.text(']');
  }
}
