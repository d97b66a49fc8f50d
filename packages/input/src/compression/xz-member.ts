import { createHash, type Hash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import type { ChunkReader } from './chunk-reader';

const MAGIC = Buffer.from('fd377a585a00', 'hex');
const HEADER_SIZE = 12;
const CHECK_PLACE = 7;
const NO_CHECK = 0;
const SHA_256 = 10;

interface Block {
  /** The bytes of its header and data, without padding or check. */
  readonly packed: number;
  readonly unpacked: number;
}

/**
 * Follows the framing of one member of an xz archive, to find where it ends. The library knows no SHA-256,
 * so a member with that check is handed on as one without any, and checked here.
 */
export class XzMember {
  /** The digests still to be compared, each with the offset at which its block's content ends. */
  private readonly digests: { readonly end: number; readonly digest: Buffer }[] = [];
  private hash: Hash | undefined;
  private hashed = 0;

  constructor(private readonly reader: ChunkReader) {}

  /** The member as the library can read it. */
  async *pieces(): AsyncGenerator<Buffer> {
    const { reader } = this;
    const check = (await reader.peek(HEADER_SIZE))[CHECK_PLACE];
    const passedCheck = check === SHA_256 ? NO_CHECK : check;
    if (check === SHA_256) this.hash = createHash('sha256');
    await this.expect(headerOf(check));
    yield headerOf(passedCheck);
    const blocks: Block[] = [];
    for (let end = 0; (await reader.peek(1))[0] !== 0;) {
      const block = yield* this.block();
      const digest = await reader.take(sizeOf(check));
      blocks.push(block);
      end += block.unpacked;
      if (check === SHA_256) this.digests.push({ end, digest });
      else if (digest.length > 0) yield digest;
    }
    await this.expect(trailerOf(blocks, check));
    yield trailerOf(blocks, passedCheck);
  }

  /** Takes what the library has made of the pieces, and no bytes once that is all. */
  check(content: Uint8Array): void {
    while (this.digests.length > 0 && this.digests[0].end <= this.hashed + content.length) {
      const [{ end, digest }] = this.digests.splice(0, 1);
      const last = content.subarray(0, end - this.hashed);
      if (!this.hash?.update(last).digest().equals(digest)) throw new Error('its SHA-256 check fails');
      this.hash = createHash('sha256');
      this.hashed = end;
      content = content.subarray(last.length);
    }
    this.hash?.update(content);
    this.hashed += content.length;
  }

  /** A block up to its check: a header, chunks of LZMA2 that tell their own sizes, a zero, and padding. */
  private async *block(): AsyncGenerator<Buffer, Block> {
    const { reader } = this;
    let packed = 4 * ((await reader.peek(1))[0] + 1);
    let unpacked = 0;
    yield await reader.take(packed);
    while ((await reader.peek(1))[0] !== 0) {
      const head = await reader.peek(5);
      const isStored = head[0] < 0x80;
      const contentSize = (isStored ? 0 : (head[0] & 0x1f) << 16) + head.readUInt16BE(1) + 1;
      const size = isStored ? 3 + contentSize : (head[0] < 0xc0 ? 5 : 6) + head.readUInt16BE(3) + 1;
      yield await reader.take(size);
      packed += size;
      unpacked += contentSize;
    }
    yield await reader.take(1 + paddingAfter(++packed));
    return { packed, unpacked };
  }

  private async expect(bytes: Buffer): Promise<void> {
    if (!bytes.equals(await this.reader.take(bytes.length))) throw new Error('its header or index is wrong');
  }
}

function sizeOf(check: number): number {
  return check === NO_CHECK ? 0 : 4 << Math.floor((check - 1) / 3);
}

function paddingAfter(length: number): number {
  return (4 - (length % 4)) % 4;
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

function headerOf(check: number): Buffer {
  const flags = Buffer.of(0, check);
  return Buffer.concat([MAGIC, flags, word(crc32(flags))]);
}

/** The index of the blocks, and the footer. */
function trailerOf(blocks: readonly Block[], check: number): Buffer {
  const numbers = [
    blocks.length,
    ...blocks.flatMap(({ packed, unpacked }) => [packed + sizeOf(check), unpacked]),
  ];
  const bytes = [0];
  for (let number of numbers) {
    for (; number >= 0x80; number = Math.floor(number / 0x80)) bytes.push(0x80 + (number % 0x80));
    bytes.push(number);
  }
  const index = Buffer.concat([Buffer.from(bytes), Buffer.alloc(paddingAfter(bytes.length))]);
  const footer = Buffer.concat([word(index.length / 4), Buffer.of(0, check)]);
  return Buffer.concat([index, word(crc32(index)), word(crc32(footer)), footer, Buffer.from('YZ')]);
}
