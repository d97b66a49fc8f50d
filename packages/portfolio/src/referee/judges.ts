/** For each goal: which of the lanes' models count as answers, and what all lanes should then know. */
import { holds } from '@regatta/ir';
import { compareCosts } from '@regatta/solver';
import type { Found, Order } from '../protocol';
import type { Answer, RaceRequest } from './request';

export interface Ruling {
  readonly answer: Answer;
  readonly news?: Order;
}

export interface Judge {
  /** Gives nothing for a model that another lane has overtaken. */
  rule(found: Found): Ruling | undefined;
  /** All news so far, for a lane that joins late. */
  briefing(): Order[];
}

class EveryModel implements Judge {
  rule(answer: Found): Ruling {
    return { answer };
  }

  briefing(): Order[] {
    return [];
  }
}

class CheaperModels implements Judge {
  private best: readonly number[] | undefined;

  constructor(private readonly acceptsTies: boolean) {}

  rule(answer: Found): Ruling | undefined {
    const order = this.best ? compareCosts(answer.costs, this.best) : -1;
    if (order > 0 || (order === 0 && !this.acceptsTies)) return undefined;
    this.best = answer.costs;
    return { answer, news: order < 0 ? this.briefing()[0] : undefined };
  }

  briefing(): Order[] {
    return this.best ? [{ type: 'upperBound', costs: this.best, inclusive: this.acceptsTies }] : [];
  }
}

/** A shown literal is settled once a model has made it true (brave) or false (cautious). */
class Consequences implements Judge {
  private readonly estimate: Uint8Array;
  private readonly settled: number[] = [];
  private open: Int32Array;
  private isFirst = true;

  constructor(
    private readonly shown: Int32Array,
    private readonly isBrave: boolean,
  ) {
    this.estimate = new Uint8Array(shown.length).fill(Number(!isBrave));
    this.open = shown.map((_, index) => index);
  }

  rule({ model, costs }: Found): Ruling | undefined {
    if (!model) throw new Error('consequences need models');
    const fresh = this.takeSettledBy(model);
    if (fresh.length === 0 && !this.isFirst) return undefined;
    this.isFirst = false;
    for (const index of fresh) {
      this.estimate[index] = Number(this.isBrave);
      this.settled.push(index);
    }
    return { answer: { model, costs, consequences: this.estimate }, news: { type: 'settle', shown: fresh } };
  }

  briefing(): Order[] {
    return this.isFirst ? [] : [{ type: 'settle', shown: this.settled }];
  }

  private takeSettledBy(model: Uint8Array): number[] {
    const { open, shown, isBrave } = this;
    const fresh: number[] = [];
    for (let place = 0; place < open.length; place++) {
      const index = open[place];
      if (holds(model, shown[index]) === isBrave) fresh.push(index);
      else open[place - fresh.length] = index;
    }
    this.open = open.subarray(0, open.length - fresh.length);
    return fresh;
  }
}

export function judgeFor({ task, neverWorse }: RaceRequest, shown: Int32Array): Judge {
  if (task.goal === 'optimise') return new CheaperModels(false);
  if (task.goal === 'enumerate') return neverWorse ? new CheaperModels(true) : new EveryModel();
  return new Consequences(shown, task.goal === 'brave');
}
