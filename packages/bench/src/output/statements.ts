import type { Cost, Verdict } from '../plan';
import { COUNTERS, type Counters, type Improvement } from '../result';

const VERDICTS = new Map<string, Verdict | undefined>([
  ['SATISFIABLE', 'SAT'],
  ['ANSWER SET FOUND', 'SAT'],
  ['UNSATISFIABLE', 'UNSAT'],
  ['INCONSISTENT', 'UNSAT'],
  ['OPTIMUM FOUND', 'OPTIMUM'],
  ['OPTIMUM', 'OPTIMUM'],
  ['UNKNOWN', undefined],
]);

/** A solution as it was printed: a line of atoms, a line of facts, or the items of a JSON list. */
export interface Witness {
  readonly printed: { readonly atoms: string } | { readonly facts: string } | { readonly items: string[] };
  /** The cost that was printed with it. */
  cost?: Cost;
}

/** What a solver has said so far, in whichever format. */
export class Statements {
  verdict?: Verdict;
  /** Whether it gave a verdict at all, which may be UNKNOWN. */
  hasConcluded = false;
  /** Whether there were `s` or `o` lines, which promise `v` lines with any solution. */
  promisesModel = false;
  /** The last cost printed. */
  cost?: Cost;
  /** The last one printed, unless it came in `v` lines. */
  witness?: Witness;
  /** Whether what looks like its answers is brave or cautious consequences. */
  showsConsequences = false;
  /** Whether it solved a series of programs. */
  tookSteps = false;
  /** The first line that is no comment and was not understood. */
  strayLine?: string;
  /** The first verdict or cost that was not understood. */
  garbledLine?: string;
  models?: number;
  optimalModels?: number;
  /** Whether it says that there are no more models. */
  isExhausted = false;
  rules?: number;
  readonly improvements: Improvement[] = [];
  readonly counters: Counters = {};

  /** Of the improvements within `resolution` seconds, only the last is kept. */
  constructor(private readonly resolution: number) {}

  /** Returns whether the words are a verdict. */
  conclude(words: string): boolean {
    if (!VERDICTS.has(words)) return false;
    this.verdict = VERDICTS.get(words);
    this.hasConcluded = true;
    return true;
  }

  /** Takes in one figure of the statistics, under the name that clasp gives it. */
  noteFigure(name: string, value: number): void {
    const counter = COUNTERS.find((known) => known === name.toLowerCase());
    if (counter) this.counters[counter] = value;
    if (name === 'Models') this.models = value;
    if (name === 'Optimal') this.optimalModels = value;
    if (name === 'Rules') this.rules = value;
    if (name === 'Total Steps' || (name === 'Calls' && value > 1)) this.tookSteps = true;
  }

  noteCost(cost: Cost, seconds: number): void {
    if (this.witness) this.witness.cost ??= cost;
    if (cost.join() === this.cost?.join()) return;
    this.cost = cost;
    const slotOf = (time: number) => Math.floor(time / this.resolution);
    const last = this.improvements.at(-1);
    if (last && slotOf(last.seconds) === slotOf(seconds)) this.improvements.pop();
    this.improvements.push({ seconds, cost });
  }
}
