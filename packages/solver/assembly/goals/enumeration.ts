/**
 * Enumerates by backtracking along a guiding path (Gebser, Kaufmann, Neumann and Schaub), in memory linear in the
 * problem, or else by recording each model.
 */
import { Demands } from '../demands';
import { Options } from '../options';
import { Search } from '../search';
import { Goal, Outcome } from './goal';
import { GuidingPath } from './guiding-path';
import { Recorder } from './recorder';

export class Enumeration implements Goal {
  constructor(
    private readonly search: Search,
    private readonly path: GuidingPath,
    private readonly recorder: Recorder | null,
    private readonly demands: Demands,
    private readonly options: Options,
  ) {}

  run(deadline: f64): Outcome {
    return this.path.isDone ? Outcome.Exhausted : this.path.follow(this.search.run(deadline));
  }

  passModel(): void {
    this.demands.allowsTargets = false;
    if (this.recorder) return this.recorder!.recordModel();
    this.demands.allowsRestarts = this.options.boundedRestarts;
    this.path.passModel();
  }
}
