/** Runs that print a ground program instead of solving it. Both reject with `Stopped` at a limit. */
import { RegattaError, resolveOptions, type ByteWriter, type RunContext, type Settings } from '@regatta/base';
import { writeSimplified } from '@regatta/completion';
import type { GroundTarget } from '@regatta/grounder';
import { AspifWriter, LparseWriter } from '@regatta/lparse';
import { GROUND_OUTPUT_OPTIONS } from '../options/general';
import { warnOfIdleOptions } from '../options/idle';
import { Grounding } from '../sources/grounding';
import { openGroundSource, readInputs } from '../sources/open-problem';
import type { Host, Job } from './job';
import { onlyOne } from './plan';
import { Stopwatch } from './stopwatch';

export type GroundFormat = 'smodels' | 'intermediate' | 'text' | 'reify';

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

function targetOf(format: GroundFormat, out: ByteWriter, context: RunContext): GroundTarget {
  if (format === 'text') return { text: out };
  if (format === 'reify') return { reify: out };
  return { sink: format === 'smodels' ? new LparseWriter(out, context) : new AspifWriter(out, { context }) };
}

export async function groundJob(job: Job, host: Host, format: GroundFormat, out: ByteWriter): Promise<void> {
  const reading = host.blocking(() => readInputs(job, host));
  if (reading.kind !== 'text')
    throw new RegattaError('input', 'only the text of a logic program can be grounded');
  warnOfIdleOptions('when the ground program is only printed', job.settings, host.context);
  const grounding = await Grounding.open(reading.sources, job, host);
  try {
    grounding.writeInOnePass(out, (writer) => targetOf(format, writer, host.context));
    out.flush();
  } finally {
    grounding.close();
  }
}

/** For `--pre`. */
export async function simplifyJob(job: Job, host: Host, out: ByteWriter): Promise<void> {
  const reading = host.blocking(() => readInputs(job, host));
  if (reading.kind === 'formula' || reading.kind === 'queries')
    throw new RegattaError('option', '--pre needs a logic program, not a formula');
  warnOfIdleOptions('with --pre', job.settings, host.context);
  const source = await openGroundSource(reading, job, host, new Stopwatch());
  try {
    if (source.isIncremental)
      throw new RegattaError('option', '--pre needs a program of one step; see --ifixed');
    const { ground } = source.nextStep();
    host.blocking(() =>
      writeSimplified(ground, job.settings, host.context, new LparseWriter(out, host.context)),
    );
  } finally {
    source.close();
  }
}
