import * as z from 'zod';
import type { Model } from '../../runtime/tree/model.ts';
import { runJob } from '../jobs/run-job.ts';
import type { Host } from '../server/service.ts';
import type { CheckJob } from './check.worker.ts';

const REQUEST = z.object({
  // The worker reads it as it would a compiled file.
  model: z.custom<Model>((value) => typeof value === 'object'),
  settings: z.object({ pitches: z.string(), values: z.string(), maxStates: z.int().positive() }),
});
const VERDICTS = REQUEST.extend({ subjects: z.array(z.string()) });
const PROBABILITY = REQUEST.extend({ subject: z.string(), samples: z.int().positive().optional() });

export default function serve(host: Host): void {
  host.handle('check/verdicts', VERDICTS, (params, call) =>
    runJob('check', { kind: 'verdicts', ...params } satisfies CheckJob, call),
  );
  host.handle('check/probability', PROBABILITY, (params, call) =>
    runJob('check', { kind: 'probability', ...params } satisfies CheckJob, call),
  );
  host.handle('check/sketch', REQUEST, (params, call) =>
    runJob('check', { kind: 'sketch', ...params } satisfies CheckJob, call),
  );
}
