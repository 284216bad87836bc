import type { ClockSource, Milliseconds } from '../../runtime/clock/time.ts';
import type { ChannelMessage, CLOCK_PORT, MidiMessage } from '../../runtime/midi/message.ts';
import type { Route, RouteStatus } from '../../runtime/midi/patchbay.ts';
import type { DeviceNames, Direction } from '../../runtime/midi/system.ts';
import type { Endpoint } from '../../runtime/osc/endpoint.ts';
import type { MinuitBinding } from '../../runtime/osc/minuit-client.ts';
import type { OscMessage } from '../../runtime/osc/packet.ts';
import type { OscSettings } from '../../runtime/osc/settings.ts';
import type { OscCounts } from '../../runtime/performance/osc-link.ts';

export type {
  ChannelMessage,
  ClockSource,
  Direction,
  Endpoint,
  MidiMessage,
  MinuitBinding,
  OscSettings,
  Route,
  RouteStatus,
};

export type ClockPort = typeof CLOCK_PORT;

/** The user's set-up. It is remembered for the user and is no part of a patch, which names only logical ports. */
export interface DeviceSettings {
  routes: Route[];
  clock: ClockSource;
  osc: OscSettings;
}

export interface MidiStatus {
  devices: DeviceNames;
  routes: RouteStatus[];
  hasVirtualPorts: boolean;
  /** Why the list of devices cannot be read, as when there is no MIDI at all. */
  unavailable?: string;
}

export interface OscStatus {
  /** Why its ports are not open. */
  problem?: string;
  counts?: OscCounts;
}

export interface TakeStatus {
  /** The file that it was read from or last saved to; absent while it is unsaved. */
  name?: string;
  units: number;
  duration: Milliseconds;
  full: boolean;
}

export interface DevicesState {
  settings: DeviceSettings;
  /** Absent until a port is mapped or the panel is opened, since MIDI is not loaded before. */
  midi?: MidiStatus;
  osc: OscStatus;
  file?: { name: string; notes: number; duration: Milliseconds };
  take?: TakeStatus;
  activity?: 'recording' | 'replaying';
}

export type Traffic = { time: Milliseconds; direction: Direction } & (
  | { port: string; midi: MidiMessage }
  | { osc: OscMessage }
  | { address: string; refusal: string }
);

export interface Knob {
  port: string;
  controller: number;
}

declare module './core.ts' {
  interface Requests {
    'devices/attach': { params: Nothing; result: DevicesState };
    'devices/configure': { params: DeviceSettings; result: null };
    /** Whether the page wants `devices/traffic` and the list of devices. */
    'devices/watch': { params: { watching: boolean }; result: null };
    /** Answers when a controller moves. */
    'devices/learn': { params: Nothing; result: Knob };
    'devices/play-file': { params: { path: string | null }; result: null };
    /** Both start from unit 0, and end when the music is stopped. */
    'devices/record': { params: Nothing; result: null };
    'devices/replay': { params: Nothing; result: null };
    'devices/open-take': { params: { path: string }; result: null };
    'devices/save-take': { params: { path: string; as: 'take' | 'midi' }; result: null };
  }
  interface Events {
    'devices/state': DevicesState;
    /** `missed` counts what came too fast to show. */
    'devices/traffic': { traffic: Traffic[]; missed: number };
    'devices/notice': { message: string };
  }
}
