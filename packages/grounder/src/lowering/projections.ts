import { type AtomLiteral, type Expression, type Predicate, type Rule, Sign } from '../core';
import { occurrencesIn } from '../core/traversal';
import { AUXILIARY_MARK } from '../schedule/projection';
import { isAnonymous, STEP, type TermLowering } from './term-lowering';

/**
 * In dialect 5, `not p(X,_)` says that there is no such atom at all. It becomes
 * `not _some1(X)`, with the hidden rule `_some1(A) :- p(A,_)`.
 */
export class Projections {
  readonly predicates: Predicate[] = [];
  /** The rules that the program has not yet taken over. */
  readonly rules: Rule[] = [];
  private prefix?: string;

  /** `spellings` are all the names in the program. Where more may come, it takes names that none can have. */
  constructor(private readonly spellings: readonly string[] | undefined) {}

  project(literal: AtomLiteral, lowering: TermLowering): AtomLiteral {
    // Each step has its own projection, because what is projected may have grown.
    const outer: Expression[] = lowering.parameters.length > 0 ? [STEP] : [];
    const inner = [...outer];
    const args = [...literal.args];
    for (const pending = [args]; pending.length > 0;) {
      const list = pending.pop() as Expression[];
      list.forEach((arg, index) => {
        if (typeof arg === 'number' || (arg.kind === 'variable' && isAnonymous(arg))) return;
        if (arg.kind === 'compound') {
          const copy = [...arg.args];
          list[index] = { ...arg, args: copy };
          pending.push(copy);
        } else if (!dependsOnStepAlone(arg)) {
          outer.push(arg);
          inner.push((list[index] = lowering.freshVariable()));
        }
      });
    }
    const predicate = lowering.draft.predicates.get(this.nextName(), inner.length);
    this.predicates.push(predicate);
    this.rules.push({
      head: { kind: 'atom', predicate, args: inner },
      body: [{ ...literal, sign: Sign.Positive, args }],
      origin: lowering.statement,
    });
    return { ...literal, predicate, args: outer };
  }

  private nextName(): string {
    if (this.prefix === undefined) {
      let prefix = this.spellings ? '_some' : `${AUXILIARY_MARK}some`;
      while (this.spellings?.some((name) => name.startsWith(prefix))) prefix = `_${prefix}`;
      this.prefix = prefix;
    }
    return `${this.prefix}${this.predicates.length + 1}`;
  }
}

/** An operation without any variable is left only if it is undefined, and must then drop the rule that has it. */
function dependsOnStepAlone(expression: Expression): boolean {
  const variables = occurrencesIn([expression]);
  return variables.length > 0 && variables.every((variable) => variable === STEP);
}
