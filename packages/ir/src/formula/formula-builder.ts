import { type Integer, IntegerList, IntVector, NameTable, RegattaError } from '@regatta/base';
import { FIRST_NAMED, type Formula, type FormulaFormat, HARD, type Relation, type Terms } from './formula';
import { numberVariables } from './variable-numbers';

/** Lists are indexed by 32-bit integers. */
const MOST_LITERALS = 0x7fff_0000;

/** Variables that never occur are kept only in proportion to the input's real size. */
const UNUSED_VARIABLES_ALLOWED = 1 << 18;

const LETTER_X = 0x78;
const ZERO = 0x30;

/** 7 for `x7`, and 0 for a name of any other form. */
function numberIn(name: Uint8Array, length: number): number {
  if (name[0] !== LETTER_X || length > 10 || name[1] === ZERO) return 0;
  let number = 0;
  for (let index = 1; index < length; index++) {
    const digit = name[index] - ZERO;
    if (digit < 0 || digit > 9) return 0;
    number = 10 * number + digit;
  }
  return number;
}

export function knownNumberOf(names: NameTable, name: Uint8Array): number | undefined {
  const id = names.find(name);
  return id === undefined ? numberIn(name, name.length) || undefined : FIRST_NAMED + id;
}

class TermsBuilder {
  readonly coefficients = new IntegerList();
  readonly starts = IntVector.from([0]);
  readonly literals = new IntVector();

  endTerm(coefficient: Integer): void {
    this.coefficients.push(coefficient);
    this.starts.push(this.literals.length);
  }

  build(): Terms {
    const factors = { starts: this.starts.view(), items: this.literals.view() };
    return { coefficients: this.coefficients, factors };
  }
}

/**
 * Collects a formula. Literals are written as in DIMACS: a variable's number, which may be any positive
 * 32-bit integer, or its negative. Vectors are copied. Weights must not be negative.
 */
export class FormulaBuilder {
  /** The largest variable number so far. */
  largestNumber = 0;
  private literalCount = 0;
  private readonly names = new NameTable();
  private readonly clauses = new IntVector();
  private readonly softClauses = new IntVector();
  private readonly softClauseWeights = new IntegerList();
  private readonly terms = new TermsBuilder();
  private readonly starts = IntVector.from([0]);
  private readonly relations = new IntVector();
  private readonly bounds = new IntegerList();
  private readonly weights = new IntegerList();
  private objective?: TermsBuilder;
  private projection?: IntVector;

  /** The number of a variable of OPB, called by the first `length` bytes of `name`: 7 for `x7`. */
  variableNamed(name: Uint8Array, length = name.length): number {
    return numberIn(name, length) || FIRST_NAMED + this.names.intern(name, length);
  }

  /** The same, but nothing for a name that would be new. */
  knownNumberOf(name: Uint8Array): number | undefined {
    return knownNumberOf(this.names, name);
  }

  /** Adds to the variables that tell models apart under projection. */
  project(variables: IntVector): void {
    this.append(variables, (this.projection ??= new IntVector()));
  }

  addClause(literals: IntVector): void {
    this.clauses.push(literals.length);
    this.append(literals, this.clauses);
  }

  addSoftClause(weight: Integer, literals: IntVector): void {
    this.softClauseWeights.push(weight);
    this.softClauses.push(literals.length);
    this.append(literals, this.softClauses);
  }

  /** Adds `coefficient` times the product of `factors` to the constraint that the next `endConstraint` closes. */
  addTerm(coefficient: Integer, factors: IntVector): void {
    this.append(factors, this.terms.literals);
    this.terms.endTerm(coefficient);
  }

  endConstraint(relation: Relation, bound: Integer, weight: Integer = HARD): void {
    this.starts.push(this.terms.coefficients.length);
    this.relations.push(relation);
    this.bounds.push(bound);
    this.weights.push(weight);
  }

  /** Makes this an optimisation problem, even if nothing has a cost. WCNF and WBO always are. */
  requireObjective(): void {
    this.objective ??= new TermsBuilder();
  }

  addObjectiveTerm(coefficient: Integer, factors: IntVector): void {
    const objective = (this.objective ??= new TermsBuilder());
    this.append(factors, objective.literals);
    objective.endTerm(coefficient);
  }

  /** Whether `build` would keep the variables 1 to `count` even if most of them never occur. */
  canDeclare(count: number): boolean {
    return count <= UNUSED_VARIABLES_ALLOWED + 2 * this.literalCount;
  }

  /**
   * Ends the builder's use. The formula has the variables that occur, and also 1 to `declared` if
   * `canDeclare` allows it.
   */
  build(format: FormulaFormat, declared = 0, top?: bigint): Formula {
    const hasCosts = this.softClauses.length > 0 || this.hasSoftConstraint() || top !== undefined;
    if (hasCosts || (format !== 'cnf' && format !== 'opb')) this.requireObjective();
    const clauses = this.clauses.view();
    const softClauses = this.softClauses.view();
    const terms = this.terms.build();
    const objective = this.objective?.build();
    const projection = this.projection?.view();
    const lists = [terms.factors.items, objective?.factors.items, projection].filter(
      (list) => list !== undefined,
    );
    const kept = this.canDeclare(declared) ? declared : 0;
    return {
      format,
      ...numberVariables([clauses, softClauses], lists, kept, this.largestNumber),
      names: this.names,
      clauses,
      softClauses,
      softClauseWeights: this.softClauseWeights,
      constraints: {
        ...terms,
        starts: this.starts.view(),
        relations: this.relations.view(),
        bounds: this.bounds,
        weights: this.weights,
      },
      objective,
      top,
      projection,
    };
  }

  private hasSoftConstraint(): boolean {
    for (let index = 0; index < this.weights.length; index++)
      if (this.weights.get(index) !== HARD) return true;
    return false;
  }

  private append(literals: IntVector, target: IntVector): void {
    const { data, length } = literals;
    if (target.length + length > MOST_LITERALS) {
      throw new RegattaError('limit', `a formula can hold at most ${MOST_LITERALS} literals`);
    }
    let largest = this.largestNumber;
    for (let index = 0; index < length; index++) largest = Math.max(largest, Math.abs(data[index]));
    this.largestNumber = largest;
    this.literalCount += length;
    target.append(data, 0, length);
  }
}
