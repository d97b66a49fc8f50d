/** Node's globals, as far as the library's workers use them. */
export { Buffer } from 'buffer/';

/** Where memory cannot be shared there is one lane, which shares nothing. */
export const SharedArrayBuffer = globalThis.SharedArrayBuffer ?? ArrayBuffer;

const waiting: (() => void)[] = [];
let channel: MessageChannel | undefined;

/** A timer would wait 4 ms, and far longer in a hidden tab. */
export function setImmediate(callback: () => void): void {
  channel ??= new MessageChannel();
  channel.port1.onmessage ??= () => waiting.shift()?.();
  waiting.push(callback);
  channel.port2.postMessage(undefined);
}
