/** The library as the place where a run happens. Here it may ground and search without ever yielding. */
import { RegattaError, UNLIMITED, type RunContext } from '@regatta/base';
import { platform } from '../../platform';
import type { RunAnswer, RunListener } from '../../run/events';
import type { Host, Job } from '../../run/job';
import { Watchdog } from '../../watchdog';
import type { CallerPort, Message, Notice, Request, Setup } from '../protocol';
import type { Term } from '../types';
import { checkDepth } from '../values';
import { AnswerWriter } from './answer-writer';

/** Answers travel in batches of about this many atoms, which the caller's event loop takes in its stride. */
const BATCH_ATOMS = 5000;
const PATIENCE_MILLISECONDS = 50;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** It serves the requests of one line in turn, each with limits of its own. */
export class Call implements Host {
  readonly context: RunContext = {
    checkLimits: () => this.limits.checkLimits(),
    warn: (message) => this.post({ type: 'warning', message }),
  };
  readonly listener: RunListener = {
    wantsSolutions: true,
    wantsStatistics: true,
    onAnswer: (answer) => this.pass(answer),
    onEnd() {},
  };
  /** While work is done again, of which the caller has heard. */
  isQuiet = false;
  private limits: Pick<Watchdog, 'checkLimits' | 'deadline'> = { ...UNLIMITED, deadline: Infinity };
  private answers = new AnswerWriter();
  private isPaced = false;
  private isStopped = false;
  private unreadAnswers = 0;
  private pause: Promise<void> | undefined;
  private resume: (() => void) | undefined;

  constructor(private readonly port: CallerPort) {}

  begin({ limits, waitedMilliseconds = 0, isPaced = false }: Request): void {
    this.answers = new AnswerWriter();
    this.isPaced = isPaced;
    this.isStopped = false;
    this.unreadAnswers = 0;
    this.limits = new Watchdog(limits, {
      startedAt: performance.now() - waitedMilliseconds,
      warn: this.context.warn,
      isInterrupted: () => this.isStopped || this.port.isStopSent(),
    });
  }

  hear({ type }: Message): void {
    if (type === 'stop') this.isStopped = true;
    if (type === 'more') this.unreadAnswers--;
    if (this.isStopped || this.unreadAnswers === 0) this.resume?.();
  }

  end(notice: Notice): void {
    if (notice.type === 'done') this.postAnswers();
    this.port.post(notice);
  }

  jobOf({ functionNames, ...setup }: Setup): Job {
    return {
      ...setup,
      inputs: [],
      expects: 'anything',
      defaultThreads: 1,
      weighsDialects: true,
      functions: {
        call: (name, args) => (functionNames.includes(name) ? this.askCaller(name, args) : undefined),
      },
    };
  }

  blocking<T>(work: () => T): T {
    return platform.runBreakable(work, this.limits.deadline);
  }

  print(text: string): void {
    this.report(text.replace(/\n$/, ''));
  }

  report(message: string): void {
    this.post({ type: 'message', message });
  }

  post(notice: Notice): void {
    if (!this.isQuiet) this.port.post(notice);
  }

  private pass(answer: RunAnswer): Promise<void> | undefined {
    this.answers.add(answer);
    if (this.isPaced || this.answers.size >= BATCH_ATOMS) this.postAnswers();
    if (!this.isPaced || this.isStopped) return undefined;
    this.unreadAnswers++;
    return (this.pause ??= this.untilWanted());
  }

  /** The time limit ends a pause too, so that a forgotten iterator lets its memory go. */
  private untilWanted(): Promise<void> {
    const left = Math.ceil(this.limits.deadline - performance.now()) + 1;
    return new Promise((resolve) => {
      const timer = left <= LONGEST_TIMEOUT ? setTimeout(() => this.resume?.(), left) : undefined;
      this.resume = () => {
        clearTimeout(timer);
        this.pause = this.resume = undefined;
        resolve();
      };
    });
  }

  private postAnswers(): void {
    if (this.answers.size > 0) this.post({ type: 'answers', batch: this.answers.take() });
  }

  private askCaller(name: string, args: readonly Term[]): readonly Term[] {
    checkDepth(`the arguments of @${name}`, args);
    this.port.post({ type: 'call', name, args });
    for (;;) {
      const message = this.port.receive(PATIENCE_MILLISECONDS);
      if (message?.type === 'reply') {
        const { reply } = message;
        if ('failure' in reply) throw new RegattaError(reply.failure.kind, reply.failure.message);
        return reply.values;
      }
      if (message) this.hear(message);
      this.limits.checkLimits();
    }
  }
}
