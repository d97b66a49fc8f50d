/** Ground programs in a terse notation, for tests of the stages after grounding. */
import { IntVector } from '@regatta/base';
import { GroundProgram, HeadKind } from '@regatta/ir';

/** The atoms are the letters, and `-a` is the default negation of `a`. */
export function programLiteralOf(text: string): number {
  return (text.startsWith('-') ? -1 : 1) * (parseInt(text.replace('-', ''), 36) - 9);
}

const literalsIn = (text: string) => IntVector.from((text.match(/-?[a-z]/g) ?? []).map(programLiteralOf));

/** Reads rules such as `a|b :- c, -d. {a b}. :- a. a :- 3 [b=2 -c d].` */
export function groundProgram(text: string, addMore?: (program: GroundProgram) => void): GroundProgram {
  const program = new GroundProgram();
  for (const rule of text.split('.').filter((rule) => rule.trim())) {
    const [head, body = ''] = rule.split(':-');
    if (body.includes('[')) {
      const weights = [...body.matchAll(/[a-z](?:=(\d+))?/g)].map(([, weight]) => Number(weight ?? 1));
      program.weightRule(programLiteralOf(head.trim()), parseInt(body), literalsIn(body), weights);
    } else {
      program.rule(
        head.includes('{') ? HeadKind.Choice : HeadKind.Disjunction,
        literalsIn(head),
        literalsIn(body),
      );
    }
  }
  addMore?.(program);
  program.endStep({ write: (symbol, out) => out.integer(symbol) });
  return program;
}

/** The rules of a program, in the same notation. */
export function rulesOf(program: GroundProgram): string {
  const namesOf = (literals: ArrayLike<number>) =>
    Array.from(literals, (literal) => (literal < 0 ? '-' : '') + (Math.abs(literal) + 9).toString(36));
  const rules: string[] = [];
  program.replayRules({
    rule(kind, head, body) {
      const atoms =
        kind === HeadKind.Choice ? `{${namesOf(head.view()).join(' ')}}` : namesOf(head.view()).join('|');
      rules.push(
        `${atoms}${body.length > 0 || !atoms ? ' :- ' : ''}${namesOf(body.view()).join(', ')}.`.trim(),
      );
    },
    weightRule(head, bound, body, weights) {
      const terms = namesOf(body.view()).map((name, index) =>
        weights[index] === 1 ? name : `${name}=${weights[index]}`,
      );
      rules.push(`${namesOf([head])} :- ${bound} [${terms.join(' ')}].`);
    },
  });
  return rules.join(' ');
}
