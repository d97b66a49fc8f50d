/**
 * A small weight constraint is better off as the clauses that it implies: they propagate as much, need no new
 * variable, cost less to visit, and leave the constraint's variables open to clause preprocessing.
 */
import { Floats, Ints, IntVector, uncleared } from '@regatta/base/assembly';
import { FALSE_LITERAL, TRUE_LITERAL, negate } from '@regatta/ir/assembly';
import { Builder } from '../builder';
import { UNWEIGHTED, Gates } from './gates';

const MOST_INPUTS = 32;
/** In literals and lengths of clauses. These fit "at most one" of 5 and of 32 inputs. */
const LEAST_WORDS_PER_INPUT: f64 = 6;
const MOST_WORDS_PER_INPUT: f64 = 48;
const WORDS_FOR_ALL_SUMS: f64 = 2_000_000;

/** How many words each input may turn into. A program with very many sums would pay too much in memory. */
function wordsPerInput(gates: Gates): f64 {
  let inputs = 0;
  for (let gate = 0; gate < gates.count; gate++) {
    const size = gates.sizes.data[gate];
    if (gates.weightPlaces.data[gate] !== UNWEIGHTED && size <= MOST_INPUTS) inputs += max(size, 0);
  }
  return min(max(WORDS_FOR_ALL_SUMS / inputs, LEAST_WORDS_PER_INPUT), MOST_WORDS_PER_INPUT);
}

export class SmallSums {
  private readonly wordsPerInput: f64 = wordsPerInput(this.gates);
  /** The terms of the present sum, heaviest first. */
  private readonly literals: Ints = uncleared<i32>(MOST_INPUTS);
  private readonly weights: Floats = uncleared<f64>(MOST_INPUTS);
  private total: f64 = 0;
  private mostWords: f64 = 0;
  private readonly clauses: IntVector = new IntVector();
  private readonly clause: IntVector = new IntVector();

  constructor(
    private readonly gates: Gates,
    private readonly builder: Builder,
  ) {}

  /** Adds a gate with weights, whose literals in the solver these are, if few clauses do. Returns whether it did. */
  addAsClauses(gate: i32, output: i32, inputs: IntVector): bool {
    if (inputs.length > MOST_INPUTS) return false;
    this.total = 0;
    for (let index = 0; index < inputs.length; index++)
      this.insertTerm(index, inputs.data[index], this.gates.weightOf(gate, index));
    this.mostWords = this.wordsPerInput * inputs.length;
    const clauses = this.clauses;
    clauses.clear();
    const bound = this.gates.boundOf(gate);
    if (!this.imply(output, bound, 1) || !this.imply(negate(output), this.total - bound + 1, 0)) return false;
    for (let start = 0; start < clauses.length; start += clauses.data[start] + 1)
      this.builder.addClause(clauses.data, start + 1, start + 1 + clauses.data[start]);
    return true;
  }

  private insertTerm(count: i32, literal: i32, weight: f64): void {
    let place = count;
    for (; place > 0 && this.weights[place - 1] < weight; place--) {
      this.literals[place] = this.literals[place - 1];
      this.weights[place] = this.weights[place - 1];
    }
    this.literals[place] = literal;
    this.weights[place] = weight;
    this.total += weight;
  }

  /** Says that `consequence` holds if inputs that weigh `weight` are true (`sign` 1) or false (`sign` 0). */
  private imply(consequence: i32, weight: f64, sign: i32): bool {
    if (consequence === TRUE_LITERAL) return true;
    this.clause.clear();
    if (consequence !== FALSE_LITERAL) this.clause.push(consequence);
    return this.extend(0, weight, this.total, sign);
  }

  /** Adds a clause for each least set of the inputs from `from` on that weighs `missing`; they weigh `rest` in all. */
  private extend(from: i32, missing: f64, rest: f64, sign: i32): bool {
    const clause = this.clause;
    if (missing <= 0) {
      this.clauses.push(clause.length);
      this.clauses.appendAll(clause);
      return f64(this.clauses.length) <= this.mostWords;
    }
    for (let place = from; rest >= missing; place++) {
      rest -= this.weights[place];
      clause.push(this.literals[place] ^ sign);
      if (!this.extend(place + 1, missing - this.weights[place], rest, sign)) return false;
      clause.pop();
    }
    return true;
  }
}
