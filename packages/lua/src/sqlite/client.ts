import { existsSync } from 'node:fs';
import type { MessagePort, Worker } from 'node:worker_threads';
import { bundlePath, type RunContext } from '@regatta/base';
import { ScriptFault } from '../interpreter/stack';
import type { Calls, RelayData, Reply, Request } from './protocol';

const POLL_MILLISECONDS = 10;

/** SQLite's refusal of one call. */
export class SqlProblem extends Error {}

/**
 * Calls SQLite, which runs in a process of its own. Its locks need native code, and native code in this process could
 * not be stopped by a limit or a signal, and would abort it if its thread were ended in mid-call.
 */
export class SqliteClient {
  private readonly threads = process.getBuiltinModule('node:worker_threads');
  private readonly signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly port: MessagePort;
  private readonly relay: Worker;
  /** Why there is no process any more. */
  private ending: string | undefined;
  /** Stays set if the run is stopped while it waits for a reply. */
  private isWaiting = false;

  constructor(private readonly context: RunContext) {
    const bundle = bundlePath('sqlite-relay.cjs');
    // A thread that fails to start says so only through the event loop.
    if (!existsSync(bundle)) throw new ScriptFault(`SQLite cannot be used: ${bundle} is missing`);
    const { port1, port2 } = new this.threads.MessageChannel();
    const workerData: RelayData = { port: port2, signal: this.signal };
    this.port = port1;
    this.relay = new this.threads.Worker(bundle, {
      workerData,
      transferList: [port2],
      execArgv: [],
    });
    this.relay.unref();
  }

  call<Name extends keyof Calls>(call: Name, ...args: Parameters<Calls[Name]>): ReturnType<Calls[Name]> {
    const reply = this.exchange({ call, args }, () => this.context.checkLimits());
    if ('ended' in reply) throw new ScriptFault(`SQLite cannot be used: ${reply.ended}`);
    if ('problem' in reply) throw new SqlProblem(reply.problem);
    return reply.result as ReturnType<Calls[Name]>;
  }

  /** Returns when no lock is held any more. A statement that is still running is cut off, and SQLite undoes it. */
  close(connections: Iterable<number>): void {
    if (!this.isWaiting)
      for (const connection of connections) this.exchange({ call: 'disconnect', args: [connection] });
    while (this.ending === undefined) this.exchange('end');
    void this.relay.terminate();
  }

  private exchange(request: Request | 'end', whileWaiting?: () => void): Reply {
    if (this.ending !== undefined) return { ended: this.ending };
    whileWaiting?.();
    this.isWaiting = true;
    this.port.postMessage(request);
    for (;;) {
      const seen = Atomics.load(this.signal, 0);
      const reply = this.threads.receiveMessageOnPort(this.port)?.message as Reply | undefined;
      if (reply) {
        this.isWaiting = false;
        if ('ended' in reply) this.ending = reply.ended;
        return reply;
      }
      if (Atomics.wait(this.signal, 0, seen, POLL_MILLISECONDS) === 'timed-out') whileWaiting?.();
    }
  }
}
