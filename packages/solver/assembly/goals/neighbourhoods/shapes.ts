/** The kinds of neighbourhood, and a draw among them that favours those that have gained most for their work. */
import { Random } from '@regatta/base/assembly';

/** Which of the best model's values are fixed. */
export const enum Kept {
  Choices,
  /** Leaves room for other choices where a model makes few among many. */
  TrueChoices,
  /** The literals of the objective that cost nothing. */
  Savings,
}

/** Which of them give way first. */
export const enum Nearness {
  /** Those that share constraints with the literal that is to be saved. */
  Constraints,
  /** A run of variables, which a grounder or an encoder has made for related things. */
  Numbers,
  Chance,
}

/** Keeps a shape that has never gained in the draw. */
const BENEFIT_OF_DOUBT = 0.1;
/** What a shape has done fades by this with each of its uses. */
const MEMORY = 0.95;

export class Shape {
  /** How many fixings gave way last time, along with those left out from the start. */
  width: f64 = 0;
  private reward: f64 = 0;
  private ticks: f64 = 0;

  constructor(
    readonly kept: Kept,
    readonly nearness: Nearness,
  ) {}

  note(reward: f64, ticks: f64): void {
    this.reward = MEMORY * this.reward + reward;
    this.ticks = MEMORY * this.ticks + ticks;
  }

  get promise(): f64 {
    return (this.reward + BENEFIT_OF_DOUBT) / (this.ticks + 1);
  }
}

export class Shapes {
  private readonly all: Shape[] = [];

  constructor(
    private readonly random: Random,
    hasGraph: bool,
  ) {
    for (let kept = Kept.Choices; kept <= Kept.Savings; kept++) {
      for (
        let nearness = hasGraph ? Nearness.Constraints : Nearness.Numbers;
        nearness <= Nearness.Chance;
        nearness++
      )
        this.all.push(new Shape(kept, nearness));
    }
  }

  draw(): Shape {
    const all = this.all;
    let total: f64 = 0;
    for (let index = 0; index < all.length; index++) total += all[index].promise;
    let rest = total * this.random.next();
    let index = 0;
    while (index < all.length - 1 && (rest -= all[index].promise) >= 0) index++;
    return all[index];
  }
}
