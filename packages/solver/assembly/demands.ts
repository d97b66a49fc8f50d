/** What the running task asks of the search. Its goal writes these, and the search's parts only read them. */
export class Demands {
  allowsRestarts: bool = true;
  /** Off while enumerating, where a target only pulls the search back to where no model is left. */
  allowsTargets: bool = true;

  reset(): void {
    this.allowsRestarts = this.allowsTargets = true;
  }
}
