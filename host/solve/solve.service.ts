import * as z from 'zod';
import type { Model } from '../../runtime/tree/model.ts';
import { PATH } from '../documents/schemas.ts';
import { runJob } from '../jobs/run-job.ts';
import type { Host } from '../server/service.ts';
import type { SolveJob } from './solve.worker.ts';

const NUMBERS = z.array(z.number());
const PUZZLE = z.object({
  // The worker reads it as it would a compiled file.
  model: z.custom<Model>((value) => typeof value === 'object'),
  inputs: z.record(z.string(), z.union([z.number(), z.boolean(), NUMBERS])),
});
const SEARCH = PUZZLE.extend({
  aim: z.enum(['next', 'all', 'count', 'domains']),
  had: z.int().nonnegative(),
  seconds: z.number().positive(),
});
const RENDER = PUZZLE.extend({
  solution: z.record(z.string(), z.union([z.number(), z.boolean(), z.object({ has: NUMBERS })])),
});

export default function serve(host: Host): void {
  host.handle('solve/search', SEARCH, (params, call) =>
    runJob('solve', { kind: 'search', ...params } satisfies SolveJob, call),
  );
  host.handle('solve/render', RENDER, (params, { signal }) =>
    runJob('solve', { kind: 'render', ...params } satisfies SolveJob, { signal }),
  );
  host.handle('solve/saveMidi', RENDER.extend({ target: PATH }), async ({ target, ...params }, { signal }) => {
    host.files.checkWritable(target);
    await host.files.write(
      target,
      await runJob<SolveJob, Uint8Array>('solve', { kind: 'midi', ...params }, { signal }),
    );
    return null;
  });
}
