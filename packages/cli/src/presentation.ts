/** How `regatta` and the guide's tools present a run. */
import { ANSWER_OUTPUT_OPTIONS, EXPLAINING_OPTIONS, ICLINGO_OPTIONS, type Job } from '@regatta/api';
import { resolveOptions } from '@regatta/base';
import { FormulaPrinter } from './printing/formula-printer';
import { JsonPrinter } from './printing/json-printer';
import { Amount, inputNamesOf, searchesByCores, type PrintStyle } from './printing/printer';
import { ProgramPrinter } from './printing/program-printer';
import type { Presentation } from './reporter';
import type { Output } from './terminal/streams';
import { VERSION_LINE } from './version';

const OPTIONS = { ...ANSWER_OUTPUT_OPTIONS, ...EXPLAINING_OPTIONS, ...ICLINGO_OPTIONS };

/** With `countsSteps`, the steps are counted even of a program that has none. */
export function presentationOf(job: Job, out: Output, countsSteps: boolean): Presentation {
  const { quiet = [Amount.All], outf, stats = 0, istats, explain } = resolveOptions(OPTIONS, job.settings);
  const [answers, costs = answers] = quiet;
  const style: PrintStyle = {
    answers,
    // A witness is printed whole or not at all.
    costs: outf === '2' ? answers : costs,
    calls: Amount.None,
    showsLowerBounds: searchesByCores(job) && costs === Amount.All,
    showsSteps: istats,
    statistics: stats,
    isBare: false,
    solver: VERSION_LINE,
    files: inputNamesOf(job),
    explains: explain,
    unprovedOptimum: 'no',
  };
  return {
    style,
    wantsStatistics: stats > 0 || istats,
    printerFor(outline) {
      const Format =
        outf === '2' ? JsonPrinter : outline.kind === 'formula' ? FormulaPrinter : ProgramPrinter;
      return new Format(out, { ...outline, isIncremental: outline.isIncremental || countsSteps }, style);
    },
    describeStop: ({ message }) => `% stopped: ${message}`,
  };
}
