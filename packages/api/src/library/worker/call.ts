/** One library call, on its own thread: here it may ground and search without ever yielding. */
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { ByteWriter, messageOf, RegattaError, Stopped } from '@regatta/base';
import { runBreakable } from '../../breakable';
import type { RunAnswer, RunListener, RunSummary } from '../../run/events';
import { groundJob, type GroundFormat } from '../../run/ground-job';
import type { Host, Job } from '../../run/job';
import { trueNames } from '../../run/solutions';
import { solveJob } from '../../run/solve-job';
import { isAllocationFailure, Watchdog } from '../../watchdog';
import type { Notice, PlainAnswer, Reply, Request } from '../protocol';
import type { Outcome, Term } from '../types';
import { checkDepth } from '../values';
import { formulaOf } from './formula-data';
import { costOf, outcomeOf } from './outcome';

/** Answers travel in batches of about this many atoms, which the caller's event loop takes in its stride. */
const BATCH_ATOMS = 5000;
const PATIENCE_MILLISECONDS = 50;

function failureOf(error: unknown): Notice {
  const message = messageOf(error);
  if (error instanceof RegattaError)
    return { type: 'failed', kind: error.kind, message, location: error.location };
  return {
    type: 'failed',
    kind: error instanceof Stopped || isAllocationFailure(error) ? 'limit' : 'internal',
    message,
  };
}

export class Call implements Host, RunListener {
  readonly wantsSolutions = true;
  readonly wantsStatistics = true;
  readonly context: Watchdog;
  private batch: PlainAnswer[] = [];
  private batchAtoms = 0;
  private outcome: Outcome | undefined;

  constructor(
    private readonly request: Request,
    private readonly port: MessagePort,
  ) {
    this.context = new Watchdog(request.settings, {
      startedAt: performance.now(),
      warn: (message) => this.report(message),
      isInterrupted: () => false,
    });
  }

  async perform(): Promise<void> {
    const { groundFormat } = this.request;
    try {
      await (groundFormat ? this.ground(groundFormat) : solveJob(this.job(), this, this));
      this.post({ type: 'done', outcome: this.outcome });
    } catch (error) {
      this.post(failureOf(error));
    }
  }

  blocking<T>(work: () => T): T {
    return runBreakable(work, this.context.deadline);
  }

  print(text: string): void {
    this.report(text.replace(/\n$/, ''));
  }

  report(message: string): void {
    this.post({ type: 'message', message });
  }

  onAnswer({ solution, costs, isOptimal }: RunAnswer): (() => void) | undefined {
    const atoms = solution ? trueNames(solution) : [];
    this.batch.push({ atoms, cost: costOf(costs), optimal: isOptimal || undefined });
    this.batchAtoms += 1 + atoms.length;
    if (this.request.isPaced || this.batchAtoms >= BATCH_ATOMS) this.postBatch();
    return this.request.isPaced ? () => this.awaitReply() : undefined;
  }

  onEnd(summary: RunSummary): void {
    this.postBatch();
    this.outcome = outcomeOf(summary);
  }

  private job(): Job {
    const { input, settings, facts, constants, functionNames, allowsIncludes } = this.request;
    return {
      ...(typeof input === 'string'
        ? { inputs: [{ name: '<input>', content: input }] }
        : { inputs: [], formula: formulaOf(input) }),
      expects: this.request.groundFormat ? 'program' : 'anything',
      settings,
      defaultThreads: 1,
      allowsIncludes,
      weighsDialects: true,
      facts,
      constants,
      functions: {
        call: (name, args) => (functionNames.includes(name) ? this.askCaller(name, args) : undefined),
      },
    };
  }

  private askCaller(name: string, args: readonly Term[]): readonly Term[] {
    checkDepth(`the arguments of @${name}`, args);
    this.post({ type: 'call', name, args });
    const reply = this.awaitReply();
    if ('failure' in reply) throw new RegattaError(reply.failure.kind, reply.failure.message);
    return reply.values;
  }

  private ground(format: GroundFormat): Promise<void> {
    const decoder = new TextDecoder();
    const out = new ByteWriter((chunk) =>
      this.post({ type: 'text', text: decoder.decode(chunk, { stream: true }) }),
    );
    return groundJob(this.job(), this, format, out);
  }

  private awaitReply(): Reply {
    const { replyBell } = this.request;
    for (;;) {
      const rings = Atomics.load(replyBell, 0);
      const received = receiveMessageOnPort(this.port);
      if (received) return received.message as Reply;
      Atomics.wait(replyBell, 0, rings, PATIENCE_MILLISECONDS);
      this.context.checkLimits();
    }
  }

  private postBatch(): void {
    if (this.batch.length > 0) this.post({ type: 'answers', answers: this.batch });
    this.batch = [];
    this.batchAtoms = 0;
  }

  private post(notice: Notice): void {
    this.port.postMessage(notice);
  }
}
