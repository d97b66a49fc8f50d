/** Dives look for models, and the ever longer stretches between them for a proof. Each starts from the top. */

const DIVE_CONFLICTS: f64 = 10;
const FIRST_STRETCH_CONFLICTS: f64 = 100;
const STRETCH_GROWTH = 1.1;

export class Dives {
  isDiving: bool = true;
  private stretchConflicts: f64 = FIRST_STRETCH_CONFLICTS;
  private left: f64 = DIVE_CONFLICTS;

  /** Returns whether a dive has begun or ended. */
  onConflicts(count: f64): bool {
    this.left -= count;
    if (this.left > 0) return false;
    this.isDiving = !this.isDiving;
    this.left = this.isDiving ? DIVE_CONFLICTS : this.stretchConflicts;
    this.stretchConflicts *= STRETCH_GROWTH;
    return true;
  }
}
