import type { MidiSystem } from '../../runtime/midi/system.ts';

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

export class SimulatedSystem implements MidiSystem {
  hasVirtualPorts = true;
  openPorts = 0;

  constructor(readonly devices: SimulatedDevice[]) {}

  list() {
    const names = this.devices.filter(({ plugged }) => plugged).map(({ name }) => name);
    return { in: names, out: names };
  }

  openInput(name: string, _virtual: boolean, receive: (bytes: number[]) => void) {
    const device = this.open(name);
    device.listeners.add(receive);
    return {
      close: () => {
        device.listeners.delete(receive);
        this.openPorts--;
      },
    };
  }

  openOutput(name: string) {
    const device = this.open(name);
    return { send: (bytes: number[]) => device.receive(bytes), close: () => void this.openPorts-- };
  }

  close() {}

  private open(name: string) {
    const device = this.devices.find((other) => other.plugged && other.name === name);
    if (!device) throw new Error(`no port ${name}`);
    this.openPorts++;
    return device;
  }
}
