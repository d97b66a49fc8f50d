import { IntVector } from '@regatta/base';
import {
  AUXILIARY,
  FALSE_LITERAL,
  TRUE_LITERAL,
  groupByKey,
  positive,
  type ProblemBuilder,
} from '@regatta/ir';

/** The symbols shown so far, each once, with the literal that says it is printed. */
export class ShownSymbols {
  readonly symbols = new IntVector();
  readonly literals = new IntVector();
  /** By symbol: one more than its place, or 0. */
  private readonly places = new IntVector();
  /** The further conditions that this step has given to symbols. */
  private readonly repeatedPlaces = new IntVector();
  private readonly repeatedLiterals = new IntVector();

  add(symbol: number, literal: number): void {
    if (literal === FALSE_LITERAL) return;
    if (symbol >= this.places.length) this.places.resize(symbol + 1);
    const place = this.places.data[symbol] - 1;
    if (place < 0) {
      this.symbols.push(symbol);
      this.literals.push(literal);
      this.places.data[symbol] = this.symbols.length;
    } else if (literal === TRUE_LITERAL) {
      this.literals.data[place] = TRUE_LITERAL;
    } else if (literal !== this.literals.data[place]) {
      this.repeatedPlaces.push(place);
      this.repeatedLiterals.push(literal);
    }
  }

  /** Ends a step: joins the conditions of each symbol, and shows all symbols in the problem. */
  showIn(builder: ProblemBuilder): void {
    if (this.repeatedPlaces.length > 0) this.joinConditions(builder);
    const { data, length } = this.literals;
    for (let place = 0; place < length; place++) builder.show(data[place]);
  }

  private joinConditions(builder: ProblemBuilder): void {
    const { data, length } = this.literals;
    const { starts, items } = groupByKey(length, this.repeatedPlaces.view(), this.repeatedLiterals.view());
    const conditions = new IntVector();
    for (let place = 0; place < length; place++) {
      if (starts[place] === starts[place + 1] || data[place] === TRUE_LITERAL) continue;
      conditions.clear();
      conditions.push(data[place]);
      conditions.append(items, starts[place], starts[place + 1]);
      data[place] = positive(builder.newVariable(AUXILIARY));
      builder.addDisjunction(data[place], conditions.view());
    }
    this.repeatedPlaces.clear();
    this.repeatedLiterals.clear();
  }
}
