// What the host's thread and a window's engine say to each other about devices.
import type { MessagePort } from 'node:worker_threads';
import type { MidiSequence } from '../../runtime/midi-file/sequence.ts';
import type { TakeEntry } from '../../runtime/performance/take.ts';
import type { DeviceSettings, Knob, OscStatus, Traffic } from '../protocol/devices.ts';
import type { LineEnd } from './dispatch/messages.ts';

/** What a new engine thread is given. */
export interface DevicePorts {
  host: MessagePort;
  dispatcher: LineEnd;
}

export type HostToEngine =
  | { kind: 'settings'; settings: DeviceSettings }
  | { kind: 'file'; sequence: MidiSequence | undefined }
  | { kind: 'watch'; watching: boolean }
  | { kind: 'learn' }
  | { kind: 'record' }
  | { kind: 'replay'; entries: TakeEntry[] };

export type EngineToHost =
  | { kind: 'osc'; status: OscStatus }
  | { kind: 'traffic'; traffic: Traffic[]; missed: number }
  | { kind: 'learned'; knob: Knob }
  | { kind: 'activity'; activity: 'recording' | 'replaying' | undefined; notice?: string }
  | { kind: 'entry'; entry: TakeEntry }
  | { kind: 'rewind'; unit: number };
