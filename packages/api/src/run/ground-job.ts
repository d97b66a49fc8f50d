/** Runs that print a ground program instead of solving it. Both reject with `Stopped` at a limit. */
import { RegattaError, resolveOptions, type ByteWriter, type Settings } from '@regatta/base';
import { writeSimplified } from '@regatta/completion';
import type { GroundTarget } from '@regatta/grounder';
import type { Input } from '@regatta/input';
import type { GroundSink } from '@regatta/ir';
import { AspifReader, AspifWriter, LparseWriter, ReifyWriter } from '@regatta/lparse';
import { GROUND_OUTPUT_OPTIONS } from '../options/general';
import { warnOfIdleOptions } from '../options/idle';
import { STAND_IN_GROUND_OPTIONS } from '../options/stand-ins';
import { Grounding } from '../sources/grounding';
import { consume } from '../sources/inputs';
import { NamedProgram } from '../sources/named-program';
import { openGroundSource, readInputs } from '../sources/open-problem';
import { steppingOf, type Stepping } from '../sources/stepping';
import type { Host, Job } from './job';
import { onlyOne } from './plan';
import { printScriptSteps } from './script-control';
import { Stopwatch } from './stopwatch';

/** `reify` is the guide's facts, which keep the program's atoms, and `reify5` clingo 5's, which number them. */
export type GroundFormat = NumericFormat | 'text' | 'reify';
type NumericFormat = 'smodels' | 'intermediate' | 'reify5';

/** The format that the options ask for, if they ask for ground output at all. */
export function groundFormatOf(settings: Settings): GroundFormat | undefined {
  const { text, lparse, reify, output } = resolveOptions(GROUND_OUTPUT_OPTIONS, settings);
  return onlyOne<GroundFormat>([
    ['text', text && 'text'],
    ['lparse', lparse && 'smodels'],
    ['reify', reify && 'reify'],
    ['output', output],
  ]);
}

function writerOf(
  format: NumericFormat,
  out: ByteWriter,
  { settings }: Job,
  { context }: Host,
  incremental = false,
): GroundSink {
  if (format === 'smodels') return new LparseWriter(out, context);
  if (format === 'intermediate') return new AspifWriter(out, { incremental, context });
  const { reifySccs, reifySteps } = resolveOptions(STAND_IN_GROUND_OPTIONS, settings);
  return new ReifyWriter(out, { incremental, withLoops: reifySccs, withSteps: reifySteps, context });
}

function targetOf(
  format: GroundFormat,
  out: ByteWriter,
  job: Job,
  host: Host,
  incremental = false,
): GroundTarget {
  if (format === 'text') return { text: out };
  if (format === 'reify') return { reify: out };
  return { sink: writerOf(format, out, job, host, incremental) };
}

/** With no search, no step has a verdict to stop at. */
function writeSteps(grounding: Grounding, stepping: Stepping, target: GroundTarget): void {
  const grounder = grounding.start(target);
  for (let count = 0; stepping.goesOn(count, count === 0 ? undefined : 'UNKNOWN'); count++)
    grounding.watched(() => grounder.groundStep(grounder.firstStep + count));
}

function convertAspif(input: Input, format: NumericFormat, out: ByteWriter, job: Job, host: Host): void {
  const reader = new AspifReader(input, host.context);
  const writer = writerOf(format, out, job, host, reader.isIncremental);
  while (reader.hasStep()) reader.readStep(writer);
}

export async function groundJob(job: Job, host: Host, format: GroundFormat, out: ByteWriter): Promise<void> {
  const reading = host.blocking(() => readInputs(job, host));
  const converts = job.expects === 'program or aspif' && format !== 'text' && format !== 'reify';
  if (reading.kind === 'ground' && converts)
    return host.blocking(() =>
      consume(reading.input, (input) => convertAspif(input, format, out, job, host)),
    );
  if (reading.kind !== 'text')
    throw new RegattaError('input', 'only the text of a logic program can be grounded');
  warnOfIdleOptions('when the ground program is only printed', job.settings, host.context);
  const grounding = await Grounding.open(reading.sources, job, host);
  try {
    const stepping = job.printsSteps && steppingOf(grounding.loaded, job.settings);
    const main = grounding.scripts?.main;
    if (main) {
      const target = targetOf(format, out, job, host, true);
      await printScriptSteps(
        main,
        NamedProgram.forScript(grounding, reading.sources, job, host, target),
        job,
        host,
      );
    } else if (stepping) writeSteps(grounding, stepping, targetOf(format, out, job, host, true));
    else await grounding.writeInOnePass(out, (writer) => targetOf(format, writer, job, host));
    out.flush();
  } finally {
    grounding.close();
  }
}

/** For `--pre`. */
export async function simplifyJob(
  job: Job,
  host: Host,
  out: ByteWriter,
  format: NumericFormat = 'smodels',
): Promise<void> {
  const reading = host.blocking(() => readInputs(job, host));
  if (reading.kind === 'formula' || reading.kind === 'queries')
    throw new RegattaError('option', '--pre needs a logic program, not a formula');
  warnOfIdleOptions('with --pre', job.settings, host.context);
  const source = await openGroundSource(reading, job, host, new Stopwatch());
  try {
    if (source.isIncremental)
      throw new RegattaError('option', '--pre needs a program of one step; see --ifixed');
    const { ground } = await source.nextStep();
    host.blocking(() =>
      writeSimplified(ground, job.settings, host.context, writerOf(format, out, job, host)),
    );
  } finally {
    source.close();
  }
}
