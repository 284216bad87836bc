import { inMegabytes, MAX_INPUT_LINE_BYTES } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { decodeBytes, detectEncoding, LINE_FEED, RETURN, tidyText } from './decode.ts';
import { readChunks } from './read.ts';

/** A text file's lines in batches, decoded as `decodeText` would, in constant memory. */
export function* readLines(path: string): Generator<string[]> {
  let rest: Buffer = Buffer.alloc(0);
  let count = 0;
  for (const chunk of asBytes(readChunks(path), path)) {
    const bytes = Buffer.concat([rest, chunk]);
    const end = endOfWholeLines(bytes);
    const lines = tidyText(decodeBytes(bytes.subarray(0, end), path))
      .split('\n')
      .slice(0, -1);
    yield lines;
    count += lines.length;
    rest = bytes.subarray(end);
    if (rest.length > MAX_INPUT_LINE_BYTES) {
      const most = inMegabytes(MAX_INPUT_LINE_BYTES);
      throw new Refusal(`${path}:${count + 1}:1: the line is longer than ${most}, the most that Talea reads`, 'limit');
    }
  }
  yield tidyText(decodeBytes(rest, path)).split('\n');
}

/** Turns UTF-16 into UTF-8, and lets any other text through. */
function* asBytes(chunks: Iterable<Buffer>, path: string): Generator<Buffer> {
  let recode: ((chunk: Buffer) => Buffer) | undefined;
  for (const chunk of chunks) {
    if (!recode) {
      const encoding = detectEncoding(chunk, path);
      const decoder = encoding === 'bytes' ? undefined : new TextDecoder(encoding);
      recode = (bytes) => (decoder ? Buffer.from(decoder.decode(bytes, { stream: true })) : bytes);
    }
    yield recode(chunk);
  }
}

function endOfWholeLines(bytes: Buffer): number {
  // Returns at the very end may be the start of a line ending.
  const settled = bytes.subarray(0, bytes.findLastIndex((byte) => byte !== RETURN) + 1);
  return Math.max(settled.lastIndexOf(LINE_FEED), settled.lastIndexOf(RETURN)) + 1;
}
