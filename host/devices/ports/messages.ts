// What is said to and by a MIDI process, which holds one device or reads the list of them.
import type { Milliseconds } from '../../../runtime/clock/time.ts';
import type { Device, DeviceNames } from '../../../runtime/midi/system.ts';

/** The process does its job again, or says that it is alive, this often. */
export const ROUND: Milliseconds = 500;

/** JACK sends on its next cycle, and drops what is still queued when a port closes. */
export const DRAIN: Milliseconds = 50;

export type MidiJob = { kind: 'list' } | { kind: 'open'; device: Device };

/** `sent` is the calendar's time, which processes share. */
export type MidiOrder = MidiJob | { kind: 'send'; bytes: number[]; sent: Milliseconds } | { kind: 'close' };

export type MidiNews =
  | { kind: 'devices'; devices: DeviceNames }
  | { kind: 'open' }
  | { kind: 'heard'; bytes: number[]; sent: Milliseconds }
  | { kind: 'failed'; problem: string };
