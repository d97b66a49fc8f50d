import { FloatVector } from '@regatta/base/assembly';

/** The pace is taken from when the work was this share of what it is. */
const EARLIER_SHARE = 1.0 / 8;

/** Each rise of a lower bound takes longer than the last, so its pace is what it gains by a doubling of the work. */
export class Pace {
  private readonly ticks: FloatVector = new FloatVector();
  private readonly bounds: FloatVector = new FloatVector();

  /** Notes where it stands, and returns how often the work would have to double for it to rise by `gap`. */
  doublingsFor(gap: f64, ticks: f64, bound: f64): f64 {
    this.ticks.push(ticks);
    this.bounds.push(bound);
    let earlier = this.ticks.length - 1;
    while (earlier > 1 && this.ticks.data[earlier] > EARLIER_SHARE * ticks) earlier--;
    const gain = bound - this.bounds.data[earlier];
    return gain > 0 ? (gap * Math.log2(ticks / max(1, this.ticks.data[earlier]))) / gain : Infinity;
  }
}
