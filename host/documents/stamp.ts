import { createHash } from 'node:crypto';
import { readBytes } from '../files/read.ts';

/** Names a file by its bytes, since times change without an edit and may stay the same through one. */
export function stampOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64url');
}

/** `null` for a file that is gone or cannot be read. */
export function stampOnDisk(path: string): string | null {
  try {
    return stampOf(readBytes(path));
  } catch {
    return null;
  }
}
