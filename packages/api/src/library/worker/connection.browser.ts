/** What `../threads.browser.ts` gives to `main.browser.ts` for each line. */
import type { Reply } from '../protocol';

const enum Word {
  IsStopSent,
  ReplyLength,
  Count,
}

const HEADER_BYTES = Word.Count * Int32Array.BYTES_PER_ELEMENT;
const MOST_BYTES = 2 ** 27;

export interface Connection {
  readonly port: MessagePort;
  /** Only a cross-origin isolated page can share memory. */
  readonly mailbox?: SharedArrayBuffer;
}

/** A Web Worker gets messages only through its event loop. What it must hear while it works is left here. */
export class Mailbox {
  private readonly words: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES, { maxByteLength: MOST_BYTES })) {
    this.words = new Int32Array(memory, 0, Word.Count);
  }

  get isStopSent(): boolean {
    return Atomics.load(this.words, Word.IsStopSent) === 1;
  }

  clear(): void {
    Atomics.store(this.words, Word.IsStopSent, 0);
    Atomics.store(this.words, Word.ReplyLength, 0);
  }

  sendStop(): void {
    Atomics.store(this.words, Word.IsStopSent, 1);
  }

  sendReply(reply: Reply): void {
    const { memory, words } = this;
    const bytes = new TextEncoder().encode(JSON.stringify(reply));
    const size = HEADER_BYTES + bytes.length;
    if (size > MOST_BYTES)
      return this.sendReply({ failure: { kind: 'limit', message: 'the result of a function is too large' } });
    if (size > memory.byteLength) memory.grow(size);
    new Uint8Array(memory, HEADER_BYTES, bytes.length).set(bytes);
    Atomics.store(words, Word.ReplyLength, bytes.length);
    Atomics.notify(words, Word.ReplyLength);
  }

  awaitReply(milliseconds: number): Reply | undefined {
    Atomics.wait(this.words, Word.ReplyLength, 0, milliseconds);
    const length = Atomics.exchange(this.words, Word.ReplyLength, 0);
    if (length === 0) return undefined;
    // A decoder takes no shared memory.
    return JSON.parse(new TextDecoder().decode(new Uint8Array(this.memory, HEADER_BYTES, length).slice()));
  }
}
