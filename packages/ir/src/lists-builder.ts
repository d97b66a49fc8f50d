import { FloatVector, IntVector } from '@regatta/base';
import type { Lists, WeightedLists } from './problem';

/** Makes `Lists` one after the other: push a list's items, then end it. */
export class ListsBuilder {
  readonly starts = IntVector.from([0]);
  readonly items = new IntVector();

  get count(): number {
    return this.starts.length - 1;
  }

  endList(): void {
    this.starts.push(this.items.length);
  }

  /** The lists ended so far, without a copy. */
  build(): Lists {
    return { starts: this.starts.view(), items: this.items.view() };
  }
}

export class WeightedListsBuilder extends ListsBuilder {
  readonly weights = new FloatVector();

  push(item: number, weight: number): void {
    this.items.push(item);
    this.weights.push(weight);
  }

  override build(): WeightedLists {
    return { ...super.build(), weights: this.weights.view() };
  }
}
