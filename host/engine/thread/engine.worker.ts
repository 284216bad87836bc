import { getHeapSpaceStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { EarlyTime } from '../../../runtime/clock/early-time.ts';
import { systemTime } from '../../../runtime/clock/system-time.ts';
import { createLivePerformer } from '../../devices/engine/live-performer.ts';
import type { DevicePorts } from '../../devices/messages.ts';
import { describeFailure } from '../../failure.ts';
import { Backlog } from '../backlog.ts';
import type { News, NumberedOrder } from '../messages.ts';
import { Engine } from './engine.ts';
import { EXTENSIONS } from './extensions.ts';
import { Outbox } from './outbox.ts';

const { devices, unread }: { devices: DevicePorts; unread: SharedArrayBuffer } = workerData;

const outbox = new Outbox((parcel) => parentPort?.postMessage(parcel), new Backlog(unread));

function tell(news: News): void {
  outbox.tell(news);
}

/** The young spaces are left out, since they hold mostly garbage. */
function megabytes(): number {
  const old = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith('new'));
  return old.reduce((sum, space) => sum + space.space_used_size, 0) / 2 ** 20;
}

const time = new EarlyTime(systemTime);
const performer = createLivePerformer(devices, time);
const engine = new Engine({ performer, time, megabytes, tell, extensions: EXTENSIONS });

parentPort?.on('message', ({ id, order }: NumberedOrder) => {
  try {
    engine.obey(order);
    tell({ kind: 'done', id });
  } catch (error) {
    tell({ kind: 'done', id, refusal: describeFailure(error).message });
  }
});
