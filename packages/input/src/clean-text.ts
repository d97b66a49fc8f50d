/** Text as people save it, turned into UTF-8 with line feeds. */
import { isAscii, isUtf8 } from 'node:buffer';
import { NEWLINE, RegattaError } from '@regatta/base';
import { CHUNK_SIZE, type ClosableSource, type Lookahead, chunkedSource } from './sources';

const CARRIAGE_RETURN = 0x0d;
const BYTE_ORDER_MARK = Buffer.from('\ufeff');
const LONGEST_CHARACTER = 4;
const SAMPLE_SIZE = 512;
/** What Windows, whose code page extends Latin-1, means by the bytes from 0x80 to 0x9f. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Turns the next bytes into UTF-8; no bytes mean the end. It may hold back an unfinished character. */
type Decoder = (bytes: Buffer) => Buffer;

export function cleanText(source: Lookahead): ClosableSource {
  const decode = decoderFor(source);
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  let isAtStart = true;
  let isAtEnd = false;
  let followsReturn = false;
  return chunkedSource(source, () => {
    if (isAtEnd) return undefined;
    const count = source.read(buffer);
    isAtEnd = count === 0;
    let text = decode(buffer.subarray(0, count));
    if (text.length === 0) return text;
    if (isAtStart && BYTE_ORDER_MARK.equals(text.subarray(0, 3))) text = text.subarray(3);
    if (followsReturn && text[0] === NEWLINE) text = text.subarray(1);
    isAtStart = false;
    followsReturn = text.at(-1) === CARRIAGE_RETURN;
    return withLineFeeds(text);
  });
}

function decoderFor(source: Lookahead): Decoder {
  const head = source.peek(LONGEST_CHARACTER).subarray(0, SAMPLE_SIZE);
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00))/.test(head.toString('hex', 0, 4))) {
    throw new RegattaError('input', `cannot read '${source.name}': it is binary or UTF-32; save it as UTF-8`);
  }
  if (head[0] === 0xff && head[1] === 0xfe) return utf16Decoder('utf-16le');
  if (head[0] === 0xfe && head[1] === 0xff) return utf16Decoder('utf-16be');
  // Every format starts with an ASCII character, whose other byte in UTF-16 is zero.
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (head[1] === 0 && zeros[1] > 4 * zeros[0]) return utf16Decoder('utf-16le');
  if (head[0] === 0 && zeros[0] > 4 * zeros[1]) return utf16Decoder('utf-16be');
  return utf8Decoder();
}

function utf16Decoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (bytes) => Buffer.from(decoder.decode(bytes, { stream: bytes.length > 0 }));
}

/** Keeps what is valid UTF-8, and reads any other byte as Latin-1. */
function utf8Decoder(): Decoder {
  let held = Buffer.alloc(0);
  return (bytes) => {
    if (held.length === 0 && isAscii(bytes)) return bytes;
    const joined = Buffer.concat([held, bytes]);
    const end = bytes.length === 0 ? joined.length : endOfWholeCharacters(joined);
    held = joined.subarray(end);
    const whole = joined.subarray(0, end);
    return isUtf8(whole) ? whole : repaired(whole);
  };
}

/** The length of the UTF-8 character that starts with `byte`, if one does. */
function characterLength(byte: number): number {
  return byte < 0xc0 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

function endOfWholeCharacters(bytes: Buffer): number {
  const earliest = Math.max(0, bytes.length - LONGEST_CHARACTER);
  for (let start = bytes.length - 1; start >= earliest && bytes[start] >= 0x80; start--) {
    if (start + characterLength(bytes[start]) > bytes.length) return start;
  }
  return bytes.length;
}

function repaired(bytes: Buffer): Buffer {
  const text = Buffer.allocUnsafe(3 * bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    const end = index + characterLength(byte);
    if (byte < 0x80) {
      text[length++] = byte;
    } else if (isUtf8(bytes.subarray(index, end))) {
      length += bytes.copy(text, length, index, end);
      index = end - 1;
    } else {
      length += text.write(WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte), length);
    }
  }
  return text.subarray(0, length);
}

/** Works in place. */
function withLineFeeds(text: Buffer): Buffer {
  let length = text.indexOf(CARRIAGE_RETURN);
  if (length < 0) return text;
  for (let index = length; index < text.length; index++) {
    const isReturn = text[index] === CARRIAGE_RETURN;
    text[length++] = isReturn ? NEWLINE : text[index];
    if (isReturn && text[index + 1] === NEWLINE) index++;
  }
  return text.subarray(0, length);
}
