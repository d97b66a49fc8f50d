/** Lanes on Web Workers, whose reports arrive only when the referee's thread visits its event loop. */
import { solverModule } from '@regatta/solver';
import type { LaneSetup, Order, Report, WorkerSetup } from '../protocol';
import type { Signals } from '../signals';
import type { Link, WorkerPool } from './link';

class WorkerLink implements Link {
  fault: Link['fault'];
  private readonly port: MessagePort;
  private readonly arrived: Report[] = [];

  constructor(
    readonly worker: Worker,
    private readonly setup: LaneSetup,
    private readonly signals: Signals,
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    port1.onmessage = ({ data }: MessageEvent<Report>) => this.arrived.push(data);
    // The worker itself posts nothing but the error that ends it.
    worker.onmessage = ({ data: error }) => (this.fault = { error });
    worker.onerror = (event) => {
      event.preventDefault();
      this.fault = { error: event.message || 'its Web Worker did not start' };
    };
    const task: WorkerSetup = { ...setup, port: port2, signals: signals.words, solver: solverModule() };
    worker.postMessage(task, [port2]);
  }

  get needsEventLoop(): boolean {
    return !this.fault && this.signals.unreadReports(this.setup.index) > this.arrived.length;
  }

  send(order: Order): void {
    if (this.fault) return;
    this.port.postMessage(order);
    this.signals.countOrder(this.setup.index);
  }

  receive(): Report | undefined {
    const report = this.arrived.shift();
    if (report) this.signals.countUnread(this.setup.index, -1);
    return report;
  }
}

export async function startWorkers(
  url: string,
  setups: readonly LaneSetup[],
  signals: Signals,
): Promise<WorkerPool> {
  const links = setups.map((setup) => new WorkerLink(new Worker(url), setup, signals));
  return { links, close: async () => links.forEach(({ worker }) => worker.terminate()) };
}
