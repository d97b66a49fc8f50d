/** clasp 3's JSON, written as the answers arrive. */
import {
  solutionWords,
  type RunAnswer,
  type RunOutline,
  type RunSummary,
  type StepSummary,
} from '@regatta/api';
import type { Output } from '../terminal/streams';
import { VERSION_LINE } from '../version';
import { Amount, Printer, type AnswerParts, type PrintStyle } from './printer';
import { searchCounts } from './summary-lines';

/** `JSON.stringify` cannot write a cost beyond 2^53 as a number. */
function toJson(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return `[${value.map(toJson).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{${membersOf(value).join(', ')}}`;
}

function membersOf(object: object): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${JSON.stringify(key)}: ${toJson(value)}`);
}

const yesOrNo = (isSo: boolean): string => (isSo ? 'yes' : 'no');
const rounded = (seconds: number): number => Number(seconds.toFixed(3));

export class JsonPrinter extends Printer {
  private calls = 0;
  private witnesses = 0;

  constructor(out: Output, outline: RunOutline, style: PrintStyle) {
    // A witness is printed whole or not at all.
    super(out, outline, { ...style, costs: style.answers });
    out.text(`{\n  "Solver": ${toJson(VERSION_LINE)},\n  "Input": ${toJson(style.files)},\n  "Call": [`);
  }

  lowerBound(): void {
    // Only the last one is printed, in the summary.
  }

  protected printAnswer({ solution, costs }: RunAnswer, parts: AnswerParts): void {
    if (!solution || this.style.answers === Amount.None) return;
    this.out.text(this.witnesses++ === 0 ? `${this.openCall()}\n      "Witnesses": [` : ',');
    this.out.text(
      `\n        ${toJson({ Value: solutionWords(solution), Costs: parts.costs ? costs : undefined })}`,
    );
  }

  protected printStep(summary?: StepSummary): void {
    const stats = summary && this.style.showsSteps ? `"Stats": ${toJson(stepStatisticsOf(summary))}` : '';
    this.out.text(
      this.witnesses === 0
        ? `${this.openCall()}${stats}}`
        : `\n      ]${stats && `,\n      ${stats}`}\n    }`,
    );
    this.witnesses = 0;
  }

  protected printSummary(summary: RunSummary): void {
    if (this.witnesses > 0 || this.calls === 0) this.printStep();
    const { status, answers, isComplete, costs, lowerBound, seconds } = summary;
    const { user, system } = process.cpuUsage();
    const members = membersOf({
      Result: status,
      Models: {
        Number: answers,
        More: yesOrNo(!isComplete),
        Optimum: costs && yesOrNo(status === 'OPTIMUM FOUND'),
        Optimal: summary.optimalAnswers,
        Costs: costs,
        Lower: isComplete ? undefined : lowerBound,
      },
      Calls: this.calls,
      Time: {
        Total: rounded(process.uptime()),
        Solve: rounded(seconds.solving),
        CPU: rounded((user + system) / 1e6),
      },
      ...(this.style.statistics > 0 && statisticsOf(summary)),
    });
    this.out.text(`\n  ],\n  ${members.join(',\n  ')}\n}\n`);
  }

  private openCall(): string {
    return `${this.calls++ === 0 ? '' : ','}\n    {`;
  }
}

function stepStatisticsOf({ step, status, answers, conflicts, sizes, seconds }: StepSummary): object {
  return {
    Step: step,
    Result: status,
    Models: answers,
    Conflicts: conflicts,
    Problem: sizes,
    Solve: rounded(seconds.solving),
  };
}

function statisticsOf({ lanes, sizes }: RunSummary): object {
  return {
    Stats: { Core: searchCounts(lanes), Problem: sizes },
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
