import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { systemTime } from '../../../runtime/clock/system-time.ts';
import { createLivePerformer } from '../../devices/live-performer.ts';
import { describeFailure } from '../../failure.ts';
import type { News, NumberedOrder } from '../messages.ts';
import { Engine } from './engine.ts';
import { EXTENSIONS } from './extensions.ts';
import { Outbox } from './outbox.ts';

const { now } = systemTime;

const outbox = new Outbox((parcel) => parentPort?.postMessage(parcel));

function tell(news: News): void {
  outbox.tell(news);
}

const { devices }: { devices: MessagePort } = workerData;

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
