/** The lanes of a portfolio: starting them, keeping them on the same step, and carrying their messages. */
import { bundlePath, messageOf, RegattaError, type RunContext, type Settings } from '@regatta/base';
import type { Problem, ProofLog } from '@regatta/ir';
import { createLane } from '@regatta/solver';
import {
  allocateExchange,
  NOTHING_WRITTEN,
  type ExchangeMemory,
  type Mark,
  type ShareLimits,
} from './exchange/exchange';
import type { Link, WorkerPool } from './links/link';
import { LocalLink } from './links/local-link';
import { startWorkers } from './links/worker-pool';
import { JointProof } from './proof/joint-proof';
import type { LaneSetup, Order, Report, SearchReport, Tally } from './protocol';
import type { LaneMaker } from './lane-driver';
import { shareProblem } from './share-problem';
import { Signals } from './signals';

export interface LaneConfig {
  readonly name: string;
  readonly settings: Settings;
}

export interface LanePoolConfig {
  readonly lanes: readonly LaneConfig[];
  /** Absent if no clauses are to be shared. */
  readonly sharing?: ShareLimits;
  readonly isDeterministic: boolean;
  /** Receives the steps of all lanes, which must not divide the space. */
  readonly proof?: ProofLog;
  /** Stand-ins for the solver, on this thread and on the workers. */
  readonly makeLocalLane?: LaneMaker;
  readonly workerFile?: string;
}

/** What is known of a lane on the referee's side. */
export interface LaneRecord {
  readonly name: string;
  tally?: Tally;
  /** The order that the lane has yet to reply to. */
  awaited?: 'round' | 'tally';
  mark: Mark;
  fault?: RegattaError;
}

export interface LanePoolListener {
  hear(lane: number, report: SearchReport): void;
  dismiss(lane: number, cause: 'lostLane'): void;
}

export class LanePool {
  readonly records: readonly LaneRecord[];
  readonly signals: Signals;
  readonly local: LocalLink;
  listener: LanePoolListener | undefined;
  private readonly links: Link[];
  private readonly proof: JointProof | undefined;
  private workers: WorkerPool | undefined;
  /** What workers that have not started yet must catch up on. */
  private backlog: Order[] = [];

  constructor(
    private readonly config: LanePoolConfig,
    private readonly context: RunContext,
  ) {
    const { lanes, proof, isDeterministic } = config;
    const makeLane: LaneMaker = (hooks) =>
      createLane(lanes[0].settings, lanes.length > 1 ? hooks : { proof });
    this.proof = proof && lanes.length > 1 ? new JointProof(proof, lanes.length, isDeterministic) : undefined;
    this.records = lanes.map(({ name }) => ({ name, mark: NOTHING_WRITTEN }));
    this.signals = Signals.allocate(lanes.length);
    this.local = new LocalLink(
      this.setupOf(0),
      config.makeLocalLane ?? makeLane,
      (report) => this.deliver(0, report),
      this.proof,
    );
    this.links = [this.local];
  }

  get hasWorkers(): boolean {
    return this.links.length === this.records.length;
  }

  get needsEventLoop(): boolean {
    return this.links.some((link) => link.needsEventLoop);
  }

  /** The lanes that have started and are not lost. */
  working(): number[] {
    return [...this.links.keys()].filter((lane) => this.records[lane].fault === undefined);
  }

  async addWorkers(): Promise<void> {
    if (this.hasWorkers) return;
    const setups = this.records.slice(1).map((_, index) => this.setupOf(index + 1));
    this.workers = await startWorkers(
      this.config.workerFile ?? bundlePath('lane-worker.cjs'),
      setups,
      this.signals,
    );
    for (const link of this.workers.links) {
      this.links.push(link);
      for (const order of this.backlog) link.send(order);
    }
    this.backlog = [];
  }

  load(problem: Problem): void {
    this.sendToEveryLane({ type: 'load', ...this.share(problem) });
  }

  replace(problem: Problem): void {
    const shared = this.share(problem);
    if (!this.hasWorkers) this.backlog = [{ type: 'load', ...shared }];
    for (const link of this.links.toReversed()) link.send({ type: 'replace', ...shared });
  }

  sendToEveryLane(order: Order): void {
    if (!this.hasWorkers) this.backlog.push(order);
    // Workers first, since the local lane obeys on this thread.
    for (const link of this.links.toReversed()) link.send(order);
  }

  send(lane: number, order: Order): void {
    if (order.type === 'round' || order.type === 'tally') this.records[lane].awaited = order.type;
    this.links[lane].send(order);
  }

  /** Delivers the reports that wait from `lane`, `most` at most. Returns whether there were any. */
  collect(lane: number, most = Infinity): boolean {
    const link = this.links[lane];
    const { fault } = link;
    for (let count = 0; count < most; count++) {
      const report = link.receive();
      this.proof?.collect(lane);
      if (report) this.deliver(lane, report);
      else {
        if (fault) this.lose(lane, fault.error);
        return count > 0;
      }
    }
    return true;
  }

  async close(): Promise<void> {
    this.signals.halt();
    await this.workers?.close();
  }

  /** Each problem has an exchange of its own, so that no clause about an earlier one arrives late. */
  private share(problem: Problem): { problem: Problem; exchange?: ExchangeMemory } {
    const { sharing, lanes } = this.config;
    if (lanes.length === 1) return { problem };
    for (const record of this.records) record.mark = NOTHING_WRITTEN;
    const exchange = sharing && allocateExchange(lanes.length, problem.variableCount, sharing);
    return { problem: shareProblem(problem), exchange };
  }

  private setupOf(index: number): LaneSetup {
    return {
      index,
      settings: this.config.lanes[index].settings,
      isDeterministic: this.config.isDeterministic,
      proofSteps: this.proof?.memories[index - 1],
    };
  }

  private deliver(lane: number, report: Report): void {
    const record = this.records[lane];
    if (report.type === 'roundOver') {
      record.mark = report.mark;
      if (record.awaited === 'round') record.awaited = undefined;
    } else if (report.type === 'tally') {
      record.tally = report.tally;
      if (report.wasAsked) record.awaited = undefined;
    } else this.listener?.hear(lane, report);
  }

  private lose(lane: number, error: unknown): void {
    const record = this.records[lane];
    if (record.fault !== undefined) return;
    record.fault = new RegattaError(
      error instanceof RegattaError ? error.kind : 'internal',
      messageOf(error),
    );
    record.awaited = undefined;
    if (this.records.length > 1)
      this.context.warn(`% warning: lane ${record.name} failed: ${record.fault.message}`);
    this.listener?.dismiss(lane, 'lostLane');
  }
}
