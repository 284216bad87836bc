import * as z from 'zod';
import { PATH } from '../documents/schemas.ts';
import { checkNotAnInput } from '../files/same-file.ts';
import { runJob } from '../jobs/run-job.ts';
import type { ExportRequest } from '../protocol/files.ts';
import { NO_PARAMS } from '../server/requests.ts';
import type { Host } from '../server/service.ts';
import type { Exported } from './export.worker.ts';
import { FORMATS } from './formats.ts';

const EXPORT = z.object({
  target: PATH,
  text: z.string(),
  path: PATH.nullable(),
  units: z.int().nonnegative().optional(),
  seed: z.int().optional(),
  tempo: z.number().positive().optional(),
});

export default function serve(host: Host): void {
  host.handle('files/formats', NO_PARAMS, () =>
    Promise.all([...FORMATS].map(async ([name, load]) => ({ ending: `.${name}`, label: (await load()).label }))),
  );

  host.handle('files/export', EXPORT, async (request, { signal }) => {
    const { target, path } = request;
    if (path !== null) host.files.checkReadable(path);
    host.files.checkWritable(target);
    if (path?.toLowerCase().endsWith('.talea')) checkNotAnInput(target, [path]);
    const { content, notices } = await runJob<ExportRequest, Exported>('export', request, { signal });
    await host.files.write(target, content);
    return { notices };
  });
}
