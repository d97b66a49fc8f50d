/**
 * Finds a minimal unsatisfiable set by deletion: a constraint is needed if the others have an answer without it.
 * If they have none, all that their core leaves out goes too (clause-set refinement). The lanes keep what they
 * learn from one search to the next, since only the assumptions change.
 */
import { UNLIMITED, type Settings } from '@regatta/base';
import { REASONING_OPTIONS } from '../options/reasoning';
import { Control } from '../run/control';
import type { RunListener } from '../run/events';
import type { Host, Job } from '../run/job';
import { reasoningOf } from '../run/plan';
import type { Query, Verdict } from '../run/step-search';
import { LinedProgram } from '../sources/lined-program';
import { ProgramText } from '../sources/program-text';
import type { Explainable, Explanation, Relaxation } from './explanation';
import { relaxFile } from './relaxed-file';
import { relaxFormula } from './relaxed-formula';
import { relaxProgram } from './relaxed-program';

const DEAF: RunListener = { wantsSolutions: false, wantsStatistics: false, onAnswer() {}, onEnd() {} };

/** Only whether there is an answer matters, within the bound on costs if there is one. */
function decidingSettings(settings: Settings): Settings {
  const { costBound, optimisation } = reasoningOf(settings);
  const kept = Object.entries(settings).filter(([key]) => !(key in REASONING_OPTIONS) && key !== 'proof');
  const optMode = costBound && optimisation !== 'ignore' ? `enum,${costBound.join()}` : 'ignore';
  return { ...Object.fromEntries(kept), number: '1', optMode };
}

/** The run has given its warnings already. */
function withoutWarnings(host: Host): Host {
  return {
    context: { ...UNLIMITED, checkLimits: () => host.context.checkLimits() },
    blocking: (work) => host.blocking(work),
    print: (text) => host.print(text),
    report: (line) => host.report(line),
  };
}

function relax(problem: Explainable, settings: Settings, host: Host): Relaxation {
  if (problem instanceof ProgramText) return relaxProgram(problem);
  return host.blocking(() =>
    problem instanceof LinedProgram
      ? relaxFile(problem)
      : relaxFormula(problem, settings.optMode !== 'ignore', host.context),
  );
}

export class Explainer {
  gaveUp: Verdict['gaveUp'];
  private relaxation: Relaxation | undefined;
  /** These and `untried` are never satisfiable together. */
  private readonly needed: number[] = [];
  private untried: readonly number[] = [];
  private isMinimal = false;

  /** `problem` has been found to have no answer. */
  constructor(
    private readonly problem: Explainable,
    private readonly job: Job,
    private readonly host: Host,
  ) {}

  /** Rejects with `Stopped` at a limit. */
  async run(): Promise<void> {
    const { problem, job, host } = this;
    const settings = decidingSettings(job.givenSettings ?? job.settings);
    const relaxation = relax(problem, settings, host);
    this.relaxation = relaxation;
    this.untried = relaxation.assumptions;
    const control = new Control({ ...job, settings }, withoutWarnings(host), DEAF);
    try {
      relaxation.loadInto(control);
      await this.shrink(control, relaxation);
    } finally {
      await control.close();
    }
  }

  /** The smallest set so far, if there is one yet. */
  explanation(): Explanation | undefined {
    const { relaxation, isMinimal } = this;
    if (!relaxation) return undefined;
    const members = new Set([...this.needed, ...this.untried]);
    const inOrder = relaxation.assumptions.filter((assumption) => members.has(assumption));
    return { reasons: inOrder.map((assumption) => relaxation.reasonOf(assumption)), isMinimal };
  }

  private async shrink(control: Control, relaxation: Relaxation): Promise<void> {
    if (await this.hasAnswer(control, this.untried)) {
      this.relaxation = undefined;
      return this.host.context.warn('% warning: grounded in one pass, the program has an answer set');
    }
    while (this.untried.length > 0 && !this.gaveUp) {
      const others = this.untried.slice(0, -1);
      const candidate = this.untried[others.length];
      let found = [candidate];
      const onAnswer: Query['onAnswer'] = (_, isTrue) => {
        found = relaxation.neededWith?.(candidate, this.needed.concat(this.untried), isTrue) ?? found;
        return true;
      };
      if (await this.hasAnswer(control, others, relaxation.neededWith && onAnswer)) this.keep(new Set(found));
    }
    this.isMinimal = !this.gaveUp;
  }

  private keep(found: ReadonlySet<number>): void {
    for (const assumption of this.untried) if (found.has(assumption)) this.needed.push(assumption);
    this.untried = this.untried.filter((assumption) => !found.has(assumption));
  }

  /** If `needed` and `others` clash, their core is what is left to try. */
  private async hasAnswer(
    control: Control,
    others: readonly number[],
    onAnswer?: Query['onAnswer'],
  ): Promise<boolean> {
    this.host.context.checkLimits();
    const assumptions = this.needed.concat(others);
    const { status, core, gaveUp } = await control.solve({ assumptions, onAnswer });
    if (status === 'UNKNOWN') this.gaveUp = gaveUp ?? 'lostLane';
    if (status !== 'UNSATISFIABLE') return status !== 'UNKNOWN';
    const clashing = new Set(core);
    this.untried = others.filter((assumption) => clashing.has(assumption));
    return false;
  }
}
