import type { Message, Note, Reading } from '../../runtime/tree/unit.ts';

const PITCH_CLASSES = ['C', 'C#', 'D', 'Eb', 'E', 'F', 'F#', 'G', 'Ab', 'A', 'Bb', 'B'];

export function readingText(reading: Reading): string {
  if (typeof reading !== 'object') return valueText(reading);
  return 'has' in reading ? `{${reading.has.join(',')}}` : `${reading.min}..${reading.max}`;
}

/** `C4`, with whatever differs from the defaults: `C4(vel 80, len 2)`. */
export function noteText({ pitch, velocity, length, channel, offset, port }: Note): string {
  const details = [
    velocity !== 100 && `vel ${velocity}`,
    length !== 1 && `len ${valueText(length)}`,
    channel !== 1 && `ch ${channel}`,
    offset && `offset ${valueText(offset)}`,
    port,
  ].filter(Boolean);
  const name = `${PITCH_CLASSES[pitch % 12]}${Math.floor(pitch / 12) - 1}`;
  return details.length > 0 ? `${name}(${details.join(', ')})` : name;
}

export function messageText(message: Message): string {
  return `${message.kind}(${argumentsOf(message).map(valueText).join(', ')})`;
}

function argumentsOf(message: Message): (number | boolean | string)[] {
  switch (message.kind) {
    case 'control':
      return [message.number, message.value];
    case 'program':
      return [message.number];
    case 'bend':
      return [message.value];
    case 'send':
      return [message.address, ...message.values];
    case 'release':
      return [message.pitch];
    case 'tempo':
      return [message.bpm];
  }
}

function valueText(value: number | boolean | string): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return String(typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(5)) : value);
}
