import { type ByteSource, ByteVector, type RunContext, sourceOf } from '@regatta/base';
import { CHUNK_SIZE, type ClosableSource, Lookahead } from './sources';
import { cleanText } from './clean-text';
import { decompressed } from './compression/decompressed';
import { openFile, openStandardInput } from './file-source';

/** Valid UTF-8 with no byte-order mark, whose lines end in a line feed. Close it, also after an error. */
export type Input = Lookahead;

/** Opens a file, or standard input for `-`, however it is compressed and encoded. */
export function openInput(path: string, context: RunContext): Input {
  return cleaned(path === '-' ? openStandardInput(context) : openFile(path, context), context);
}

/** As `openInput`, for content that is held in memory. */
export function inputOf(name: string, content: Uint8Array | string, context: RunContext): Input {
  return cleaned({ ...sourceOf(name, content), close() {} }, context);
}

function cleaned(raw: ClosableSource, context: RunContext): Input {
  let source = raw;
  try {
    source = decompressed(new Lookahead(raw), context);
    return new Lookahead(cleanText(new Lookahead(source)));
  } catch (error) {
    source.close();
    throw error;
  }
}

export function readAll(source: ByteSource): Buffer {
  const content = new ByteVector();
  for (;;) {
    content.reserve(CHUNK_SIZE);
    const count = source.read(content.data.subarray(content.length));
    if (count === 0) return content.view();
    content.length += count;
  }
}
