/** Notes that a learnt clause has taken part in a conflict, and lowers its glue if that is less by now. */
import { Input } from '@regatta/base/assembly';
import { Clause, Flag, glueOf, MAX_GLUE } from '../core/arena';
import { Engine } from '../core/engine';
import { asUsed, CORE_GLUE, GlueMeter } from './glue';

const enum Rule {
  /** As `Less`, but the lowest tier is not measured again. */
  Tiers,
  Never,
  Less,
  Glucose,
  Pseudo,
}

export class GlueUpdate {
  private readonly rule: Rule = this.input.choice('rule', 'tiers no less glucose pseudo');
  /** A glue up to this one stays as it is. */
  readonly settled: i32 = this.rule === Rule.Tiers ? CORE_GLUE : this.rule === Rule.Never ? MAX_GLUE : 1;
  readonly leastGain: i32 = this.rule === Rule.Glucose ? 2 : 1;
  readonly surcharge: i32 = this.rule === Rule.Pseudo ? 1 : 0;
  readonly protectedGlue: i32 = this.input.integer('protectedGlue');

  constructor(private readonly input: Input) {}
}

export class ClauseUses {
  constructor(
    private readonly engine: Engine,
    private readonly meter: GlueMeter,
    private readonly update: GlueUpdate,
  ) {}

  /** `end` is the offset after its last literal. */
  note(clause: i32, end: i32): void {
    const words = this.engine.arena.data;
    const update = this.update;
    let flags = words[clause + Clause.Flags];
    if (!(flags & Flag.Learnt)) return;
    if (flags & Flag.Imported) this.engine.counters.usefulImports++;
    let glue = glueOf(flags);
    if (glue > update.settled) {
      const measured = this.meter.measure(words, clause + Clause.Literals, end, glue);
      if (glue - measured >= update.leastGain) {
        glue = measured + update.surcharge;
        if (glue <= update.protectedGlue) flags |= Flag.Protected;
      }
    }
    words[clause + Clause.Flags] = asUsed(flags & ~Flag.Imported, glue);
  }
}
