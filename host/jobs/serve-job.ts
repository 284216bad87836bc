import { parentPort, workerData } from 'node:worker_threads';
import { describeFailure } from '../failure.ts';
import type { Job, JobMessage } from './messages.ts';

/** The body of a `NAME.worker.ts` that `runJob` starts. */
export async function serveJob<Input, Output, Report>(job: Job<Input, Output, Report>): Promise<void> {
  const send = (message: JobMessage<Output, Report>): void => parentPort?.postMessage(message);
  try {
    send({ type: 'done', output: await job(workerData, (report) => send({ type: 'progress', report })) });
  } catch (error) {
    send({ type: 'failed', failure: describeFailure(error) });
  }
}
