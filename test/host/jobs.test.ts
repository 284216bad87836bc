import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test, vi } from 'vitest';
import { runJob } from '../../host/jobs/run-job.ts';
import { ROOT, scratchFolder } from '../peers/talea.ts';

const worker = join(scratchFolder(), 'worker.mjs');
vi.mock('../../host/installation.ts', () => ({ workerPath: () => worker }));

beforeAll(() => {
  const contents = `
    import { serveJob } from './host/jobs/serve-job.ts';
    import { LimitError } from './runtime/machine/errors.ts';
    await serveJob((order, progress) => {
      progress('started');
      if (order === 'fail') throw new LimitError('too much', { text: '', line: 3 });
      while (order === 'spin');
      return order.toUpperCase();
    });`;
  buildSync({ stdin: { contents, resolveDir: ROOT }, outfile: worker, bundle: true, platform: 'node', format: 'esm' });
});

test('a job reports its progress, then its answer', async () => {
  const progress = vi.fn();
  expect(await runJob('test', 'done', { progress })).toBe('DONE');
  expect(progress.mock.calls).toEqual([['started']]);
});

test('a failure keeps its kind and its place', async () => {
  await expect(runJob('test', 'fail')).rejects.toMatchObject({ kind: 'limit', message: 'line 3: too much' });
});

test('a job that never yields can be cancelled', async () => {
  const controller = new AbortController();
  const job = runJob('test', 'spin', { signal: controller.signal, progress: () => controller.abort() });
  await expect(job).rejects.toMatchObject({ name: 'AbortError' });
});
