import type { AnswerBatch } from './protocol';
import { decodeTerms, endOfTerm, type TermCode } from './term-code';
import type { Answer, Term } from './types';

/** Makes answers of one request's batches. Terms are built when first asked for, anew for each answer, which may change its own. */
export class AnswerReader {
  private readonly texts: string[] = [];
  private readonly places: { code: TermCode; start: number; end: number }[] = [];
  private readonly unread: TermCode[] = [];

  read({ newTexts, newTerms, symbols, answers }: AnswerBatch): Answer[] {
    for (const text of newTexts) this.texts.push(text);
    if (newTexts.length > 0) this.unread.push(newTerms);
    let end = 0;
    return answers.map(({ size, cost, optimal }) => {
      const start = end;
      const pick = <Item>(items: readonly Item[]): Item[] => {
        const picked: Item[] = [];
        for (let place = start; place < start + size; place++) picked.push(items[symbols[place]]);
        return picked;
      };
      const pickTerms = () =>
        pick(this.allPlaces()).map((place) => decodeTerms(place.code, place.start, place.end)[0]);
      let terms: Term[] | undefined;
      end += size;
      return {
        atoms: pick(this.texts),
        get terms() {
          return (terms ??= pickTerms());
        },
        ...(cost && { cost }),
        ...(optimal && { optimal }),
      };
    });
  }

  private allPlaces(): typeof this.places {
    for (const code of this.unread.splice(0)) {
      for (let start = 0, end; start < code.numbers.length; start = end) {
        end = endOfTerm(code, start);
        this.places.push({ code, start, end });
      }
    }
    return this.places;
  }
}
