import { WIDE_SPACE } from '@regatta/base';

export const enum Char {
  Tab = 0x09,
  Newline = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Percent = 0x25,
  Prime = 0x27,
  Open = 0x28,
  Close = 0x29,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  UpperA = 0x41,
  UpperZ = 0x5a,
  Backslash = 0x5c,
  Underscore = 0x5f,
  LowerA = 0x61,
  LowerZ = 0x7a,
  FirstNonAscii = 0x80,
}

export const isDigit = (byte: number) => byte >= Char.Zero && byte <= Char.Nine;
export const isLower = (byte: number) => byte >= Char.LowerA && byte <= Char.LowerZ;
export const isUpper = (byte: number) => byte >= Char.UpperA && byte <= Char.UpperZ;

/** The end of the run of letters, digits, underscores and primes at `offset`. */
export function wordEnd(bytes: Uint8Array, offset: number): number {
  for (; offset < bytes.length; offset++) {
    const byte = bytes[offset];
    if (!(
      isLower(byte) ||
      isDigit(byte) ||
      isUpper(byte) ||
      byte === Char.Underscore ||
      byte === Char.Prime
    )) {
      break;
    }
  }
  return offset;
}

/** The offset after the string that opens at `offset`, or -1 if its line ends first. */
export function stringEnd(bytes: Uint8Array, offset: number): number {
  for (offset++; offset < bytes.length && bytes[offset] !== Char.Newline; offset++) {
    if (bytes[offset] === Char.Quote) return offset + 1;
    if (bytes[offset] === Char.Backslash && bytes[offset + 1] !== Char.Newline) offset++;
  }
  return -1;
}

function lineEnd(bytes: Uint8Array, offset: number): number {
  while (offset < bytes.length && bytes[offset] !== Char.Newline) offset++;
  return offset;
}

/** The offset after the block comment that opens at `offset`, or -1. Block comments nest and may hold line comments. */
function blockCommentEnd(bytes: Uint8Array, offset: number): number {
  let depth = 0;
  while (offset < bytes.length) {
    if (bytes[offset] === Char.Percent) {
      const opens = bytes[offset + 1] === Char.Star;
      if (opens) depth++;
      offset = opens ? offset + 2 : lineEnd(bytes, offset);
    } else if (bytes[offset] === Char.Star && bytes[offset + 1] === Char.Percent) {
      offset += 2;
      if (--depth === 0) return offset;
    } else offset++;
  }
  return -1;
}

/** The length of the no-break, typographic or zero-width space at `offset`, or 0. */
function wideSpaceLength(bytes: Uint8Array, offset: number): number {
  if (bytes[offset] === 0xc2) return bytes[offset + 1] === 0xa0 ? 2 : 0;
  if (bytes[offset] >> 4 !== 0xe) return 0;
  const code =
    ((bytes[offset] & 0x0f) << 12) | ((bytes[offset + 1] & 0x3f) << 6) | (bytes[offset + 2] & 0x3f);
  return WIDE_SPACE.test(String.fromCharCode(code)) ? 3 : 0;
}

/** Skips white space and comments. It stops at a block comment that is never closed. */
export function skipBlanks(bytes: Uint8Array, offset: number): number {
  while (offset < bytes.length) {
    const byte = bytes[offset];
    if (byte > Char.Percent && byte < Char.FirstNonAscii) break;
    if (byte === Char.Space || (byte >= Char.Tab && byte <= Char.Return)) offset++;
    else if (byte === Char.Percent && bytes[offset + 1] === Char.Star) {
      const end = blockCommentEnd(bytes, offset);
      if (end < 0) break;
      offset = end;
    } else if (byte === Char.Percent || (byte === Char.Hash && bytes[offset + 1] === Char.Bang)) {
      offset = lineEnd(bytes, offset);
    } else {
      const length = wideSpaceLength(bytes, offset);
      if (length === 0) break;
      offset += length;
    }
  }
  return offset;
}
