/** A script cannot return to the event loop to hear a process. This thread does that for it, and wakes it. */
import { fork } from 'node:child_process';
import { workerData } from 'node:worker_threads';
import { bundlePath } from '@regatta/base';
import type { RelayData, Reply, Request } from './protocol';

const { port, signal } = workerData as RelayData;

function reply(message: Reply): void {
  port.postMessage(message);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}

function relay(): void {
  const child = fork(bundlePath('sqlite-process.cjs'), {
    execArgv: ['--expose-gc'],
    // What these make Node do at its start is meant for the application.
    env: { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined },
    serialization: 'advanced',
    stdio: ['pipe', 'ignore', 'inherit', 'ipc'],
  });
  child.on('message', reply);
  child.on('error', ({ message }) => reply({ ended: `its process failed: ${message}` }));
  child.on('exit', (code, cause) =>
    reply({ ended: `its process ended with ${cause ?? `exit code ${code}`}` }),
  );
  port.on('message', (request: Request | 'end') =>
    request === 'end' ? child.kill('SIGKILL') : child.send(request),
  );
}

try {
  relay();
} catch (error) {
  reply({ ended: `its process could not be started: ${(error as Error).message}` });
}
