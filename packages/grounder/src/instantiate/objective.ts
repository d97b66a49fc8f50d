import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import type { CoreProgram } from '../core';
import { TupleConditions } from '../formulas/tuple-conditions';
import type { Output } from '../output/output';
import { NEVER } from '../store/atom-base';
import { TupleMap, UNSET } from '../store/tuple-map';

/** A cost's columns: its weight, its priority, and the rest of its tuple as one term. */
const COLUMNS = 3;

/** Gathers the costs of a step, so that each tuple counts once. */
export class Objective {
  /** Takes the costs; their weights and priorities are integers. */
  readonly costs = new TupleConditions(COLUMNS);
  /** The condition under which earlier steps have counted each tuple. */
  private readonly counted: TupleMap | undefined;

  constructor(
    private readonly program: CoreProgram,
    private readonly output: Output,
  ) {
    this.counted = program.stepping === 'none' ? undefined : new TupleMap(COLUMNS);
  }

  endStep(): void {
    const { terms, semantics } = this.program;
    const { cells, count } = this.costs.table;
    const levels = new Map<number, { literals: IntVector; weights: number[] }>();
    for (let row = 0; row < count; row++) {
      const weight = terms.value(cells[COLUMNS * row]);
      const priority = terms.value(cells[COLUMNS * row + 1]);
      let level = levels.get(priority);
      if (!level) levels.set(priority, (level = { literals: new IntVector(), weights: [] }));
      const literal = this.uncounted(row);
      if (literal === NEVER) continue;
      level.literals.push(literal);
      level.weights.push(semantics.costsAreNonNegative ? Math.abs(weight) : weight);
    }
    for (const [priority, { literals, weights }] of [...levels].sort(([left], [right]) => left - right)) {
      // A cost of nothing keeps a priority that has no other.
      if (literals.length === 0) literals.push(ALWAYS);
      this.output.minimize(priority, literals, weights.length > 0 ? weights : [0]);
    }
    this.costs.clear();
  }

  /** Holds where a cost applies and no earlier step has charged for it. */
  private uncounted(row: number): number {
    const { costs, counted } = this;
    const { formulas } = this.output;
    const literal = costs.literalOf(row, formulas);
    if (!counted) return literal;
    counted.table.setKey(costs.table.cells, COLUMNS * row);
    const entry = counted.entry();
    const earlier = counted.get(entry) === UNSET ? NEVER : counted.get(entry);
    counted.set(entry, formulas.either(earlier, literal));
    return literal === earlier ? NEVER : formulas.both(literal, formulas.not(earlier));
  }
}
