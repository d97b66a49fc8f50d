import { once } from 'node:events';
import { createGunzip } from 'node:zlib';
import { type ByteSink, messageOf } from '@regatta/base';
import { ChunkReader } from './chunk-reader';
import type { Compression } from './protocol';
import { XzMember } from './xz-member';

/** Decompresses every member of an archive; parallel compressors and `cat` make archives of several. */
type Decompressor = (chunks: AsyncGenerator<Buffer>, emit: ByteSink) => Promise<void>;

/** An archive that may be sound, but is beyond the library. */
export class Unsupported extends Error {}

const XZ_LIMITS = 'a special filter or a very large dictionary';

export const DECOMPRESSORS: Record<Compression, Decompressor> = { gzip: gunzip, xz: unxz, bzip2: bunzip2 };

async function gunzip(chunks: AsyncGenerator<Buffer>, emit: ByteSink): Promise<void> {
  const reader = new ChunkReader(chunks);
  while (await reader.skipZeros()) await gunzipUpToPadding(reader, emit);
}

/** zlib goes from member to member, but ends at a zero byte after one, whatever follows it. */
async function gunzipUpToPadding(reader: ChunkReader, emit: ByteSink): Promise<void> {
  const inflater = createGunzip({ chunkSize: 1 << 18 }).on('data', emit);
  const feed = async (): Promise<void> => {
    for (let bytes = await reader.peekSome(); bytes.length > 0; bytes = await reader.peekSome()) {
      const before = inflater.bytesWritten;
      await new Promise((resolve) => inflater.write(bytes, resolve));
      const used = await reader.take(inflater.bytesWritten - before);
      if (used.length < bytes.length) return;
    }
    inflater.end();
  };
  await Promise.all([once(inflater, 'end'), feed()]);
}

async function bunzip2(chunks: AsyncGenerator<Buffer>, emit: ByteSink): Promise<void> {
  const { default: createStream } = await import('unbzip2-stream');
  let failure: Error | undefined;
  // This stream does its work within `write` and `end`.
  const stream = createStream()
    .on('data', emit)
    .on('error', (error: Error) => (failure ??= error));
  for await (const chunk of chunks) {
    stream.write(chunk);
    if (failure) break;
  }
  stream.end();
  if (failure) throw failure.name === 'TypeError' ? new Error('unexpected end of file') : failure;
}

/** The library reads one member, so it gets them one by one. */
async function unxz(chunks: AsyncGenerator<Buffer>, emit: ByteSink): Promise<void> {
  const { XzReadableStream } = await import('xz-decompress');
  const reader = new ChunkReader(chunks);
  while (await reader.skipZeros()) {
    const member = new XzMember(reader);
    try {
      for await (const bytes of new XzReadableStream(ReadableStream.from(member.pieces()))) {
        member.check(bytes);
        emit(bytes);
      }
    } catch (error) {
      throw /code [2346]$/.test(messageOf(error)) ? new Unsupported(XZ_LIMITS) : error;
    }
    member.check(new Uint8Array(0));
  }
}
