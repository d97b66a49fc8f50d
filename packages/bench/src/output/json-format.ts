/** clasp's JSON. It is read as it comes, since costs are timed, and a solver that is killed never closes it. */
import { parseJson } from '../store/files';
import type { Statements } from './statements';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]:]|[^\s{}[\]:,"]+/g;
const WITNESS = 'Call.Witnesses';
const FIGURE = /^(?:Stats\.(?:Core|Problem|LP)\.|Models\.(?=Optimal))?(\w+)(?:\.Final|\.Number)?$/;

export class JsonFormat {
  /** The key of each open object. Lists have none. */
  private readonly path: (string | undefined)[] = [];
  /** The scalars of the innermost list. */
  private items: string[] = [];
  private expectsValue = false;

  constructor(private readonly said: Statements) {}

  get isOpen(): boolean {
    return this.path.length > 0;
  }

  readLine(line: string, seconds: number): void {
    for (const [token] of line.matchAll(TOKEN)) {
      if (token === '{' || token === '[') {
        this.path.push(token === '{' ? '' : undefined);
        this.items = [];
      } else if (token === '}' || token === ']') {
        this.path.pop();
        if (token === ']') this.readList(seconds);
      } else if (token !== ':') {
        this.readScalar(textOf(token));
      }
      this.expectsValue = token === ':';
    }
  }

  private get place(): string {
    return this.path.filter((key) => key !== undefined).join('.');
  }

  private readScalar(text: string): void {
    if (this.path.at(-1) === undefined) this.items.push(text);
    else if (this.expectsValue) this.readField(this.place, text);
    else this.path[this.path.length - 1] = text;
  }

  private readField(place: string, text: string): void {
    const { said } = this;
    if (place === 'Result' && !said.conclude(text)) said.garbledLine ??= text;
    if (/\b(Consequences|Brave|Cautious)\b/.test(place)) said.showsConsequences = true;
    if (place === 'Models.More') said.isExhausted = text === 'no';
    const figure = FIGURE.exec(place)?.[1];
    if (figure && /^\d+$/.test(text)) said.noteFigure(figure, Number(text));
  }

  private readList(seconds: number): void {
    const { place, items, said } = this;
    if (place === `${WITNESS}.Value`) said.witness = { printed: { items } };
    if (place !== `${WITNESS}.Costs` && place !== 'Models.Costs') return;
    if (!items.every((item) => /^-?\d+$/.test(item))) said.garbledLine ??= items.join(' ');
    else if (items.length > 0) said.noteCost(items, seconds);
  }
}

/** Numbers stay text, as costs may be too large for a double. */
function textOf(token: string): string {
  if (!token.startsWith('"')) return token;
  const text = token.includes('\\') ? parseJson(token) : undefined;
  return typeof text === 'string' ? text : token.slice(1, -1);
}
