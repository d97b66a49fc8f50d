/** The process that holds a run's databases. It answers one request at a time, and never outlives the run. */
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { Connections } from './connections';
import type { Reply, Request } from './protocol';

/** The standard input closes when the run ends in any way. A thread waits for that, as this one may be inside a query. */
const END_WITH_THE_RUN = `
  try { require('node:fs').readSync(0, Buffer.alloc(1)); } finally { process.kill(process.pid, 'SIGKILL'); }`;

let connections: Connections | undefined;

new Worker(END_WITH_THE_RUN, { eval: true, execArgv: [] });
// Between statements this thread hears of the end too, even before the other has started.
process.on('disconnect', () => {
  // Tearing a process down takes milliseconds, in which whoever killed the run would still find the files locked.
  try {
    connections?.dropLocks();
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
});
// These reach the whole process group. The run decides what they mean, and its last hooks may still write.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});

async function answer({ call, args }: Request): Promise<Reply> {
  try {
    connections ??= new Connections(await import('@photostructure/sqlite'));
  } catch (error) {
    const [cause] = (error as Error).message.split('\n');
    return { ended: `its driver, the package @photostructure/sqlite, could not be loaded: ${cause}` };
  }
  try {
    const result: unknown = Reflect.apply(connections[call], connections, args);
    if (call === 'disconnect') await collectStatements();
    return { result };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

/** SQLite closes a file only when its statements are finalised, which the driver leaves to the collector. */
async function collectStatements(): Promise<void> {
  await setImmediate();
  globalThis.gc?.();
  await setImmediate();
}

// If a reply cannot be sent, the run is gone, and this process is about to be.
process.on('message', async (request: Request) => process.send?.(await answer(request), () => {}));
