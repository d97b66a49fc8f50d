/** What the running task asks of the search. Its goal writes these, and the search's parts only read them. */
export class Demands {
  allowsRestarts: bool = true;
  /** Off while enumerating, where a target only pulls the search back to where no model is left. */
  allowsTargets: bool = true;
  /** While cutting planes are learnt, a sum must name itself as a reason, even where a binary clause would do. */
  learnsSums: bool = false;

  reset(): void {
    this.learnsSums = false;
    this.allowsRestarts = this.allowsTargets = true;
  }
}
