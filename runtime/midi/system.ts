export type Direction = 'in' | 'out';

/** The devices that a model can hear (`in`) and play (`out`), by name. */
export type DeviceNames = Record<Direction, string[]>;

export interface OpenInput {
  close(): void;
}

export interface OpenOutput extends OpenInput {
  send(bytes: number[]): void;
}

/** The computer's MIDI devices. Opening one that is not there throws. */
export interface MidiSystem {
  readonly hasVirtualPorts: boolean;
  list(): DeviceNames;
  openInput(name: string, virtual: boolean, receive: (bytes: number[]) => void): OpenInput;
  openOutput(name: string, virtual: boolean): OpenOutput;
  close(): void;
}

/** Says why this computer has no MIDI, and what to do. */
export class NoMidiSystem extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'NoMidiSystem';
  }
}

/** ALSA ends a name with numbers, such as `24:0`, of which the first changes when the device is plugged in again. */
function lastingName(name: string): string {
  return name.replace(/ \d+:(\d+)$/, ' :$1');
}

/** The names under which a remembered device may be found today, its own first. */
export function sameDevices(remembered: string, names: readonly string[]): string[] {
  if (names.includes(remembered)) return [remembered];
  return names.filter((name) => lastingName(name) === lastingName(remembered));
}

/** The devices that a part of a name may mean. A whole name wins over longer ones that contain it. */
export function matchDevices(part: string, names: readonly string[]): string[] {
  const fold = (name: string): string => name.normalize().toLowerCase();
  if (names.includes(part)) return [part];
  const whole = names.filter((name) => fold(name) === fold(part));
  return whole.length > 0 ? whole : names.filter((name) => fold(name).includes(fold(part)));
}
