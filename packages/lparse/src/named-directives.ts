import { type ByteScanner, type ByteVector, IntVector, type NameTable } from '@regatta/base';
import { type GroundHeuristic, type GroundSink, HeuristicModifier, LARGEST_INT } from '@regatta/ir';

const UNDERSCORE = 0x5f;
const HEURISTIC = /^_heuristic\((.+),(level|sign|factor|init|true|false),(-?\d+)(?:,(\d+))?\)$/;
const EDGE = /^_edge\(\d+,\d+\)$/;

const MODIFIERS: Record<string, HeuristicModifier> = {
  level: HeuristicModifier.Level,
  sign: HeuristicModifier.Sign,
  factor: HeuristicModifier.Factor,
  init: HeuristicModifier.Init,
  true: HeuristicModifier.True,
  false: HeuristicModifier.False,
};

interface NamedHeuristic extends Omit<GroundHeuristic, 'atom'> {
  readonly target: string;
}

/** lparse's format has no directives, so gringo writes them as atoms with special names, which stay shown. */
export class NamedDirectives {
  /** By symbol: the first atom that has it. */
  private readonly atoms = new IntVector();
  /** Their atoms may come later in the table. */
  private readonly heuristics: NamedHeuristic[] = [];
  private hasEdge = false;

  constructor(
    private readonly names: NameTable,
    private readonly scanner: ByteScanner,
  ) {}

  addSymbol(symbol: number, name: ByteVector, atom: number): void {
    if (symbol === this.atoms.length) this.atoms.push(atom);
    if (name.data[0] !== UNDERSCORE) return;
    const text = name.view().toString();
    if (EDGE.test(text)) this.warnOfEdge(text);
    const found = HEURISTIC.exec(text);
    if (!found) return;
    const bias = Number(found[3]);
    const priority = Number(found.at(4) ?? Math.abs(bias));
    if (Math.max(Math.abs(bias), priority) > LARGEST_INT) {
      return this.scanner.warn(`${text} steers nothing, as its numbers do not fit 32 bits`);
    }
    this.heuristics.push({
      target: found[1],
      modifier: MODIFIERS[found[2]],
      bias,
      priority,
      condition: [atom],
    });
  }

  /** A heuristic for a name that no atom has is one for a false atom, and so has nothing to steer. */
  endTable(sink: GroundSink): void {
    for (const { target, modifier, bias, priority, condition } of this.heuristics.splice(0)) {
      const symbol = this.names.find(Buffer.from(target));
      if (symbol !== undefined)
        sink.heuristic(this.atoms.data[symbol], modifier, bias, priority, IntVector.from(condition));
    }
  }

  private warnOfEdge(name: string): void {
    if (!this.hasEdge)
      this.scanner.warn(
        `${name} is read as a plain atom, so cycles are allowed; ground to aspif to keep #edge`,
      );
    this.hasEdge = true;
  }
}
