/** Program text made ready for grounding: parsed, with its scripts running and the grounder's reports set up. */
import {
  type ByteWriter,
  formatLocation,
  RegattaError,
  resolveOptions,
  Stopped,
  UNLIMITED,
  type RunContext,
} from '@regatta/base';
import { Grounder, loadProgram, writeDependencyGraph } from '@regatta/grounder';
import type {
  Breaches,
  ExternalFunctions,
  GroundTarget,
  LoadedProgram,
  OpenProgram,
  ProgramEnvironment,
  Script,
} from '@regatta/grounder';
import { detectFormat, inputOf } from '@regatta/input';
import type { Scripts } from '@regatta/lua';
import { GENERAL_OPTIONS, GROUNDING_OPTIONS } from '../options/general';
import { EXPLAINING_OPTIONS } from '../options/reasoning';
import { FIXED_STEP_OPTIONS } from '../options/steps';
import { platform } from '../platform';
import type { Host, Job } from '../run/job';
import { withPauses } from '../run/with-pauses';
import { isAllocationFailure } from '../watchdog';
import { CallRecord } from './call-record';
import { HeldOutput } from './held-output';
import type { SourceText } from './inputs';
import type { StepHooks } from './problem-source';
import { ruleReport } from './rule-report';
import { scriptHooks } from './script-hooks';

const OPTIONS = { ...GENERAL_OPTIONS, ...GROUNDING_OPTIONS, ...FIXED_STEP_OPTIONS, ...EXPLAINING_OPTIONS };
const JOINS = platform.compilesCode ? {} : { stepsBeforeCompiling: Infinity };

/** A formula or a ground program fails to parse in its first line, which says little about the real slip. */
function withFormatHint(error: unknown, sources: readonly SourceText[], context: RunContext): unknown {
  if (!(error instanceof RegattaError) || error.kind !== 'syntax') return error;
  const source = sources.find(({ name }) => name === error.location?.file);
  const format = source && detectFormat(inputOf(source.name, source.bytes, context), { programs: true });
  if (format === undefined || format === 'program') return error;
  const hint = `This looks like ${format} format, which 'regatta' and 'regatta clasp' read.`;
  return new RegattaError('syntax', `${error.message}\n${hint}`, error.location, error.gist);
}

export function environmentOf(job: Job, context: RunContext): ProgramEnvironment {
  const { facts, constants, weighsDialects, allowsIncludes } = job;
  return { facts, constants, weighsDialects, ...(allowsIncludes && platform.includedFiles(context)) };
}

function loadedOf({ program, context }: OpenProgram): LoadedProgram {
  return { program, context, scripts: [], incmode: {} };
}

function writeGraphIfAsked({ program }: LoadedProgram, job: Job): void {
  const { depGraph } = resolveOptions(OPTIONS, job.settings);
  if (depGraph === undefined) return;
  const file = platform.createFile(depGraph, job.inputs);
  writeDependencyGraph(program, file.out);
  file.close();
}

export class Grounding {
  scripts: Scripts | undefined;
  private grounder: Grounder | undefined;
  private calls: CallRecord | undefined;

  private constructor(
    /** It changes if grounding shows that the other dialect is meant. */
    public loaded: LoadedProgram,
    readonly environment: ProgramEnvironment,
    private readonly job: Job,
    private readonly host: Host,
  ) {}

  static async open(sources: readonly SourceText[], job: Job, host: Host): Promise<Grounding> {
    const { context } = host;
    const environment = environmentOf(job, context);
    const loaded = host.blocking(() => {
      try {
        return loadProgram(sources, { dialect: job.dialect, ...job.settings }, environment, context);
      } catch (error) {
        throw withFormatHint(error, sources, context);
      }
    });
    writeGraphIfAsked(loaded, job);
    const grounding = new Grounding(loaded, environment, job, host);
    await grounding.runScripts(loaded.scripts);
    if (!grounding.scripts?.main) loaded.warnWithoutMain?.();
    return grounding;
  }

