import { createGunzip } from 'node:zlib';
import { pipeline } from 'node:stream/promises';
import { type ByteSink, messageOf } from '@regatta/base';
import type { Compression } from './protocol';

/** Decompresses every member of an archive; parallel compressors and `cat` make archives of several. */
type Decompressor = (chunks: AsyncGenerator<Buffer>, emit: ByteSink) => Promise<void>;

/** An archive that may be sound, but is beyond the library. */
export class Unsupported extends Error {}

const XZ_LIMITS = 'a SHA-256 check, a special filter or a very large dictionary';

export const DECOMPRESSORS: Record<Compression, Decompressor> = { gzip: gunzip, xz: unxz, bzip2: bunzip2 };

async function gunzip(chunks: AsyncGenerator<Buffer>, emit: ByteSink): Promise<void> {
  const inflater = createGunzip({ chunkSize: 1 << 18 });
  await new Promise((resolve, reject) => {
    inflater.on('data', emit).on('end', resolve);
    pipeline(chunks, inflater).catch(reject);
  });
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

/** The library stops after one member, so it is fed in pieces of which one ends exactly where the member does. */
async function unxz(chunks: AsyncGenerator<Buffer>, emit: ByteSink): Promise<void> {
  const { XzReadableStream } = await import('xz-decompress');
  const pieces = cutAfterFooters(chunks);
  for (let next = await pieces.next(); !next.done; next = await pieces.next()) {
    const start = next.value.findIndex((byte) => byte !== 0);
    if (start < 0) continue;
    const first = next.value.subarray(start);
    const member = new ReadableStream<Uint8Array>(
      {
        start: (controller) => controller.enqueue(first),
        async pull(controller) {
          const piece = await pieces.next();
          if (piece.done) controller.close();
          else controller.enqueue(piece.value);
        },
      },
      { highWaterMark: 0 },
    );
    try {
      for await (const bytes of new XzReadableStream(member)) emit(bytes);
    } catch (error) {
      throw /code [2346]$/.test(messageOf(error)) ? new Unsupported(XZ_LIMITS) : error;
    }
  }
}

/** Cuts wherever the `YZ` that ends a member of an xz archive may be. */
async function* cutAfterFooters(chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    for (let start = 0, end; start < chunk.length; start = end) {
      const footer = chunk.indexOf('YZ', start);
      if (start === 0 && chunk.toString('latin1', 0, 1) === 'Z') end = 1;
      else end = footer < 0 ? chunk.length : footer + 2;
      yield chunk.subarray(start, end);
    }
  }
}
