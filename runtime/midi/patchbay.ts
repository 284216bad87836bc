import { DeviceLink } from './device-link.ts';
import { ALL_NOTES_OFF, ALL_SOUND_OFF, CLOCK_PORT, type MidiMessage, SUSTAIN_PEDAL } from './message.ts';
import { type Device, type DeviceNames, type PortOpener, sameDevices } from './system.ts';

/** A logical port and the device that it is mapped to. */
export interface Route extends Device {
  port: string;
}

export interface RouteStatus extends Route {
  state: 'opening' | 'connected' | 'unplugged' | 'failed';
  /** Why it failed. */
  problem?: string;
}

export interface PatchbayListener {
  message(ports: readonly string[], message: MidiMessage): void;
  /** The `status` may have changed. */
  changed(): void;
}

function keyOf({ direction, name, virtual }: Device): string {
  return `${direction} ${virtual ? 'virtual' : 'device'} ${name}`;
}

/** Connects logical ports to devices, and keeps them connected as devices come and go. */
export class Patchbay {
  /** Absent until the list has first been read. */
  private devices: DeviceNames | undefined;
  private readonly links = new Map<string, DeviceLink>();
  private routes: readonly Route[] = [];

  constructor(
    private readonly openPort: PortOpener,
    private readonly listener: PatchbayListener,
  ) {}

  get status(): RouteStatus[] {
    return this.routes.map((route) => {
      const { state, problem } = this.links.get(keyOf(route)) as DeviceLink;
      return { ...route, state, problem };
    });
  }

  /** A device that loses a port has its notes released first. */
  setRoutes(routes: readonly Route[]): void {
    this.routes = routes;
    for (const { port: _, ...device } of routes) {
      if (!this.links.has(keyOf(device))) this.links.set(keyOf(device), new DeviceLink(device, this.listener));
    }
    for (const [key, link] of this.links) {
      const ports = [...new Set(routes.filter((route) => keyOf(route) === key).map((route) => route.port))];
      if (link.ports.some((port) => !ports.includes(port))) link.release();
      link.ports = ports;
      if (ports.length > 0) continue;
      link.close();
      this.links.delete(key);
    }
    this.reconnect();
  }

  /** Takes each reading of the system's list, since it says nothing when a device comes or goes. */
  see(devices: DeviceNames): void {
    this.devices = devices;
    for (const link of this.links.values()) {
      const { direction, virtual } = link.device;
      if (link.openAs === undefined) continue;
      if (virtual || devices[direction].includes(link.openAs)) link.confirmPresent();
      else link.unplug();
    }
    this.reconnect();
  }

  /** Returns whether any device took it. */
  send(port: string, message: MidiMessage): boolean {
    let taken = false;
    for (const link of this.links.values()) if (link.ports.includes(port) && link.send(message)) taken = true;
    return taken;
  }

  /** For when whatever was playing has died: ends its notes. */
  releaseOutputs(): void {
    for (const link of this.links.values()) if (link.device.direction === 'out') link.release();
  }

  panic(): void {
    for (const link of this.links.values()) {
      link.release();
      if (link.ports.every((port) => port === CLOCK_PORT)) continue;
      for (let channel = 1; channel <= 16; channel++) {
        for (const number of [SUSTAIN_PEDAL, ALL_NOTES_OFF, ALL_SOUND_OFF]) {
          link.send({ kind: 'control', channel, number, value: 0 });
        }
      }
    }
  }

  private reconnect(): void {
    for (const link of this.links.values()) {
      if (!this.devices || link.openAs !== undefined) continue;
      const name = this.findName(link.device, this.devices);
      if (name === undefined) link.unplug();
      else link.open(this.openPort, name);
    }
    this.listener.changed();
  }

  private findName(device: Device, devices: DeviceNames): string | undefined {
    if (device.virtual) return device.name;
    const siblings = [...this.links.values()].filter((other) => other.device.direction === device.direction);
    // Of two devices of one make, the one that remains must not stand in for the one that has gone.
    const isFree = (name: string): boolean =>
      name === device.name || !siblings.some((other) => other.openAs === name || other.device.name === name);
    return sameDevices(device.name, devices[device.direction]).find(isFree);
  }
}
