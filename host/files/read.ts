import { closeSync, openSync, readSync } from 'node:fs';
import { inMegabytes, MAX_MODEL_BYTES } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { decodeText } from './decode.ts';
import { fileTrouble } from './file-trouble.ts';

const CHUNK_BYTES = 2 ** 16;

/** A file's bytes as they come, so that a pipe works too and a huge file is never held whole. */
export function* readChunks(path: string): Generator<Buffer> {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(file, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    throw fileTrouble(error, path, 'read');
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export function readBytes(path: string, maxBytes: number = MAX_MODEL_BYTES): Buffer {
  const chunks: Buffer[] = [];
  let length = 0;
  for (const chunk of readChunks(path)) {
    length += chunk.length;
    if (length > maxBytes) {
      throw new Refusal(
        `${path}: the file is larger than ${inMegabytes(maxBytes)}, the most that Talea reads`,
        'limit',
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, length);
}

export function readText(path: string): string {
  return decodeText(readBytes(path), path);
}
