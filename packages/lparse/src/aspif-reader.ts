import {
  type ByteSource,
  END_OF_INPUT,
  type IntVector,
  NEWLINE,
  Renumbering,
  type Integer,
  type RunContext,
} from '@regatta/base';
import {
  ALWAYS,
  ExternalValue,
  type GroundSink,
  HeadKind,
  HeuristicModifier,
  LARGEST_INT,
} from '@regatta/ir';
import { AspifBody, AspifStatement } from './codes';
import { GroundReader } from './ground-reader';

const LONGEST_CONDITION = 1 << 15;

/** Reads aspif, the format that gringo has written since version 5. */
export class AspifReader extends GroundReader {
  readonly isIncremental: boolean;
  readonly replacesCosts = false;
  protected readonly expectedAfterOnlyStep =
    "the end of the input, as the header does not say 'incremental',";
  private readonly nodes = new Renumbering();

  constructor(source: ByteSource, context: RunContext) {
    super(source, context);
    const scanner = this.scanner;
    scanner.skipSpace();
    if (!scanner.accept('asp')) throw scanner.expected("'asp'");
    const [major, minor] = [scanner.count('a major version'), scanner.count('a minor version')];
    if (major !== 1 || minor !== 0) throw scanner.error(`aspif ${major}.${minor} is not supported, only 1.0`);
    scanner.count('a revision');
    scanner.skipBlanks();
    this.isIncremental = scanner.accept('incremental');
    if (!scanner.atLineEnd()) throw scanner.expected("'incremental' or the end of the line");
  }

  protected readStatements(sink: GroundSink): void {
    const scanner = this.scanner;
    for (;;) {
      scanner.skipSpace();
      const type = scanner.integer('a statement, or 0 to end the step,');
      if (type === AspifStatement.End) return;
      if (type === AspifStatement.Rule) this.readRule(sink);
      else this.readDirective(type, sink);
      scanner.endLine();
    }
  }

  private readRule(sink: GroundSink): void {
    const { scanner, head, body, weights } = this;
    const kind: HeadKind = scanner.between('a head type', HeadKind.Disjunction, HeadKind.Choice);
    scanner.atomList(head);
    if (scanner.between('a body type', AspifBody.Plain, AspifBody.Weight) === AspifBody.Plain) {
      return sink.rule(kind, head, this.readLiterals());
    }
    const bound = scanner.signed('a bound');
    this.readWeightedLiterals({ isCost: false });
    const isNormal = kind === HeadKind.Disjunction && head.length === 1;
    const atom = isNormal ? head.data[0] : scanner.atoms.freshId();
    sink.weightRule(atom, bound, body, weights.view());
    if (isNormal) return;
    body.clear();
    body.push(atom);
    sink.rule(kind, head, body);
  }

  private readDirective(type: Integer, sink: GroundSink): void {
    const scanner = this.scanner;
    switch (type) {
      case AspifStatement.Minimize: {
        const priority = scanner.signed('a priority');
        this.readWeightedLiterals({ isCost: true });
        return sink.minimize(priority, this.body, this.weights.view());
      }
      case AspifStatement.Project:
        return sink.project(scanner.atomList(this.head));
      case AspifStatement.Output:
        return sink.show(this.readName(), this.literalFor(this.readLiterals(), sink));
      case AspifStatement.External:
        return sink.external(scanner.atom(), scanner.between('a truth value', 0, ExternalValue.Released));
      case AspifStatement.Assume:
        for (const literal of this.readLiterals().view()) sink.assume(literal);
        return;
      case AspifStatement.Heuristic: {
        const modifier = scanner.between('a modifier', 0, HeuristicModifier.False);
        const atom = scanner.atom();
        const bias = scanner.between('a bias', -LARGEST_INT - 1, LARGEST_INT);
        return sink.heuristic(atom, modifier, bias, scanner.count('a priority'), this.readLiterals());
      }
      case AspifStatement.Edge:
        return sink.edge(this.readNode(), this.readNode(), this.readLiterals());
      case AspifStatement.Theory:
        throw scanner.error('theory atoms (&name { … }) are not supported: they need a theory solver');
      case AspifStatement.Comment:
        return scanner.skipLine();
      default:
        throw scanner.error(`Unsupported rule type! aspif has the statements 0 to 10, not ${type}`);
    }
  }

  private readNode(): number {
    return this.nodes.idOf(this.scanner.between('a node', 0, LARGEST_INT - 1) + 1) - 1;
  }

  private readLiterals(): IntVector {
    const { scanner, body } = this;
    body.clear();
    for (let left = scanner.count('the number of literals'); left > 0; left--) body.push(scanner.literal());
    return body;
  }

  private readWeightedLiterals({ isCost }: { isCost: boolean }): void {
    const { scanner, body, weights } = this;
    body.clear();
    weights.clear();
    for (let left = scanner.count('the number of literals'); left > 0; left--) {
      body.push(scanner.literal());
      weights.push(scanner.weight(isCost));
    }
  }

  private readName(): number {
    const { scanner, name } = this;
    const length = scanner.count('the length of a name');
    this.skipOneBlank();
    name.clear();
    let allBits = 0;
    while (name.length < length) allBits |= this.readNameByte(length);
    if (allBits >= 0x80 && !this.isAtCondition()) {
      // The file was Latin-1, so the length counts what are now characters of one or more bytes.
      let characters = name.view().reduce((count, byte) => count + (continues(byte) ? 0 : 1), 0);
      while (characters < length || continues(scanner.peek())) {
        if (!continues(this.readNameByte(length))) characters++;
      }
    }
    return this.names.intern(name.data, name.length);
  }

  /** A name may start with a blank of its own. A no-break space has more than one byte. */
  private skipOneBlank(): void {
    const scanner = this.scanner;
    if (scanner.peek() === NEWLINE) return;
    do scanner.advance();
    while (continues(scanner.peek()));
  }

  private readNameByte(length: number): number {
    const byte = this.scanner.next();
    if (byte === END_OF_INPUT) throw this.scanner.expected(`a name of ${length} bytes`);
    this.name.push(byte);
    return byte;
  }

  /** Whether the rest of the line is a count and so many numbers. */
  private isAtCondition(): boolean {
    const rest = this.scanner.lookAtLine(LONGEST_CONDITION);
    const numbers = rest.trim().split(/\s+/);
    const isComplete = rest.length === LONGEST_CONDITION || Number(numbers[0]) === numbers.length - 1;
    return /^\s[-\d\s]+$/.test(rest) && isComplete;
  }

  /** A literal that holds exactly when all of `condition` do. */
  private literalFor(condition: IntVector, sink: GroundSink): number {
    if (condition.length <= 1) return condition.length === 0 ? ALWAYS : condition.data[0];
    const head = this.head;
    head.clear();
    head.push(this.scanner.atoms.freshId());
    sink.rule(HeadKind.Disjunction, head, condition);
    return head.data[0];
  }
}

/** Whether `byte` is a later byte of a UTF-8 character. */
function continues(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}
