/** For the tools that ground and solve many small programs without starting a process for each. */
import { groundJob, type Host, type Job, parseArguments } from '@regatta/api';
import { ByteWriter, Stopped } from '@regatta/base';

export interface Program {
  readonly inputs: Job['inputs'];
  readonly options: readonly string[];
}

export function jobOf({ inputs, options }: Program): Job {
  const { settings } = parseArguments(options);
  return { inputs, expects: 'program', settings, defaultThreads: 1, allowsIncludes: true };
}

/** Drops all messages, and stops its run after `seconds`. */
export function silentHost(seconds: number): Host {
  const deadline = Date.now() + 1000 * seconds;
  const checkLimits = () => {
    if (Date.now() > deadline) throw new Stopped('time');
  };
  return { context: { checkLimits, warn() {} }, blocking: (work) => work(), print() {}, report() {} };
}

export async function groundText(program: Program, format: 'text' | 'reify', host: Host): Promise<string> {
  const chunks: Buffer[] = [];
  await groundJob(jobOf(program), host, format, new ByteWriter((chunk) => chunks.push(Buffer.from(chunk))));
  return Buffer.concat(chunks).toString();
}
