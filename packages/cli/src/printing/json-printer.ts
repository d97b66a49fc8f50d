/** clasp 3's JSON, written as the answers arrive. */
import { solutionWords, type RunAnswer, type RunOutline, type Solution } from '@regatta/api';
import type { Output } from '../terminal/streams';
import { explanationJson } from './explanation';
import { JsonWriter } from './json-writer';
import {
  boundsOf,
  interruptionOf,
  type Bounds,
  type Outcome,
  type RunOutcome,
  type StepOutcome,
} from './outcome';
import { Amount, Printer, type AnswerParts, type PrintStyle } from './printer';
import { constraintCount, searchCounts, winnerOf } from './summary-lines';

/** How many brackets are open inside each of these. */
const enum Depth {
  Run = 1,
  Calls,
  Call,
}

const yesOrNo = (isSo: boolean): string => (isSo ? 'yes' : 'no');
const rounded = (seconds: number): number => Number(seconds.toFixed(3));
const consequencesOf = ([least, most]: Bounds) => ({ True: least, Open: most - least });

export class JsonPrinter extends Printer {
  private readonly json: JsonWriter;
  private calls = 0;

  constructor(
    out: Output,
    outline: RunOutline,
    style: PrintStyle,
    private readonly wordsOf: (solution: Solution) => (string | number)[] = solutionWords,
  ) {
    super(out, outline, style);
    this.json = new JsonWriter(out);
    this.json.open('{');
    this.json.members({ Solver: style.solver, Input: style.files });
    this.json.open('[', 'Call');
  }

  lowerBound(): void {
    // Only the last one is printed, in the summary.
  }

  protected printAnswer({ solution, costs }: RunAnswer, parts: AnswerParts): void {
    const { json } = this;
    const { consequences } = this.outline;
    const shown = parts.solution ? solution : undefined;
    this.enterCall();
    if (json.depth === Depth.Call) json.open('[', 'Witnesses');
    json.value({
      Value: shown && this.wordsOf(shown),
      Consequences: shown && consequences && consequencesOf(boundsOf(shown, consequences)),
      Costs: parts.costs ? costs : undefined,
    });
  }

  protected printStep(outcome: StepOutcome): void {
    const { json, style } = this;
    this.enterCall();
    json.close(Depth.Call);
    if (style.calls === Amount.All) json.members(this.resultOf(outcome));
    if (style.showsSteps) json.members({ Stats: stepStatisticsOf(outcome) });
    json.close();
  }

  protected printSummary(outcome: RunOutcome): void {
    const { json, style } = this;
    const { lanes } = outcome;
    if (this.calls === 0 || outcome.wasSearching) this.enterCall();
    json.close(Depth.Run);
    json.members(this.resultOf(outcome, this.calls));
    if (style.explains) json.members({ Explanation: explanationJson(outcome, this.outline.kind) });
    if (lanes.length > 1 && !style.isBare) json.members({ Threads: lanes.length, Winner: winnerOf(lanes) });
    if (style.statistics > 0) json.members(statisticsOf(outcome));
    json.close();
  }

  private enterCall(): void {
    if (this.json.depth > Depth.Calls) return;
    this.json.open('{');
    this.calls++;
  }

  private resultOf(outcome: Outcome, calls?: number): object {
    const { status, times } = outcome;
    if (this.style.isBare) return { Result: status };
    const interruption = interruptionOf(outcome);
    return {
      Result: status,
      ...(interruption && { [interruption]: 1 }),
      Models: this.modelsOf(outcome),
      Calls: calls,
      Time: {
        Total: rounded(times.total),
        Solve: rounded(times.solving),
        Model: rounded(times.firstAnswer),
        Unsat: rounded(times.proof),
        CPU: rounded(times.cpu),
      },
    };
  }

  private modelsOf({ status, answers, isComplete, consequences, hasCosts, ...more }: Outcome): object {
    const isOptimum = status === 'OPTIMUM FOUND';
    return {
      Number: answers,
      More: yesOrNo(!isComplete),
      ...(consequences && {
        [this.outline.consequences === 'brave' ? 'Brave' : 'Cautious']: isComplete ? 'yes' : 'unknown',
        Consequences: consequencesOf(consequences),
      }),
      ...(hasCosts && {
        Optimum: isOptimum ? 'yes' : this.style.unprovedOptimum,
        Optimal: more.optimalAnswers ?? (isOptimum ? 1 : 0),
        Costs: more.costs,
      }),
      Lower: isComplete ? undefined : more.lowerBound,
    };
  }
}

function stepStatisticsOf({ step, status, answers, conflicts, sizes, seconds }: StepOutcome): object {
  return {
    Step: step,
    Result: status,
    Models: answers,
    Conflicts: conflicts,
    Problem: sizes,
    Solve: rounded(seconds.solving),
  };
}

function statisticsOf({ lanes, sizes }: RunOutcome): object {
  const { Rules, Atoms } = sizes;
  return {
    Stats: {
      Core: searchCounts(lanes),
      LP:
        'Rules' in sizes
          ? { Rules: { Original: Rules }, Atoms, Tight: yesOrNo(sizes['Loop atoms'] === 0) }
          : undefined,
      Problem: {
        ...sizes,
        Eliminated: sizes['Eliminated variables'] ?? 0,
        Constraints: { Sum: constraintCount(sizes) },
      },
    },
    Lanes: lanes.map(({ name, tally, isWinner, fault }) => ({
      Name: name,
      Conflicts: tally?.conflicts ?? 0,
      Exported: tally?.exported ?? 0,
      Imported: tally?.imported ?? 0,
      Useful: tally?.usefulImports ?? 0,
      Winner: isWinner,
      Fault: fault,
    })),
  };
}
