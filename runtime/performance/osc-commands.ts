import { EVERY_PORT, type MidiMessage } from '../midi/message.ts';
import type { OscMessage } from '../osc/packet.ts';
import type { Performer } from './contract.ts';

const PREFIX = '/talea/';

function inRange(value: number, least: number, most: number): boolean {
  return value >= least && value <= most;
}

/** A note in the manner of Pd's `[notein]` and `[noteout]`: velocity 0 ends it. Other messages go by their kind. */
export function midiAsOsc(message: MidiMessage): OscMessage | undefined {
  const as = (kind: string, ...values: number[]): OscMessage => ({ address: PREFIX + kind, values });
  switch (message.kind) {
    case 'on':
      return as('note', message.pitch, message.velocity, message.channel);
    case 'off':
      return as('note', message.pitch, 0, message.channel);
    case 'control':
      return as('control', message.number, message.value, message.channel);
    case 'program':
      return as('program', message.number, message.channel);
    case 'bend':
      return as('bend', message.value, message.channel);
    default:
      return undefined;
  }
}

export function isCommand({ address }: OscMessage): boolean {
  return /^\/talea\/\p{L}/u.test(address);
}

/** Obeys a message under `/talea/`, or returns why not. */
export function obeyCommand(performer: Performer, { address, values }: OscMessage): string | undefined {
  const command = address.slice(PREFIX.length);
  const [first, second = 100, channel = 1] = values.map((value) => Math.round(Number(value)));
  switch (command) {
    case 'play':
    case 'pause':
    case 'stop':
    case 'panic':
      performer[command]();
      return undefined;
    case 'tempo':
      if (!(Number(values[0]) > 0)) return 'it takes a tempo above 0';
      performer.setTempo(Number(values[0]));
      return undefined;
    case 'note':
    case 'control':
      if (!inRange(first, 0, 127) || !inRange(second, 0, 127) || !inRange(channel, 1, 16)) {
        return 'it takes two numbers from 0 to 127, then a channel from 1 to 16';
      }
      if (command === 'control')
        performer.receiveMidi(EVERY_PORT, { kind: 'control', channel, number: first, value: second });
      else if (second === 0) performer.receiveMidi(EVERY_PORT, { kind: 'off', channel, pitch: first });
      else performer.receiveMidi(EVERY_PORT, { kind: 'on', channel, pitch: first, velocity: second });
      return undefined;
    default:
      return 'there is no such command';
  }
}
