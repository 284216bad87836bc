import { isUtf8 } from 'node:buffer';
import { composeAccents } from '../../compiler/syntax/accents.ts';
import { Refusal } from '../refusal.ts';

export type Encoding = 'bytes' | 'utf-16le' | 'utf-16be';

/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Node 20's own decoder gets these wrong. */
const WINDOWS_SIGNS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const WINDOWS_IN_UTF8 = Array.from({ length: 0x80 }, (_, index) => [
  ...Buffer.from(WINDOWS_SIGNS[index] ?? String.fromCharCode(0x80 + index)),
]);
const SAMPLE_BYTES = 1024;

export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
const BYTE_ORDER_MARK = 0xfeff;

/** Reads UTF-8, UTF-16 or Windows-1252, and gives composed accents, `\n` for every line end and no byte-order mark. */
export function decodeText(bytes: Buffer, file: string): string {
  const encoding = detectEncoding(bytes, file);
  if (encoding === 'bytes') return tidyText(decodeBytes(bytes, file));
  return tidyText(new TextDecoder(encoding).decode(bytes));
}

export function tidyText(text: string): string {
  return composeAccents(/[\r\ufeff]/.test(text) ? withPlainLineEnds(text) : text);
}

/** In place, since replacing millions of matches would fill the heap. It also drops byte-order marks. */
function withPlainLineEnds(text: string): string {
  const codes = new Uint16Array(text.length);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // A file converted twice ends its lines with two returns and a line feed.
    const leadsFeed = code === RETURN && (text[index + 1] === '\n' || text.startsWith('\r\n', index + 1));
    if (!leadsFeed && code !== BYTE_ORDER_MARK) codes[length++] = code === RETURN ? LINE_FEED : code;
  }
  return Buffer.from(codes.buffer, 0, 2 * length).toString('utf16le');
}

/** Tells UTF-16, with or without its mark, from text of single bytes by the start of a file. */
export function detectEncoding(start: Buffer, file: string): Encoding {
  const head = start.toString('hex', 0, 4);
  if (head === 'fffe0000' || head === '0000feff') throw new Refusal(`${file}: the file is in UTF-32; save it as UTF-8`);
  if (head.startsWith('fffe')) return 'utf-16le';
  if (head.startsWith('feff')) return 'utf-16be';
  const sample = start.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  const [even, odd] = zeros;
  if (odd > sample.length / 4 && even < odd / 8) return 'utf-16le';
  if (even > sample.length / 4 && odd < even / 8) return 'utf-16be';
  const kind = otherKindOfFile(sample.toString('latin1'));
  if (kind) throw new Refusal(`${file}: this is ${kind}, where plain text was expected`);
  return 'bytes';
}

/** UTF-8 wherever it is valid, else Windows-1252. A file that two editors wrote may have lines of each. */
export function decodeBytes(bytes: Buffer, file: string): string {
  if (bytes.includes(0)) throw new Refusal(`${file}: the file holds zero bytes, so it is damaged or is not text`);
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const decoded = Buffer.allocUnsafe(3 * bytes.length);
  let length = 0;
  let start = bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0;
  for (let end = start + 1; end <= bytes.length; end++) {
    if (end < bytes.length && bytes[end - 1] !== LINE_FEED && bytes[end - 1] !== RETURN) continue;
    const isWindows = !isUtf8(bytes.subarray(start, end));
    for (; start < end; start++) {
      const byte = bytes[start];
      if (isWindows && byte >= 0x80) for (const part of WINDOWS_IN_UTF8[byte - 0x80]) decoded[length++] = part;
      else decoded[length++] = byte;
    }
  }
  return decoded.toString('utf8', 0, length);
}

function otherKindOfFile(start: string): string | undefined {
  if (start.startsWith('{\\rtf')) return 'rich text (RTF)';
  if (start.startsWith('MThd')) return 'a MIDI file';
  if (start.startsWith('%PDF-')) return 'a PDF document';
  if (start.startsWith('PK\x03\x04')) return "a zip archive or a word processor's document";
  return start.includes('\0') ? 'a binary file' : undefined;
}
