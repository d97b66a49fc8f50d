import {
  type ByteSource,
  END_OF_INPUT,
  type IntVector,
  NEWLINE,
  type RunContext,
  isDigit,
} from '@regatta/base';
import { ExternalValue, type GroundSink, HeadKind } from '@regatta/ir';
import { LPARSE_EXTERNAL_VALUES, LparseRule } from './codes';
import { ForbiddenAtoms } from './forbidden-atoms';
import { GroundReader } from './ground-reader';
import { NamedDirectives } from './named-directives';

const SPACE = 0x20;

/** Reads lparse's numerical format: rules, the symbol table, the compute statement and the external atoms. */
export class LparseReader extends GroundReader {
  readonly isIncremental: boolean;
  readonly replacesCosts = true;
  protected readonly expectedAfterOnlyStep = 'the end of the input';
  /** A later minimize statement matters more. */
  private priority = 0;
  private readonly forbidden = new ForbiddenAtoms(this.scanner.atoms);
  private readonly directives = new NamedDirectives(this.names, this.scanner);

  constructor(source: ByteSource, context: RunContext) {
    super(source, context);
    const scanner = this.scanner;
    const first = scanner.skipSpace();
    if (first === END_OF_INPUT) throw scanner.error('the input is empty');
    if (!isDigit(first)) {
      const advice =
        "program text must be grounded first: use 'regatta clingo', or pipe it through 'regatta gringo'";
      throw scanner.error(`Compute Statement expected! This is not lparse's numerical format; ${advice}`);
    }
    this.isIncremental = /^90\s/.test(scanner.lookAtLine(3));
  }

  protected readStatements(sink: GroundSink): void {
    const scanner = this.scanner;
    this.priority = 0;
    while (this.readRule(sink)) scanner.endLine();
    this.readSymbols(sink);
    this.readCompute(sink, 'B+', -1);
    this.readCompute(sink, 'B-', 1);
    scanner.skipSpace();
    if (scanner.accept('E'))
      this.forEachListed((atom) => this.declareExternal(sink, atom, ExternalValue.False));
    scanner.skipSpace();
    scanner.count('the number of models');
  }

  /** Returns false at the end of the rules. */
  private readRule(sink: GroundSink): boolean {
    const { scanner, head, body, weights, forbidden } = this;
    scanner.skipSpace();
    const type = scanner.integer('a rule type');
    switch (type) {
      case LparseRule.Basic:
        head.clear();
        head.push(scanner.atom());
        sink.rule(HeadKind.Disjunction, forbidden.dropFrom(head), this.readBody());
        return true;
      case LparseRule.Choice:
      case LparseRule.Disjunctive:
        forbidden.dropFrom(scanner.atomList(head));
        sink.rule(type === LparseRule.Choice ? HeadKind.Choice : HeadKind.Disjunction, head, this.readBody());
        return true;
      case LparseRule.Cardinality:
        this.readCardinalityRule(sink);
        return true;
      case LparseRule.Weight: {
        const atom = forbidden.standInFor(scanner.atom(), sink);
        const bound = scanner.signed('a bound');
        this.readWeightedBody({ isCost: false });
        sink.weightRule(atom, bound, body, weights.view());
        return true;
      }
      case LparseRule.Minimize:
        scanner.between('a 0', 0, 0);
        this.readWeightedBody({ isCost: true });
        sink.minimize(this.priority++, body, weights.view());
        return true;
      case LparseRule.Step:
        scanner.between('a 0', 0, 0);
        return true;
      case LparseRule.External:
        this.declareExternal(
          sink,
          scanner.atom(),
          LPARSE_EXTERNAL_VALUES[scanner.between('a truth value', 0, 2)],
        );
        return true;
      case LparseRule.Release:
        sink.external(scanner.atom(), ExternalValue.Released);
        return true;
      case LparseRule.End:
        return false;
      default:
        throw scanner.error(`Unsupported rule type! ${type} is none of 1, 2, 3, 5, 6, 8, 90, 91 and 92`);
    }
  }

  private declareExternal(sink: GroundSink, atom: number, value: ExternalValue): void {
    this.forbidden.noteExternal(atom);
    sink.external(atom, value);
  }

  private readCardinalityRule(sink: GroundSink): void {
    const { scanner, weights } = this;
    const atom = this.forbidden.standInFor(scanner.atom(), sink);
    const size = scanner.count('the number of literals');
    const negatives = scanner.between('the number of negative literals', 0, size);
    const bound = scanner.signed('a bound');
    const body = this.readLiterals(size, negatives);
    weights.clear();
    while (weights.length < size) weights.push(1);
    sink.weightRule(atom, bound, body, weights.view());
  }

  private readBody(): IntVector {
    const size = this.scanner.count('the number of literals');
    return this.readLiterals(size, this.scanner.between('the number of negative literals', 0, size));
  }

  private readLiterals(size: number, negatives: number): IntVector {
    const { scanner, body } = this;
    body.clear();
    for (let index = 0; index < size; index++)
      body.push(index < negatives ? -scanner.atom() : scanner.atom());
    return body;
  }

  private readWeightedBody({ isCost }: { isCost: boolean }): void {
    const { scanner, weights } = this;
    const size = this.readBody().length;
    weights.clear();
    while (weights.length < size) weights.push(scanner.weight(isCost));
  }

  private readSymbols(sink: GroundSink): void {
    const { scanner, name } = this;
    this.forEachListed((atom) => {
      if (scanner.atLineEnd()) throw scanner.expected("the atom's name");
      name.clear();
      for (let byte = scanner.peek(); byte !== NEWLINE && byte !== END_OF_INPUT; byte = scanner.peek()) {
        name.push(byte);
        scanner.advance();
      }
      while (name.length > 1 && name.data[name.length - 1] <= SPACE) name.length--;
      const symbol = this.names.intern(name.data, name.length);
      sink.show(symbol, atom);
      this.directives.addSymbol(symbol, name, atom);
    });
    this.directives.endTable(sink);
  }

  /** Forbids each listed atom with this sign. */
  private readCompute(sink: GroundSink, title: string, sign: number): void {
    const { scanner, head, body } = this;
    const isCutOff = scanner.skipSpace() === END_OF_INPUT;
    if (!scanner.accept(title)) {
      throw scanner.error(
        `Compute Statement expected! '${title}' is missing${isCutOff ? ': is the input cut off?' : ''}`,
      );
    }
    head.clear();
    this.forEachListed((atom) => {
      body.clear();
      body.push(sign * atom);
      if (sign > 0 && this.isIncremental) this.forbidden.add(atom);
      sink.rule(HeadKind.Disjunction, head, body);
    });
  }

  /** Reads atoms up to a zero. */
  private forEachListed(visit: (atom: number) => void): void {
    const scanner = this.scanner;
    for (;;) {
      scanner.skipSpace();
      const number = scanner.integer('an atom or 0');
      if (number === 0) return;
      visit(scanner.atomNumbered(number));
    }
  }
}
