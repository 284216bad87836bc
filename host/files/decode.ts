import { isUtf8 } from 'node:buffer';
import { Refusal } from '../refusal.ts';

export type Encoding = 'bytes' | 'utf-16le' | 'utf-16be';

/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Node 20's own decoder gets these wrong. */
const WINDOWS_SIGNS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const SAMPLE_BYTES = 1024;

/** Reads UTF-8, UTF-16 or Windows-1252, and gives composed accents, `\n` for every line end and no byte-order mark. */
export function decodeText(bytes: Buffer, file: string): string {
  const encoding = detectEncoding(bytes, file);
  if (encoding === 'bytes') return tidyText(decodeBytes(bytes, file));
  return tidyText(new TextDecoder(encoding).decode(bytes));
}

export function tidyText(text: string): string {
  return text
    .replaceAll('\ufeff', '')
    .replace(/\r\r?\n|\r/g, '\n')
    .normalize();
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
  const lines = bytes.toString('latin1').replace(/^ï»¿/, '');
  return lines.replace(/[^\r\n]+/g, (line) => {
    const raw = Buffer.from(line, 'latin1');
    if (isUtf8(raw)) return raw.toString('utf8');
    return line.replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS[sign.charCodeAt(0) - 0x80]);
  });
}

function otherKindOfFile(start: string): string | undefined {
  if (start.startsWith('{\\rtf')) return 'rich text (RTF)';
  if (start.startsWith('MThd')) return 'a MIDI file';
  if (start.startsWith('%PDF-')) return 'a PDF document';
  if (start.startsWith('PK\x03\x04')) return "a zip archive or a word processor's document";
  return start.includes('\0') ? 'a binary file' : undefined;
}
