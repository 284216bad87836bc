import { workerPath } from '../installation.ts';

/** The first operand of the program that serves devices, by which an exported piece knows to be that program. */
export const SERVE_DEVICES = '--serve-devices';

let carrier: string | undefined;

/** The file that the dispatcher's thread and each device's process run. */
export function devicesProgram(): string {
  return carrier ?? workerPath('devices');
}

export function setDevicesProgram(path: string): void {
  carrier = path;
}
