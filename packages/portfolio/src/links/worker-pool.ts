/** Lanes on piscina workers: one thread for each, busy with one task until the pool closes. */
import type { MessagePort } from 'node:worker_threads';
import type Piscina from 'piscina';
import { solverModule } from '@regatta/solver';
import type { WorkerSetup, LaneSetup, Order, Report } from '../protocol';
import type { EventCount, Signals } from '../signals';
import type { Link, WorkerPool } from './link';

/** Like piscina, loaded only by the runs that start workers: most small ones never do. */
const threads = () => process.getBuiltinModule('node:worker_threads');

class WorkerLink implements Link {
  fault: Link['fault'];
  private readonly port: MessagePort;
  private readonly events: EventCount;
  private readonly receiveFrom = threads().receiveMessageOnPort;

  constructor(
    pool: Piscina<WorkerSetup>,
    private readonly setup: LaneSetup,
    private readonly signals: Signals,
  ) {
    const { port1, port2 } = new (threads().MessageChannel)();
    this.port = port1;
    this.events = signals.laneEvents(setup.index);
    // piscina's types for this list name a class that Node's own types lack.
    const options = { transferList: [port2] } as Parameters<typeof pool.run>[1];
    pool
      .run({ ...setup, port: port2, signals: signals.words, solver: solverModule() }, options)
      .catch((error: unknown) => {
        this.fault = { error };
      });
  }

  send(order: Order): void {
    if (this.fault) return;
    this.port.postMessage(order);
    this.events.advance();
  }

  receive(): Report | undefined {
    const received = this.receiveFrom(this.port);
    if (!received) return undefined;
    this.signals.countUnread(this.setup.index, -1);
    return received.message as Report;
  }
}

export async function startWorkers(
  filename: string,
  setups: readonly LaneSetup[],
  signals: Signals,
): Promise<WorkerPool> {
  const { default: Pool } = await import('piscina');
  const pool = new Pool<WorkerSetup>({
    filename,
    minThreads: setups.length,
    maxThreads: setups.length,
    recordTiming: false,
  });
  // A thread that dies also rejects its task, which is where its lane is given up.
  pool.on('error', () => {});
  return { links: setups.map((setup) => new WorkerLink(pool, setup, signals)), close: () => pool.destroy() };
}
