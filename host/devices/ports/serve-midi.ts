import { Worker } from 'node:worker_threads';
import { requestPriority, requestRealTime } from '../../../runtime/clock/priority.ts';
import { sleep } from '../../../runtime/clock/system-time.ts';
import { STALL } from '../../../runtime/clock/time.ts';
import { decodeMidi, encodeMidi } from '../../../runtime/midi/message.ts';
import { SoundingNotes } from '../../../runtime/midi/sounding-notes.ts';
import type { Device, Direction } from '../../../runtime/midi/system.ts';
import { devicesProgram, SERVE_DEVICES } from '../program.ts';
import { DRAIN, type MidiJob, type MidiNews, type MidiOrder, ROUND } from './messages.ts';
import { type Clients, createClient, deviceNames, openDevice } from './rtmidi.ts';

export const STAND_BY = '--stand-by';

/** The inside of a MIDI process. It makes its native clients once, and keeps them to its end. */
class MidiServer {
  private readonly clients: Partial<Clients> = {};
  private readonly notes = new SoundingNotes();
  private open = false;
  private lastSent = 0;

  obey(order: MidiOrder): void {
    if (order.kind === 'send') this.send(order.bytes, Date.now() - order.sent > STALL);
    else if (order.kind === 'close') this.close();
    else this.repeat(order);
  }

  /** Nobody is left to end the process if closing hangs, so a thread of its own stands by. */
  abandon(): void {
    new Worker(devicesProgram(), { argv: [SERVE_DEVICES, STAND_BY] });
    this.close();
  }

  private repeat(job: MidiJob): void {
    try {
      if (job.kind === 'open') this.keepOpen(job.device);
      else tell({ kind: 'devices', devices: { in: this.list('in'), out: this.list('out') } });
    } catch (error) {
      tell({ kind: 'failed', problem: error instanceof Error ? error.message : String(error) });
    }
    setTimeout(() => this.repeat(job), ROUND);
  }

  private client<Side extends Direction>(direction: Side): Clients[Side] {
    const client = this.clients[direction] ?? createClient(direction);
    this.clients[direction] = client;
    return client as Clients[Side];
  }

  private list(direction: Direction): string[] {
    return deviceNames(this.client(direction));
  }

  private keepOpen({ direction, name, virtual }: Device): void {
    if (!this.open) {
      // The binding's own threads take this priority with them.
      requestPriority();
      openDevice(this.client(direction), name, virtual);
      this.open = true;
      this.clients.in?.ignoreTypes(true, false, true);
      this.clients.in?.on('message', (_delay, bytes) => tell({ kind: 'heard', bytes, sent: Date.now() }));
      void requestRealTime('sending');
    }
    tell({ kind: 'open' });
  }

  /** Notes that waited long behind a blocked call are left out, so that it ends in no burst. */
  private send(bytes: number[], stale = false): void {
    const message = decodeMidi(bytes);
    if (!message || (stale && message.kind === 'on')) return;
    const ends = this.notes.observe(message);
    if (stale && message.kind === 'off' && !ends) return;
    this.lastSent = performance.now();
    try {
      this.clients.out?.sendMessage(bytes);
    } catch {
      // The device has just gone, which the next reading of the list will show.
    }
  }

  private release(): void {
    for (const message of this.notes.release()) this.send(encodeMidi(message));
    sleep(this.lastSent + DRAIN - performance.now());
  }

  private close(): void {
    this.release();
    this.clients.in?.destroy();
    // JACK can hang a client that closes while it is being told of another's closing.
    if (this.clients.in && this.clients.out) sleep(DRAIN / 2);
    this.clients.out?.destroy();
    process.exit();
  }
}

function tell(news: MidiNews): void {
  // If Talea has gone, `disconnect` follows.
  process.send?.(news, () => undefined);
}

export function standBy(): void {
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), 6 * ROUND);
}

export function serveMidi(): void {
  const server = new MidiServer();
  process.title = 'talea-midi';
  process.on('message', (orders: MidiOrder[]) => {
    for (const order of orders) server.obey(order);
  });
  for (const ending of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(ending, () => server.abandon());
}
