/** Program text made ready for grounding: parsed, with its scripts running and the grounder's reports set up. */
import { existsSync } from 'node:fs';
import { formatLocation, RegattaError, resolveOptions, Stopped, type RunContext } from '@regatta/base';
import { Grounder, loadProgram, writeDependencyGraph } from '@regatta/grounder';
import type { ExternalFunctions, GroundTarget, LoadedProgram } from '@regatta/grounder';
import { detectFormat, inputOf } from '@regatta/input';
import { loadScripts, type Scripts } from '@regatta/lua';
import { GENERAL_OPTIONS, GROUNDING_OPTIONS } from '../options/general';
import { FIXED_STEP_OPTIONS } from '../options/steps';
import type { Host, Job } from '../run/job';
import { OutputFile } from '../run/output-file';
import { isAllocationFailure } from '../watchdog';
import { readWhole, type SourceText } from './inputs';
import { ruleReport } from './rule-report';

const OPTIONS = { ...GENERAL_OPTIONS, ...GROUNDING_OPTIONS, ...FIXED_STEP_OPTIONS };

/** A formula or a ground program fails to parse in its first line, which says little about the real slip. */
function withFormatHint(error: unknown, sources: readonly SourceText[], context: RunContext): unknown {
  if (!(error instanceof RegattaError) || error.kind !== 'syntax') return error;
  const source = sources.find(({ name }) => name === error.location?.file);
  const format = source && detectFormat(inputOf(source.name, source.bytes, context), { programs: true });
  if (format === undefined || format === 'program') return error;
  const hint = `This looks like ${format} format, which 'regatta' and 'regatta clasp' read.`;
  return new RegattaError('syntax', `${error.message}\n${hint}`, error.location);
}

async function startScripts({ scripts }: LoadedProgram, job: Job, host: Host): Promise<Scripts | undefined> {
  if (scripts.length === 0) return undefined;
  if (resolveOptions(OPTIONS, job.settings).noScripts) {
    const { location } = scripts[0];
    throw new RegattaError(
      'script',
      `${formatLocation(location)}: the program has a script, and scripts are not allowed`,
      location,
    );
  }
  return loadScripts(scripts, {
    context: host.context,
    print: (text) => host.print(text),
    blocking: (work) => host.blocking(work),
  });
}

export class Grounding {
  private grounder: Grounder | undefined;

  private constructor(
    readonly loaded: LoadedProgram,
    readonly scripts: Scripts | undefined,
    private readonly job: Job,
    private readonly host: Host,
  ) {}

  static async open(sources: readonly SourceText[], job: Job, host: Host): Promise<Grounding> {
    const { context } = host;
    const { depGraph } = resolveOptions(OPTIONS, job.settings);
    const readInclude = (path: string) => (existsSync(path) ? readWhole(path, context).bytes : undefined);
    const environment = {
      facts: job.facts,
      constants: job.constants,
      ...(job.allowsIncludes && { readInclude }),
    };
    const loaded = host.blocking(() => {
      try {
        return loadProgram(sources, job.settings, environment, context);
      } catch (error) {
        throw withFormatHint(error, sources, context);
      }
    });
    if (depGraph !== undefined) {
      const file = new OutputFile(depGraph, job.inputs);
      writeDependencyGraph(loaded.program, file.out);
      file.close();
    }
    return new Grounding(loaded, await startScripts(loaded, job, host), job, host);
  }

  /** Makes the one grounder of this program. */
  start(target: GroundTarget): Grounder {
    const { job, host, scripts } = this;
    const { shift, verbose } = resolveOptions(OPTIONS, job.settings);
    const functions: ExternalFunctions = {
      call: (name, args) => this.callHost(name, args) ?? scripts?.functions.call(name, args),
    };
    const trace = verbose === 3 ? (line: string) => host.report(line) : undefined;
    return (this.grounder = new Grounder(
      this.loaded.program,
      target,
      { shift, functions, trace },
      this.loaded.context,
    ));
  }

  groundInOnePass(grounder: Grounder): void {
    const { ifixed, ibase } = resolveOptions(OPTIONS, this.job.settings);
    if (ibase && ifixed !== undefined)
      throw new RegattaError('option', "Options 'ibase' and 'ifixed' contradict each other");
    this.watched(() => grounder.groundAll({ steps: ifixed, baseOnly: ibase }));
  }

  /** The grounder names the growing rule when it sees a limit itself; this adds it where the end came from outside. */
  watched(ground: () => void): void {
    try {
      this.host.blocking(ground);
    } catch (error) {
      const isUnexplained = error instanceof Stopped && error.detail === undefined;
      const reason = isUnexplained ? error.reason : isAllocationFailure(error) ? 'memory' : undefined;
      const rule = this.grounder?.currentRule;
      if (!reason || !rule) throw error;
      throw new Stopped(reason, `while grounding:\n${formatLocation(rule.location)}: ${rule.text}`);
    }
  }

  /** The job's own functions know no place in the program, so their faults get the rule's. */
  private readonly callHost: ExternalFunctions['call'] = (name, args) => {
    try {
      return this.job.functions?.call(name, args);
    } catch (error) {
      const rule = this.grounder?.currentRule;
      if (!(error instanceof RegattaError) || !rule) throw error;
      const { location, text } = rule;
      throw new RegattaError(error.kind, `${error.message}\n${formatLocation(location)}: ${text}`, location);
    }
  };

  close(): void {
    const { gstats } = resolveOptions(OPTIONS, this.job.settings);
    if (gstats && this.grounder)
      for (const line of ruleReport(this.grounder.statistics())) this.host.report(line);
    this.scripts?.close();
  }
}
