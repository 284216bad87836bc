// What the three threads of a window say to each other: the host's, the engine's, and the one that holds the devices.
import type { MessagePort } from 'node:worker_threads';
import type { MidiSequence } from '../../runtime/midi-file/sequence.ts';
import type { TakeEntry } from '../../runtime/performance/take.ts';
import type { DeviceSettings, Knob, MidiMessage, OscStatus, Route, Traffic } from '../protocol/devices.ts';

export type HostToEngine =
  | { kind: 'settings'; settings: DeviceSettings }
  | { kind: 'midi-thread'; port: MessagePort }
  | { kind: 'file'; sequence: MidiSequence | undefined }
  | { kind: 'watch'; watching: boolean }
  | { kind: 'learn' }
  | { kind: 'record' }
  | { kind: 'replay'; entries: TakeEntry[] };

export type EngineToHost =
  | { kind: 'osc'; status: OscStatus }
  /** Kept by the host, to end these notes if the engine dies. */
  | { kind: 'osc-note'; message: MidiMessage }
  | { kind: 'traffic'; traffic: Traffic[]; missed: number }
  | { kind: 'learned'; knob: Knob }
  | { kind: 'activity'; activity: 'recording' | 'replaying' | undefined; notice?: string }
  | { kind: 'entry'; entry: TakeEntry }
  | { kind: 'rewind'; unit: number };

export type HostToMidi =
  { kind: 'routes'; routes: Route[] } | { kind: 'engine'; port: MessagePort } | { kind: 'close' };

export type EngineToMidi = { kind: 'send'; port: string; message: MidiMessage } | { kind: 'panic' };

export type MidiToEngine =
  | { kind: 'heard'; ports: readonly string[]; message: MidiMessage }
  /** The logical outputs that have a device now. */
  | { kind: 'outputs'; ports: string[] };
