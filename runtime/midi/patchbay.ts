import type { Cancel, Milliseconds, TimeSource } from '../clock/time.ts';
import { type Device, DeviceLink } from './device-link.ts';
import { ALL_NOTES_OFF, ALL_SOUND_OFF, CLOCK_PORT, type MidiMessage, SUSTAIN_PEDAL } from './message.ts';
import { type DeviceNames, type MidiSystem, sameDevices } from './system.ts';

/** A logical port and the device that it is mapped to. */
export interface Route extends Device {
  port: string;
}

export interface RouteStatus extends Route {
  connected: boolean;
  /** Why a device that is present is not connected. */
  problem?: string;
}

export interface PatchbayStatus {
  devices: DeviceNames;
  routes: RouteStatus[];
}

export interface PatchbayListener {
  message(ports: readonly string[], message: MidiMessage): void;
  status(status: PatchbayStatus): void;
}

/** The system says nothing when a device comes or goes, so its list is read this often. */
const LOOK_EVERY: Milliseconds = 500;

function keyOf({ direction, name, virtual }: Device): string {
  return `${direction} ${virtual ? 'virtual' : 'device'} ${name}`;
}

/** Connects logical ports to devices, and keeps them connected as devices come and go. */
export class Patchbay {
  private readonly links = new Map<string, DeviceLink>();
  private routes: readonly Route[] = [];
  private told = '';
  private cancel: Cancel | undefined;

  constructor(
    private readonly system: MidiSystem,
    private readonly time: TimeSource,
    private readonly listener: PatchbayListener,
  ) {}

  /** A device that loses a port has its notes released first. */
  setRoutes(routes: readonly Route[]): void {
    this.routes = routes;
    for (const { port: _, ...device } of routes) {
      if (this.links.has(keyOf(device))) continue;
      this.links.set(keyOf(device), new DeviceLink(device, (ports, message) => this.listener.message(ports, message)));
    }
    for (const [key, link] of this.links) {
      const ports = [...new Set(routes.filter((route) => keyOf(route) === key).map((route) => route.port))];
      if (link.ports.some((port) => !ports.includes(port))) link.release();
      link.ports = ports;
      if (ports.length > 0) continue;
      link.close();
      this.links.delete(key);
    }
    this.look();
  }

  send(port: string, message: MidiMessage): void {
    for (const link of this.links.values()) if (link.ports.includes(port)) link.send(message);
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

  close(): void {
    this.cancel?.();
    this.releaseOutputs();
    for (const link of this.links.values()) link.close();
    this.links.clear();
    this.system.close();
  }

  private look(): void {
    this.cancel?.();
    this.cancel = this.time.near(this.time.now() + LOOK_EVERY, () => this.look());
    let devices: DeviceNames;
    try {
      devices = this.system.list();
    } catch {
      // A device went while the list was being read; the next look will do.
      return;
    }
    for (const link of this.links.values()) this.reconnect(link, devices[link.device.direction]);
    const routes = this.routes.map((route): RouteStatus => {
      const link = this.links.get(keyOf(route));
      return { ...route, connected: link?.openAs !== undefined, problem: link?.problem };
    });
    const told = JSON.stringify([devices, routes]);
    if (told === this.told) return;
    this.told = told;
    this.listener.status({ devices, routes });
  }

  private reconnect(link: DeviceLink, names: readonly string[]): void {
    const { device } = link;
    if (link.openAs !== undefined && (device.virtual || names.includes(link.openAs))) {
      link.confirmPresent();
      return;
    }
    link.close(true);
    const siblings = [...this.links.values()].filter((other) => other.device.direction === device.direction);
    // Of two devices of one make, the one that remains must not stand in for the one that has gone.
    const isFree = (name: string): boolean =>
      name === device.name || !siblings.some((other) => other.openAs === name || other.device.name === name);
    const name = device.virtual ? device.name : sameDevices(device.name, names).find(isFree);
    if (name === undefined) link.problem = undefined;
    else link.open(this.system, name);
  }
}
