export type Direction = 'in' | 'out';

/** The devices that a model can hear (`in`) and play (`out`), by name. */
export type DeviceNames = Record<Direction, string[]>;

export interface Device {
  direction: Direction;
  name: string;
  /** A port that Talea makes for other programs to connect to. */
  virtual?: boolean;
}

export interface PortListener {
  opened(): void;
  /** It is tried again until it is closed, so `opened` may follow. */
  failed(problem: string): void;
  receive(bytes: number[]): void;
}

export interface OpenPort {
  send(bytes: number[]): void;
  /** The listener hears no more. */
  close(): void;
}

/** Starts to open a device. Neither this nor the port ever waits for it. */
export type PortOpener = (device: Device, listener: PortListener) => OpenPort;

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
