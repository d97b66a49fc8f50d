/** A whole run: reads the input, and drives a control in the way that it calls for. */
import { RegattaError, resolveOptions, Stopped } from '@regatta/base';
import { QueryReader } from '@regatta/dimacs';
import type { Input } from '@regatta/input';
import type { Explainable } from '../explain/explanation';
import { Explainer } from '../explain/explainer';
import { EXPLAINING_OPTIONS } from '../options/reasoning';
import { FormulaSource } from '../sources/formula-source';
import { GroundFile } from '../sources/ground-source';
import { Grounding } from '../sources/grounding';
import { NamedProgram } from '../sources/named-program';
import { readProblem } from '../sources/open-problem';
import type { ProblemSource } from '../sources/problem-source';
import { ProgramSource } from '../sources/program-source';
import { ProgramText } from '../sources/program-text';
import { isAllocationFailure } from '../watchdog';
import { Control } from './control';
import type { RunListener, RunSummary, Status } from './events';
import type { Host, Job } from './job';
import { stopOf } from './ledger';
import { scriptControlOf } from './script-control';

/** A plain problem has one step; iclingo's and incmode's programs and some ground files have several. */
async function solveSteps(control: Control, source: ProblemSource): Promise<void> {
  control.use(source);
  for (let status: Status | undefined; source.hasStep(status);) {
    const verdict = await control.solve();
    if (verdict.gaveUp) return;
    status = verdict.status;
  }
}

async function solveQueries(control: Control, input: Input): Promise<void> {
  const { host, stopwatch } = control;
  try {
    const formula = control.openFormula();
    const reader = host.blocking(() => new QueryReader(input, host.context));
    for (let query; (query = host.blocking(() => reader.next())); stopwatch.enter('reading')) {
      if (query.clauses.clauses.length > 0) control.addFormula(query.clauses);
      formula.declare(query.assumptions);
      if ((await control.solve({ assumptions: query.assumptions })).gaveUp) return;
    }
  } finally {
    input.close();
  }
}

function cannotExplain(what: string): RegattaError {
  return new RegattaError('option', `cannot explain ${what}`);
}

/** Gives the problem if it is to be explained. */
async function drive(control: Control): Promise<Explainable | void> {
  const { job, host, stopwatch } = control;
  const { settings } = job;
  const { explain } = resolveOptions(EXPLAINING_OPTIONS, settings);
  // The second grounding comes when it is too late to move to another thread.
  if (explain) host.context.restarts?.beforeIrreversible?.();
  stopwatch.enter('reading');
  const reading = readProblem(job, host, (kind) => control.outline(kind));
  if (explain && reading.kind === 'queries') {
    reading.input.close();
    throw cannotExplain("a formula that has queries: its 'f' lines name the assumptions that clash");
  }
  if (reading.kind === 'queries') return solveQueries(control, reading.input);
  if (reading.kind === 'formula') {
    await solveSteps(control, new FormulaSource(reading.formula, settings, host, stopwatch));
    return explain ? reading.formula : undefined;
  }
  if (reading.kind === 'ground') {
    const file = new GroundFile(reading.input, reading.format, host, stopwatch);
    if (explain && file.isIncremental) {
      file.close();
      throw cannotExplain('a ground program of several steps: give the text that it was made from');
    }
    const kept = explain ? file.keep() : undefined;
    await solveSteps(control, new ProgramSource(file, settings, host, stopwatch));
    return kept;
  }
  const grounding = await Grounding.open(reading.sources, job, host);
  const main = grounding.scripts?.main;
  if (main) {
    const program = control.useProgram(NamedProgram.forScript(grounding, reading.sources, job, host));
    if (explain) throw cannotExplain('a program whose script has a main function');
    return main(scriptControlOf(program, control, job, host));
  }
  const text = new ProgramText(grounding, settings, host, stopwatch);
  await solveSteps(control, new ProgramSource(text, settings, host, stopwatch));
  return explain ? text : undefined;
}

/** Gives the limit that ended `work`, if one did. */
export function limitOf(work: Promise<unknown>): Promise<Stopped | undefined> {
  return work.then(
    () => undefined,
    (error: unknown) => {
      if (isAllocationFailure(error)) return new Stopped('memory');
      if (error instanceof Stopped) return error;
      throw error;
    },
  );
}

async function explained(problem: Explainable, control: Control): Promise<RunSummary> {
  const explainer = new Explainer(problem, control.job, control.host);
  const stopped = await limitOf(explainer.run());
  const stop = stopOf(stopped, explainer.gaveUp);
  return { ...(await control.summarise()), stop, explanation: explainer.explanation() };
}

/**
 * A limit ends the run with a summary, and a fault with a `RegattaError`. The listener gets the summary before
 * the threads are ended, which takes a moment.
 */
export async function solveJob(job: Job, host: Host, listener: RunListener): Promise<void> {
  const control = new Control(job, host, listener);
  try {
    let problem = undefined as Explainable | void;
    const summary = await control.summarise(await limitOf(drive(control).then((read) => (problem = read))));
    listener.onEnd(
      problem && summary.status === 'UNSATISFIABLE' ? await explained(problem, control) : summary,
    );
  } finally {
    await control.close();
  }
}
