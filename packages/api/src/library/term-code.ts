/** Terms as flat numbers, since copying objects between threads is slow, and overflows the stack if they are deep. */
import { FloatVector } from '@regatta/base';
import type { Term } from './types';

/** Two numbers for each term, in preorder: its shape, and its value or the place of its name. */
export interface TermCode {
  readonly numbers: Float64Array;
  readonly names: readonly string[];
}

/** From `Function` on, a shape also counts the arguments in steps of two, and is odd under classical negation. */
const enum Shape {
  Integer,
  String,
  Infimum,
  Supremum,
  Function,
}

export class TermEncoder {
  private readonly numbers = new FloatVector();
  private readonly places = new Map<string, number>();

  add(root: Term): void {
    for (let pending = [root], term; (term = pending.pop()) !== undefined;) {
      if (typeof term === 'number') this.push(Shape.Integer, term);
      else if (typeof term === 'string') this.push(Shape.String, this.placeOf(term));
      else if (term.type !== 'function')
        this.push(term.type === 'infimum' ? Shape.Infimum : Shape.Supremum, 0);
      else {
        this.push(Shape.Function + 2 * term.args.length + Number(term.negated), this.placeOf(term.name));
        for (let index = term.args.length - 1; index >= 0; index--) pending.push(term.args[index]);
      }
    }
  }

  code(): TermCode {
    return { numbers: this.numbers.view().slice(), names: [...this.places.keys()] };
  }

  private push(shape: number, content: number): void {
    this.numbers.push(shape);
    this.numbers.push(content);
  }

  private placeOf(name: string): number {
    return this.places.get(name) ?? this.places.set(name, this.places.size).size - 1;
  }
}

const arityOf = (shape: number): number => Math.max(0, shape - Shape.Function) >> 1;

/** The place after the term that begins at `start`. */
export function endOfTerm({ numbers }: TermCode, start: number): number {
  let place = start;
  for (let missing = 1; missing > 0; place += 2) missing += arityOf(numbers[place]) - 1;
  return place;
}

/** Read backwards, the arguments of a function are on the stack when its turn comes. */
export function decodeTerms({ numbers, names }: TermCode, start = 0, end = numbers.length): Term[] {
  const stack: Term[] = [];
  for (let place = end - 2; place >= start; place -= 2) {
    const shape = numbers[place];
    const content = numbers[place + 1];
    if (shape === Shape.Integer) stack.push(content);
    else if (shape === Shape.String) stack.push(names[content]);
    else if (shape < Shape.Function) stack.push({ type: shape === Shape.Infimum ? 'infimum' : 'supremum' });
    else {
      const args = stack.splice(stack.length - arityOf(shape)).reverse();
      stack.push({ type: 'function', name: names[content], args, negated: shape % 2 === 1 });
    }
  }
  return stack.reverse();
}
