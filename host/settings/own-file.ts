import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { ZodType } from 'zod';
import { decodeText } from '../files/decode.ts';
import { fileTrouble } from '../files/file-trouble.ts';
import { readBytes } from '../files/read.ts';
import { writeAtomically } from '../files/write.ts';

/** A kind of file in the data folder. Each is `{"format": …, "version": …, "value": …}`. */
export interface OwnFormat {
  format: string;
  version: number;
}

/** Gives nothing for a file that is missing, damaged or from another version. */
export function readOwnFile<Value>(path: string, kind: OwnFormat, schema: ZodType<Value>): Value | undefined {
  try {
    const { format, version, value } = JSON.parse(decodeText(readBytes(path, Number.POSITIVE_INFINITY), path));
    return format === kind.format && version === kind.version ? schema.safeParse(value).data : undefined;
  } catch {
    return undefined;
  }
}

export async function writeOwnFile(path: string, kind: OwnFormat, value: unknown): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw fileTrouble(error, dirname(path), 'write');
  });
  // Escapes keep a file's name exact, where reading would compose its accents.
  const text = JSON.stringify({ ...kind, value }, null, 2).replace(/[\u0080-\uffff]/g, escaped);
  await writeAtomically(path, `${text}\n`);
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
