import { basename } from 'node:path';
import { serveJob } from '../jobs/serve-job.ts';
import { compileSource } from '../models/load-model.ts';
import { UsedPatches } from '../models/used-patches.ts';
import type { ExportRequest } from '../protocol/files.ts';
import { formatFor } from './formats.ts';

export interface Exported {
  content: string | Uint8Array;
  notices: string[];
}

await serveJob(async ({ text, path, ...options }: ExportRequest): Promise<Exported> => {
  // The text is a patch, whatever kind of file it was opened from.
  const file = `${basename(path ?? options.target).replace(/\.[^.]*$/, '')}.talea`;
  const { load } = new UsedPatches(path ?? undefined, file);
  const notices: string[] = [];
  const format = await formatFor(options.target);
  // The editor already shows the compiler's warnings.
  const loaded = compileSource({ text, options: { file, load } }, () => {});
  return { content: await format.write(loaded, { ...options, notice: (one) => void notices.push(one) }), notices };
});