  static over(text: OpenProgram, job: Job, host: Host): Grounding {
    return new Grounding(loadedOf(text), {}, job, host);
  }

  /** Before `start`: the scripts stay. */
  switchTo(text: OpenProgram): void {
    this.loaded = loadedOf(text);
  }

  async runScripts(scripts: readonly Script[]): Promise<void> {
    const { job, host } = this;
    if (scripts.length === 0) return;
    if (resolveOptions(OPTIONS, job.settings).noScripts) {
      const { location } = scripts[0];
      const message = `${formatLocation(location)}: the program has a script, and scripts are not allowed`;
      throw new RegattaError('script', message, location);
    }
    if (this.scripts) return this.scripts.run(scripts);
    host.context.restarts?.beforeIrreversible?.();
    this.scripts = await platform.loadScripts(scripts, {
      context: host.context,
      print: (text) => host.print(text),
      blocking: (work) => host.blocking(work),
    });
  }

  hooks(literalOf: (programLiteral: number) => number): StepHooks | undefined {
    const { scripts, grounder } = this;
    return scripts && grounder && scriptHooks(scripts, grounder, literalOf, this.host);
  }

  /** Makes the grounder of this program. */
  start(target: GroundTarget): Grounder {
    const { job, host } = this;
    const { shift, verbose, explain } = resolveOptions(OPTIONS, job.settings);
    const functions: ExternalFunctions = {
      call: (name, args) => this.callHost(name, args) ?? this.scripts?.functions.call(name, args),
    };
    this.calls = explain ? new CallRecord(functions) : undefined;
    const trace = verbose === 3 ? (line: string) => host.report(line) : undefined;
    return (this.grounder = new Grounder(
      this.loaded.program,
      target,
      { ...JOINS, shift, functions: this.calls?.recording ?? functions, trace },
      this.loaded.context,
    ));
  }

  /** If the dialect changes on the way and `startOver` agrees, it begins again with another new target. */
  async groundInOnePass(newTarget: () => GroundTarget, startOver = () => true): Promise<Grounder> {
    const { ifixed, ibase } = resolveOptions(OPTIONS, this.job.settings);
    if (ibase && ifixed !== undefined)
      throw new RegattaError('option', "Options 'ibase' and 'ifixed' contradict each other");
    if (this.scripts?.main)
      throw new RegattaError(
        'option',
        'a script with a main function grounds the program itself, not in one pass',
      );
    const { provisional } = this.loaded;
    const grounder = this.start(newTarget());
    try {
      const work = grounder.groundAllPausing({ steps: ifixed, baseOnly: ibase });
      await withPauses(work, this.host, (stretch) => this.watched(stretch));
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

  /** After the run, for an explanation: once more, up to `lastStep` in one pass, and with no warning given twice. */
  groundAgain(target: GroundTarget, breaches: Breaches, lastStep: number | undefined): void {
    const { shift, ifixed, ibase } = resolveOptions(OPTIONS, this.job.settings);
    const context = { ...UNLIMITED, checkLimits: () => this.host.context.checkLimits() };
    const options = { ...JOINS, shift, breaches, functions: this.calls?.replaying };
    const grounder = new Grounder(this.loaded.program, target, options, context);
    this.host.blocking(() => grounder.groundAll({ steps: lastStep ?? ifixed, baseOnly: ibase }));
  }

  /** As `groundInOnePass`, for a target that writes to `out`, where nothing may appear of a dialect that is given up. */
  async writeInOnePass(out: ByteWriter, targetOf: (writer: ByteWriter) => GroundTarget): Promise<void> {
    const held = this.loaded.provisional && new HeldOutput(out);
    try {
      await this.groundInOnePass(
        () => targetOf(held?.writer ?? out),
        () => held?.withdraw() ?? false,
      );
    } finally {
      held?.release();
    }
  }

  /** The grounder names the growing rule when it sees a limit itself; this adds it where the end came from outside. */
  watched<Result>(ground: () => Result): Result {
    try {
      return this.host.blocking(ground);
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
