/** Program text made ready for grounding: parsed, with its scripts running and the grounder's reports set up. */
import {
  type ByteWriter,
  formatLocation,
  RegattaError,
  resolveOptions,
  Stopped,
  type RunContext,
} from '@regatta/base';
import { Grounder, loadProgram, writeDependencyGraph } from '@regatta/grounder';
import type { ExternalFunctions, GroundTarget, LoadedProgram } from '@regatta/grounder';
import { detectFormat, inputOf } from '@regatta/input';
import { loadScripts, type Scripts } from '@regatta/lua';
import { GENERAL_OPTIONS, GROUNDING_OPTIONS } from '../options/general';
import { FIXED_STEP_OPTIONS } from '../options/steps';
import type { Host, Job } from '../run/job';
import { OutputFile } from '../run/output-file';
import { isAllocationFailure } from '../watchdog';
import { HeldOutput } from './held-output';
import { includedFiles } from './included-files';
import type { SourceText } from './inputs';
import { ruleReport } from './rule-report';

const OPTIONS = { ...GENERAL_OPTIONS, ...GROUNDING_OPTIONS, ...FIXED_STEP_OPTIONS };

/** A formula or a ground program fails to parse in its first line, which says little about the real slip. */
function withFormatHint(error: unknown, sources: readonly SourceText[], context: RunContext): unknown {
  if (!(error instanceof RegattaError) || error.kind !== 'syntax') return error;
  const source = sources.find(({ name }) => name === error.location?.file);
  const format = source && detectFormat(inputOf(source.name, source.bytes, context), { programs: true });
  if (format === undefined || format === 'program') return error;
  const hint = `This looks like ${format} format, which 'regatta' and 'regatta clasp' read.`;
  return new RegattaError('syntax', `${error.message}\n${hint}`, error.location, error.gist);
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
  host.context.restarts?.beforeIrreversible?.();
  return loadScripts(scripts, {
    context: host.context,
    print: (text) => host.print(text),
    blocking: (work) => host.blocking(work),
  });
}

function writeGraphIfAsked({ program }: LoadedProgram, job: Job): void {
  const { depGraph } = resolveOptions(OPTIONS, job.settings);
  if (depGraph === undefined) return;
  const file = new OutputFile(depGraph, job.inputs);
  writeDependencyGraph(program, file.out);
  file.close();
}

export class Grounding {
  private grounder: Grounder | undefined;

  private constructor(
    /** It changes if grounding shows that the other dialect is meant. */
    public loaded: LoadedProgram,
    readonly scripts: Scripts | undefined,
    private readonly job: Job,
    private readonly host: Host,
  ) {}

  static async open(sources: readonly SourceText[], job: Job, host: Host): Promise<Grounding> {
    const { context } = host;
    const environment = {
      facts: job.facts,
      constants: job.constants,
      weighsDialects: job.weighsDialects,
      ...(job.allowsIncludes && includedFiles(context)),
    };
    const loaded = host.blocking(() => {
      try {
        return loadProgram(sources, { dialect: job.dialect, ...job.settings }, environment, context);
      } catch (error) {
        throw withFormatHint(error, sources, context);
      }
    });
    writeGraphIfAsked(loaded, job);
    return new Grounding(loaded, await startScripts(loaded, job, host), job, host);
  }

  /** Makes the grounder of this program. */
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

  /** If the dialect changes on the way and `startOver` agrees, it begins again with another new target. */
  groundInOnePass(newTarget: () => GroundTarget, startOver = () => true): Grounder {
    const { ifixed, ibase } = resolveOptions(OPTIONS, this.job.settings);
    if (ibase && ifixed !== undefined)
      throw new RegattaError('option', "Options 'ibase' and 'ifixed' contradict each other");
    const { provisional } = this.loaded;
    const grounder = this.start(newTarget());
    try {
      this.watched(() => grounder.groundAll({ steps: ifixed, baseOnly: ibase }));
      return grounder;
    } catch (error) {
      if (error instanceof Stopped) throw error;
      const reloaded = provisional && this.host.blocking(() => provisional.reconsider(error, startOver));
      if (!reloaded) throw error;
      this.loaded = reloaded;
    } finally {
      for (const warning of this.loaded.provisional?.warnings ?? []) this.host.context.warn(warning);
    }
    writeGraphIfAsked(this.loaded, this.job);
    return this.groundInOnePass(newTarget);
  }

  /** As `groundInOnePass`, for a target that writes to `out`, where nothing may appear of a dialect that is given up. */
  writeInOnePass(out: ByteWriter, targetOf: (writer: ByteWriter) => GroundTarget): void {
    const held = this.loaded.provisional && new HeldOutput(out);
    try {
      this.groundInOnePass(
        () => targetOf(held?.writer ?? out),
        () => held?.withdraw() ?? false,
      );
    } finally {
      held?.release();
    }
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
