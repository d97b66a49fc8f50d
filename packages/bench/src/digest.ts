import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';

const DIGITS = 16;

export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, DIGITS);
}

export function digestOfFile(path: string): string {
  return shortened(sha256OfFile(path));
}

export function shortened(sha256: string): string {
  return sha256.slice(0, DIGITS);
}

export function sha256OfFile(path: string): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(path)) hash.update(chunk);
  return hash.digest('hex');
}

/** A file's bytes, piece by piece. Each piece is overwritten by the next. */
export function* chunksOf(path: string): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(1 << 16);
  const file = openSync(path, 'r');
  try {
    for (let count; (count = readSync(file, buffer)) > 0;) yield buffer.subarray(0, count);
  } finally {
    closeSync(file);
  }
}
