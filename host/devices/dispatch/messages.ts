// What is said to and by the dispatcher. Its owner chooses the devices, and a performer plays on a line of its own.
import type { MessagePort } from 'node:worker_threads';
import type { Endpoint } from '../../../runtime/osc/endpoint.ts';
import type { OscMessage } from '../../../runtime/osc/packet.ts';
import type { MidiMessage, MidiStatus, Route } from '../../protocol/devices.ts';
import type { Milliseconds, Sound } from '../../protocol/engine.ts';

export interface DispatcherData {
  /** Whether outputs without a device go to the owner, as sounds. */
  hasSynth: boolean;
  /** Set to 1 as the thread ends. */
  ended: Int32Array;
}

export interface LineEnd {
  port: MessagePort;
  /** The memory of the `Backlog` of outputs. */
  unread: SharedArrayBuffer;
}

export type OwnerOrder = { kind: 'routes'; routes: Route[] } | { kind: 'line'; line: LineEnd } | { kind: 'close' };

export type OwnerNews = { kind: 'ready' } | { kind: 'status'; status: MidiStatus } | { kind: 'sound'; sound: Sound };

export type Output =
  | { kind: 'midi'; port: string; message: MidiMessage }
  | { kind: 'osc'; message: OscMessage }
  | { kind: 'midi-as-osc'; message: MidiMessage }
  | { kind: 'aim-osc'; target: Endpoint | undefined }
  | { kind: 'began' | 'panic' };

export type TimedOutput = Output & { time: Milliseconds };

export type LineNews = { kind: 'heard'; ports: readonly string[]; message: MidiMessage } | { kind: 'unsent' };
