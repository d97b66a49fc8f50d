/** Tells what the inputs are, and reads them as that. */
import { RegattaError, resolveOptions, type RunContext } from '@regatta/base';
import { LANGUAGE_OPTIONS } from '@regatta/grounder';
import { detectFormat, type Input } from '@regatta/input';
import type { Formula } from '@regatta/ir';
import { ANSWER_OUTPUT_OPTIONS } from '../options/general';
import { warnOfIdleOptions } from '../options/idle';
import type { Solution } from '../run/events';
import type { Host, Job } from '../run/job';
import type { Stopwatch } from '../run/stopwatch';
import { readFormula } from './formula-source';
import { GroundFile } from './ground-source';
import { Grounding } from './grounding';
import { consume, open, textOf, type SourceText } from './inputs';
import { ProgramText } from './program-text';

type Format = ReturnType<typeof detectFormat>;

export type Reading =
  | { readonly kind: 'text'; readonly sources: readonly SourceText[] }
  | { readonly kind: 'ground'; readonly input: Input; readonly format: 'lparse' | 'aspif' }
  | { readonly kind: 'queries'; readonly input: Input }
  | { readonly kind: 'formula'; readonly formula: Formula };

function formatOf(input: Input, { expects, settings }: Job): Format {
  const { dimacs } = resolveOptions(ANSWER_OUTPUT_OPTIONS, settings);
  if (dimacs) return 'cnf';
  if (expects === 'program or aspif')
    return detectFormat(input, { programs: true }) === 'aspif' ? 'aspif' : 'program';
  return expects === 'program' ? 'program' : detectFormat(input, { programs: expects === 'anything' });
}

/** An empty program is sound, but an empty file is more often what a failed export has left. */
function warnIfEmpty(path: string, input: Input, { settings }: Job, context: RunContext): void {
  const isFile = path !== '-' && !path.startsWith('/dev/');
  if (isFile && input.peek(1).length === 0 && resolveOptions(LANGUAGE_OPTIONS, settings).warn.has('other'))
    context.warn(`% warning: ${path} is empty`);
}

/** `onKind` is told early, so that a run that is stopped while it reads can still answer in the right format. */
export function readInputs(job: Job, { context }: Host, onKind?: (kind: Solution['kind']) => void): Reading {
  if (job.formula) return { kind: 'formula', formula: job.formula };
  const sources: SourceText[] = [];
  for (const spec of job.inputs) {
    const input = open(spec, context);
    const format = formatOf(input, job);
    if (format === 'program') {
      if (job.expects === 'anything' && typeof spec === 'string') warnIfEmpty(spec, input, job, context);
      sources.push(consume(input, textOf));
    } else if (job.inputs.length > 1) {
      input.close();
      throw new RegattaError(
        'input',
        `${input.name} is in ${format} format, which cannot be combined with other files`,
      );
    } else if (format === 'lparse' || format === 'aspif') {
      return { kind: 'ground', input, format };
    } else {
      onKind?.('formula');
      if (format === 'icnf') return { kind: 'queries', input };
      return {
        kind: 'formula',
        formula: consume(input, () => readFormula(input, format, context, job.settings)),
      };
    }
  }
  return { kind: 'text', sources };
}

/** As `readInputs`, for a run that solves: it is told of what it has no use for. */
export function readProblem(job: Job, host: Host, onKind: (kind: Solution['kind']) => void): Reading {
  const reading = host.blocking(() => readInputs(job, host, onKind));
  if (reading.kind === 'text') return reading;
  if (job.facts?.length || job.constants?.size) {
    throw new RegattaError('input', 'facts and constants can be added only to the text of a logic program');
  }
  const settings = job.givenSettings ?? job.settings;
  warnOfIdleOptions(
    reading.kind === 'ground' ? 'on a ground program' : 'on a formula',
    settings,
    host.context,
  );
  if (reading.kind === 'queries') warnOfIdleOptions('on a formula that has queries', settings, host.context);
  return reading;
}

export async function openGroundSource(
  reading: Extract<Reading, { kind: 'text' | 'ground' }>,
  job: Job,
  host: Host,
  stopwatch: Stopwatch,
): Promise<GroundFile | ProgramText> {
  if (reading.kind === 'ground') return new GroundFile(reading.input, reading.format, host, stopwatch);
  return new ProgramText(await Grounding.open(reading.sources, job, host), job.settings, host, stopwatch);
}
