import { ByteWriter } from '@regatta/base';

/** Beyond this, holding on would cost a long run its streaming. */
const MOST_HELD_BYTES = 32 * 2 ** 20;

/** Keeps the start of an output back, so that it can be withdrawn. */
export class HeldOutput {
  readonly writer = new ByteWriter((chunk) => this.take(chunk));
  private held: Buffer[] | undefined = [];
  private heldBytes = 0;

  constructor(private readonly out: ByteWriter) {}

  /** Drops all that was written, and tells whether that was still possible. */
  withdraw(): boolean {
    this.writer.flush();
    if (!this.held) return false;
    this.held = [];
    this.heldBytes = 0;
    return true;
  }

  release(): void {
    this.writer.flush();
    this.passOn();
  }

  private take(chunk: Uint8Array): void {
    if (!this.held) return this.out.bytes(chunk);
    this.held.push(Buffer.from(chunk));
    this.heldBytes += chunk.length;
    if (this.heldBytes > MOST_HELD_BYTES) this.passOn();
  }

  private passOn(): void {
    const chunks = this.held ?? [];
    this.held = undefined;
    for (const chunk of chunks) this.out.bytes(chunk);
  }
}
