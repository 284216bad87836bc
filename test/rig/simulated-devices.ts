import type { TimeSource } from '../../runtime/clock/time.ts';
import { Patchbay, type PatchbayListener } from '../../runtime/midi/patchbay.ts';
import type { PortListener, PortOpener } from '../../runtime/midi/system.ts';

/** A synth and keyboard in one. It goes on sounding while it is unplugged, as a real one does. */
export class SimulatedDevice {
  plugged = true;
  readonly received: number[][] = [];
  readonly listeners = new Set<(bytes: number[]) => void>();
  private readonly notes = new Map<string, number>();
  private readonly pedals = new Set<number>();

  constructor(public name: string) {}

  /** Counts each strike, as a synth that gives each its own voice does. */
  get sounding() {
    const notes = [...this.notes].filter(([, count]) => count > 0).map(([key]) => key);
    return [...notes, ...[...this.pedals].map((channel) => `pedal ${channel}`)];
  }

  play(bytes: number[]) {
    for (const listener of this.listeners) listener(bytes);
  }

  receive(bytes: number[]) {
    if (!this.plugged) return;
    this.received.push(bytes);
    const [status, first, second] = bytes;
    const channel = (status & 15) + 1;
    const key = `${channel}:${first}`;
    if (status >> 4 === 9) this.notes.set(key, (this.notes.get(key) ?? 0) + 1);
    if (status >> 4 === 8) this.notes.set(key, Math.max(0, (this.notes.get(key) ?? 0) - 1));
    if (status >> 4 === 11 && first === 64) this.pedals[second >= 64 ? 'add' : 'delete'](channel);
  }
}

/** A patchbay on these devices. Their list is read twice a second, and each takes a moment to open. */
export function simulatedPatchbay(devices: SimulatedDevice[], time: TimeSource, listener?: Partial<PatchbayListener>) {
  const open = new Set<PortListener>();
  const openPort: PortOpener = ({ name, direction }, port) => {
    const device = devices.find((other) => other.name === name);
    const cancel = time.at(time.now() + 50, port.opened);
    open.add(port);
    if (direction === 'in') device?.listeners.add(port.receive);
    return {
      send: (bytes) => device?.receive(bytes),
      close() {
        cancel();
        open.delete(port);
        device?.listeners.delete(port.receive);
      },
    };
  };
  const patchbay = new Patchbay(openPort, { message() {}, changed() {}, ...listener });
  const look = () => {
    const names = devices.filter(({ plugged }) => plugged).map(({ name }) => name);
    patchbay.see({ in: names, out: names });
    time.at(time.now() + 500, look);
  };
  look();
  return { patchbay, open };
}
