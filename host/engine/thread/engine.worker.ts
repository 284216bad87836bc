import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { systemTime } from '../../../runtime/clock/system-time.ts';
import { createLivePerformer } from '../../devices/live-performer.ts';
import { describeFailure } from '../../failure.ts';
import type { News, NumberedOrder } from '../messages.ts';
import { UnreadUnits } from '../unread-units.ts';
import { Engine } from './engine.ts';
import { EXTENSIONS } from './extensions.ts';
import { Outbox } from './outbox.ts';

const { now } = systemTime;

const { devices, unread }: { devices: MessagePort; unread: SharedArrayBuffer } = workerData;

const outbox = new Outbox((parcel) => parentPort?.postMessage(parcel), new UnreadUnits(unread));

function tell(news: News): void {
  outbox.tell(news);
}

const performer = createLivePerformer(devices, {
  sound: (message, time) => tell({ kind: 'sound', sound: { message, time } }),
  silence: () => tell({ kind: 'sound', sound: { message: 'silence', time: now() } }),
});

const engine = new Engine({ performer, now, tell, extensions: EXTENSIONS });

parentPort?.on('message', ({ id, order }: NumberedOrder) => {
  try {
    engine.obey(order);
    tell({ kind: 'done', id });
  } catch (error) {
    tell({ kind: 'done', id, refusal: describeFailure(error).message });
  }
});
