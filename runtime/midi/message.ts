/** Channels are 1 to 16, as in a model. */
export type ChannelMessage = { channel: number } & (
  | { kind: 'on'; pitch: number; velocity: number }
  | { kind: 'off'; pitch: number }
  | { kind: 'control'; number: number; value: number }
  | { kind: 'program'; number: number }
  /** -8192 to 8191. */
  | { kind: 'bend'; value: number }
  | { kind: 'pressure'; value: number }
);

export type ClockMessage =
  | { kind: 'clock' | 'start' | 'continue' | 'stop' }
  /** In sixteenth notes from the start of the song. */
  | { kind: 'position'; sixteenths: number };

export type MidiMessage = ChannelMessage | ClockMessage;

/** The logical port of every output that names none. */
export const DEFAULT_OUTPUT_PORT = 'midi';

/** Stands for all of a model's input ports at once. */
export const EVERY_PORT = '*';
/** The logical port that MIDI clock leaves by, or arrives by on its own. No model can declare this name. */
export const CLOCK_PORT = '(clock)';

export const SUSTAIN_PEDAL = 64;
export const ALL_SOUND_OFF = 120;
export const ALL_NOTES_OFF = 123;

const BEND_CENTRE = 8192;
const CLOCK_STATUS = { clock: 0xf8, start: 0xfa, continue: 0xfb, stop: 0xfc } as const;
const CLOCK_KINDS = new Map(
  Object.entries(CLOCK_STATUS).map(([kind, status]) => [status as number, kind as keyof typeof CLOCK_STATUS]),
);

export function isChannelMessage(message: MidiMessage): message is ChannelMessage {
  return 'channel' in message;
}

/** Nothing for a message that a model has no use for, such as system exclusive, or one that is cut short. */
export function decodeMidi(bytes: ArrayLike<number>): MidiMessage | undefined {
  const status = bytes[0];
  const clock = CLOCK_KINDS.get(status);
  if (clock) return { kind: clock };
  const first = bytes[1];
  const second = bytes[2];
  if (!(first < 0x80)) return undefined;
  const channel = (status & 0x0f) + 1;
  const type = status & 0xf0;
  if (type === 0xc0) return { kind: 'program', channel, number: first };
  if (type === 0xd0) return { kind: 'pressure', channel, value: first };
  if (!(second < 0x80)) return undefined;
  if (type === 0x90 && second > 0) return { kind: 'on', channel, pitch: first, velocity: second };
  if (type === 0x90 || type === 0x80) return { kind: 'off', channel, pitch: first };
  if (type === 0xb0) return { kind: 'control', channel, number: first, value: second };
  if (type === 0xe0) return { kind: 'bend', channel, value: first + (second << 7) - BEND_CENTRE };
  if (status === 0xf2) return { kind: 'position', sixteenths: first + (second << 7) };
  return undefined;
}

function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, Math.round(value) || 0));
}

function sevenBits(value: number): number {
  return clamp(value, 0, 127);
}

function fourteenBits(value: number): number[] {
  const bits = clamp(value, 0, 16383);
  return [bits & 0x7f, bits >> 7];
}

/** Values are forced into range, because one that is out of range would turn into another message. */
export function encodeMidi(message: MidiMessage): number[] {
  if (message.kind === 'position') return [0xf2, ...fourteenBits(message.sixteenths)];
  if (!isChannelMessage(message)) return [CLOCK_STATUS[message.kind]];
  const channel = clamp(message.channel, 1, 16) - 1;
  switch (message.kind) {
    case 'on':
      return [0x90 | channel, sevenBits(message.pitch), sevenBits(message.velocity)];
    case 'off':
      return [0x80 | channel, sevenBits(message.pitch), 0];
    case 'control':
      return [0xb0 | channel, sevenBits(message.number), sevenBits(message.value)];
    case 'program':
      return [0xc0 | channel, sevenBits(message.number)];
    case 'pressure':
      return [0xd0 | channel, sevenBits(message.value)];
    case 'bend':
      return [0xe0 | channel, ...fourteenBits(message.value + BEND_CENTRE)];
  }
}
