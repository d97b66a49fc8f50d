/** The thread's side of one line: a single call, or the life of a control. */
import { ByteWriter, messageOf, MisuseError, RegattaError, Stopped } from '@regatta/base';
import type { RunSummary } from '../../run/events';
import { groundJob, type GroundFormat } from '../../run/ground-job';
import type { Job } from '../../run/job';
import { solveJob } from '../../run/solve-job';
import { isAllocationFailure } from '../../watchdog';
import type { CallerPort, Message, Notice, Request, Yield } from '../protocol';
import type { GivenFormula } from '../types';
import { Call } from './call';
import { ControlServer } from './control-server';
import { inputsOf } from './formula-data';
import { outcomeOf, reasonsOf } from '../outcome';

function failureOf(error: unknown): Notice {
  const message = messageOf(error);
  if (error instanceof RegattaError)
    return {
      type: 'failed',
      kind: error.kind,
      message,
      location: error.location,
      isMisuse: error instanceof MisuseError,
    };
  const isLimit = error instanceof Stopped || isAllocationFailure(error);
  return { type: 'failed', kind: isLimit ? 'limit' : 'internal', message };
}

async function solve(input: string | GivenFormula, job: Job, call: Call): Promise<Yield> {
  let summary: RunSummary | undefined;
  await solveJob({ ...job, ...inputsOf(input) }, call, {
    ...call.listener,
    onEnd: (last) => (summary = last),
  });
  return { outcome: summary && { ...outcomeOf(summary), ...reasonsOf(summary) } };
}

async function ground(input: string, format: GroundFormat, job: Job, call: Call): Promise<Yield> {
  const decoder = new TextDecoder();
  const out = new ByteWriter((chunk) =>
    call.post({ type: 'text', text: decoder.decode(chunk, { stream: true }) }),
  );
  await groundJob({ ...job, ...inputsOf(input), expects: 'program' }, call, format, out);
  return {};
}

/** Returns what is to hear the caller's messages. */
export function serve(port: CallerPort): (message: Message) => void {
  const call = new Call(port);
  let job: Job;
  let control: ControlServer | undefined;

  const perform = async (request: Request): Promise<Yield> => {
    const { command, setup } = request;
    call.begin(request);
    if (setup) job = call.jobOf(setup);
    if (command.type === 'solve') return solve(command.input, job, call);
    if (command.type === 'ground') return ground(command.input, command.format, job, call);
    return (control ??= new ControlServer(job, call)).perform(command);
  };

  return (message) => {
    if (message.type !== 'request') return call.hear(message);
    void perform(message.request)
      .then((result): Notice => ({ type: 'done', ...result }), failureOf)
      .then((notice) => call.end(notice));
  };
}
