import type { MidiMessage, Traffic } from '../../host/protocol/devices.ts';
import { noteName } from '../inspector/readings.ts';

/** `3:07`. */
export function describeDuration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

function describePitch(pitch: number): string {
  return `${noteName(pitch)} (${pitch})`;
}

function describeMidi(message: MidiMessage): string {
  switch (message.kind) {
    case 'on':
      return `on ${describePitch(message.pitch)} velocity ${message.velocity}`;
    case 'off':
      return `off ${describePitch(message.pitch)}`;
    case 'control':
      return `cc[${message.number}] = ${message.value}`;
    case 'program':
      return `program ${message.number}`;
    case 'bend':
    case 'pressure':
      return `${message.kind} ${message.value}`;
    case 'position':
      return `song position ${message.sixteenths}`;
    default:
      return message.kind;
  }
}

export function describeTraffic(traffic: Traffic): { source: string; text: string } {
  if ('refusal' in traffic) return { source: 'dropped', text: `${traffic.address}: ${traffic.refusal}` };
  if ('osc' in traffic) return { source: 'OSC', text: [traffic.osc.address, ...traffic.osc.values].join(' ') };
  const { port, midi } = traffic;
  return { source: 'channel' in midi ? `${port} ${midi.channel}` : port, text: describeMidi(midi) };
}
