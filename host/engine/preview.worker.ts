import { createMachine } from '../../runtime/machine/machine.ts';
import type { UnitResult } from '../../runtime/tree/unit.ts';
import { serveJob } from '../jobs/serve-job.ts';
import type { Params } from '../protocol/core.ts';

void serveJob(({ model, units }: Params<'engine/preview'>): UnitResult[] => {
  const machine = createMachine(model, { onConflict: 'refuse', onFault: 'warn' });
  const results: UnitResult[] = [];
  while (results.length < units && !machine.finished) results.push(machine.step());
  return results;
});
