import { extname } from 'node:path';
import { gather } from '../gather.ts';
import { Refusal } from '../refusal.ts';
import type { ExportFormat } from './format.ts';

/** By ending, without its dot. */
export const FORMATS = gather(import.meta.glob<{ default: ExportFormat }>('./*.format.ts'));

export const ENDINGS: string = [...FORMATS.keys()].map((ending) => `.${ending}`).join(', ');

export function formatFor(target: string): Promise<ExportFormat> {
  const load = FORMATS.get(extname(target).slice(1).toLowerCase());
  if (!load) throw new Refusal(`${target}: the file's ending chooses the format; give one of ${ENDINGS}`);
  return load();
}
