/** The host's `Problem`, whose parts `../src/problem.ts` describes. Each is copied in when it is asked for. */
import { ABSENT, Bytes, Floats, Input, Ints, zeros } from '@regatta/base/assembly';
import { ClauseReader } from './clause-reader';
import { Lists, WeightedLists } from './lists';

export class WeightConstraints {
  constructor(
    readonly sums: WeightedLists,
    readonly heads: Ints,
    readonly bounds: Floats,
  ) {}
}

export class Loops {
  constructor(
    readonly atomLiterals: Ints,
    readonly atomComponents: Ints,
    readonly supportLiterals: Ints,
    readonly supportHeads: Lists,
    readonly supportNeeds: WeightedLists,
    readonly supportExtras: WeightedLists,
    readonly supportBounds: Floats,
    readonly supportIsDisjunctive: Bytes,
  ) {}
}

export class Arcs {
  constructor(
    readonly nodeCount: i32,
    readonly sources: Ints,
    readonly targets: Ints,
    readonly literals: Ints,
  ) {}
}

export class Problem {
  private readonly input: Input = new Input('problem');
  readonly variableCount: i32 = this.input.integer('variableCount');
  readonly clauseWords: i32 = this.input.lengthOf('clauses');
  readonly sumCount: i32 = this.input.part('weightConstraints').lengthOf('heads');
  readonly sumTerms: i32 = this.input.part('weightConstraints').lengthOf('items');
  readonly hasLoops: bool = this.input.part('loops').lengthOf('atomLiterals') > 0;
  readonly hasArcs: bool = this.input.part('arcs').lengthOf('literals') > 0;

  /** A measure of its size, for budgets. */
  get wordCount(): f64 {
    return f64(this.variableCount) + this.clauseWords + this.sumTerms;
  }

  roles(): Bytes {
    return this.input.bytes('roles');
  }

  clauses(): ClauseReader {
    return ClauseReader.from(this.input);
  }

  weightConstraints(): WeightConstraints {
    const input = this.input.part('weightConstraints');
    return new WeightConstraints(readWeighted(input), input.ints('heads'), input.floats('bounds'));
  }

  loops(): Loops {
    const input = this.input.part('loops');
    const heads = input.part('supportHeads');
    return new Loops(
      input.ints('atomLiterals'),
      input.ints('atomComponents'),
      input.ints('supportLiterals'),
      new Lists(heads.ints('starts'), heads.ints('items')),
      readWeighted(input.part('supportNeeds')),
      readWeighted(input.part('supportExtras')),
      input.floats('supportBounds'),
      input.bytes('supportIsDisjunctive'),
    );
  }

  arcs(): Arcs {
    const input = this.input.part('arcs');
    return new Arcs(
      input.integer('nodeCount'),
      input.ints('sources'),
      input.ints('targets'),
      input.ints('literals'),
    );
  }

  /** Those of sums, loops and arcs, without a copy of all else that they have. */
  literalsOutsideClauses(): Ints[] {
    const sums = this.input.part('weightConstraints');
    const loops = this.input.part('loops');
    const extras = loops.part('supportExtras').ints('items');
    return [
      sums.ints('heads'),
      sums.ints('items'),
      loops.ints('atomLiterals'),
      loops.ints('supportLiterals'),
      extras,
      this.input.part('arcs').ints('literals'),
    ];
  }

  hintCount(): i32 {
    return this.input.lengthOf('hints');
  }

  hint(index: i32): Input {
    return this.input.part(`hints.${index}`);
  }

  listsAtoms(): bool {
    return this.input.lengthOf('atoms') !== ABSENT;
  }

  atoms(): Ints {
    return this.input.ints('atoms');
  }

  disjuncts(): Ints {
    return this.listsAtoms() ? this.input.ints('disjuncts') : zeros<i32>(0);
  }

  assumptions(): Ints {
    return this.input.ints('assumptions');
  }

  objective(): WeightedLists {
    return readWeighted(this.input.part('objective'));
  }

  shown(): Ints {
    return this.input.ints('shown');
  }

  projection(): Ints {
    return this.input.ints('projection');
  }
}

function readWeighted(input: Input): WeightedLists {
  return new WeightedLists(input.ints('starts'), input.ints('items'), input.floats('weights'));
}
