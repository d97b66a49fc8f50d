/** The libraries that decompress are asynchronous and our readers are not, so a worker thread stands between. */
import { existsSync } from 'node:fs';
import { RegattaError, type RunContext, bundlePath } from '@regatta/base';
import { type ClosableSource, type Lookahead, chunkedSource } from '../sources';
import { type Assignment, type Compression, type Report, SENT, TAKEN } from './protocol';

const FEED_SIZE = 1 << 18;
const LIMIT_CHECK_MS = 20;

/** How files start, in hexadecimal. */
const SIGNATURES: readonly (readonly [RegExp, Compression])[] = [
  [/^1f8b/, 'gzip'],
  [/^fd377a58/, 'xz'],
  [/^425a683[1-9]/, 'bzip2'],
];
const FOREIGN_SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^504b0304/, 'zip'],
  [/^28b52ffd/, 'Zstandard'],
  [/^377abcaf/, '7-Zip'],
  [/^5d0000/, 'LZMA'],
  [/^1f9d/, 'compress'],
];

/** The content of `source`, which is itself unless it starts as an archive does. */
export function decompressed(source: Lookahead, context: RunContext): ClosableSource {
  const start = source.peek(4).toString('hex', 0, 4);
  const foreign = FOREIGN_SIGNATURES.find(([signature]) => signature.test(start));
  if (foreign) {
    const advice = 'unpack it first (gzip, xz and bzip2 are read directly)';
    throw new RegattaError('input', `cannot read '${source.name}': it is a ${foreign[1]} archive; ${advice}`);
  }
  const known = SIGNATURES.find(([signature]) => signature.test(start));
  return known ? throughWorker(source, known[1], context) : source;
}

function throughWorker(
  source: ClosableSource,
  compression: Compression,
  context: RunContext,
): ClosableSource {
  const { MessageChannel, Worker, receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  const script = bundlePath('decompress-worker.cjs');
  // A thread that cannot start says so through the event loop, which does not run while we wait.
  if (!existsSync(script)) throw new RegattaError('internal', `${script} is missing: build the project`);
  const { port1: port, port2: farPort } = new MessageChannel();
  const counters = new Int32Array(new SharedArrayBuffer(8));
  const workerData: Assignment = { compression, port: farPort, counters };
  const worker = new Worker(script, { workerData, transferList: [farPort], execArgv: [] });
  worker.unref();

  function nextReport(): Report {
    const taken = counters[TAKEN];
    do context.checkLimits();
    while (Atomics.wait(counters, SENT, taken, LIMIT_CHECK_MS) !== 'not-equal');
    Atomics.add(counters, TAKEN, 1);
    Atomics.notify(counters, TAKEN);
    return receiveMessageOnPort(port)?.message as Report;
  }

  function feed(): void {
    const bytes = new Uint8Array(FEED_SIZE);
    port.postMessage(bytes.subarray(0, source.read(bytes)), [bytes.buffer]);
  }

  function close(): void {
    void worker.terminate();
    port.close();
    source.close();
  }

  return chunkedSource({ name: source.name, close }, () => {
    let report = nextReport();
    for (; report.kind === 'hungry'; report = nextReport()) feed();
    if (report.kind !== 'failure') return report.kind === 'data' ? report.bytes : undefined;
    throw new RegattaError('input', `cannot read '${source.name}': ${report.problem}`);
  });
}
