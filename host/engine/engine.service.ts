import { Worker } from 'node:worker_threads';
import * as z from 'zod';
import { devicesOf } from '../devices/link.ts';
import { workerPath } from '../installation.ts';
import { runJob } from '../jobs/run-job.ts';
import { Refusal } from '../refusal.ts';
import { NO_PARAMS } from '../server/requests.ts';
import type { EditorWindow, Host } from '../server/service.ts';
import { COMMAND, MODEL } from './command-schema.ts';
import { HISTORY_UNITS } from './limits.ts';
import { WindowEngine } from './window-engine.ts';

export default function serve(host: Host): void {
  const engines = new Map<string, WindowEngine>();

  function startWorker(window: EditorWindow, unread: SharedArrayBuffer): Worker {
    const devices = devicesOf(host, window).connectEngine();
    const transferList = [devices.host, devices.dispatcher.port];
    return new Worker(workerPath('engine'), { workerData: { devices, unread }, transferList });
  }

  function engineOf(window: EditorWindow): WindowEngine {
    const known = engines.get(window.id);
    if (known) return known;
    const engine = new WindowEngine(window, (unread) => startWorker(window, unread));
    engines.set(window.id, engine);
    window.onClosed(() => {
      engines.delete(window.id);
      return engine.close();
    });
    return engine;
  }

  host.handle('engine/attach', NO_PARAMS, (_, { window }) => engineOf(window).attach());

  host.handle('engine/command', COMMAND, async (command, { window }) => {
    await engineOf(window).command(command);
    return null;
  });

  host.handle('engine/listen', z.object({ window: z.string() }), (params, { window }) => {
    const owner = host.windows.get(params.window);
    if (!owner) throw new Refusal('There is no such window to listen to.');
    devicesOf(host, owner).synth = window;
    return null;
  });

  host.handle('engine/preview', z.object({ model: MODEL, units: z.int().min(1).max(HISTORY_UNITS) }), (params, call) =>
    runJob('preview', params, { signal: call.signal }),
  );
}
