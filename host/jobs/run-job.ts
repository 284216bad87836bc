import { Worker } from 'node:worker_threads';
import { workerPath } from '../installation.ts';
import { Refusal } from '../refusal.ts';
import type { JobMessage } from './messages.ts';

export interface JobControl<Report> {
  /** Ends the thread wherever it is, so a job needs no polling. Report as progress whatever must survive that. */
  signal?: AbortSignal;
  progress?(report: Report): void;
}

/** Runs `NAME.worker.ts` on a new thread. A service can pass its `call` as the control. */
export function runJob<Input, Output, Report = never>(
  name: string,
  input: Input,
  { signal, progress }: JobControl<Report> = {},
): Promise<Output> {
  signal?.throwIfAborted();
  const worker = new Worker(workerPath(name), { workerData: input });
  let cancel = (): void => {};
  return new Promise<Output>((resolve, reject) => {
    cancel = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', cancel);
    worker.on('message', (message: JobMessage<Output, Report>) => {
      if (message.type === 'progress') progress?.(message.report);
      else if (message.type === 'done') resolve(message.output);
      else reject(new Refusal(message.failure.message, message.failure.kind === 'limit' ? 'limit' : 'refused'));
    });
    worker.on('error', (error: NodeJS.ErrnoException) => {
      const outOfMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      reject(outOfMemory ? new Refusal('This needs more memory than there is. Try a smaller model.', 'limit') : error);
    });
    worker.on('exit', () => reject(new Error(`the ${name} thread ended without an answer`)));
  }).finally(() => {
    signal?.removeEventListener('abort', cancel);
    void worker.terminate();
  });
}
