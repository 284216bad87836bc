import { isMainThread } from 'node:worker_threads';
import { serveDispatcher } from './dispatch/serve-dispatcher.ts';
import { STAND_BY, serveMidi, standBy } from './ports/serve-midi.ts';
import { SERVE_DEVICES, setDevicesProgram } from './program.ts';

/** Makes this file the program that serves devices, and returns whether it has been started as that. */
export function serveDevices(path: string): boolean {
  setDevicesProgram(path);
  if (process.argv[2] !== SERVE_DEVICES) return false;
  if (isMainThread) serveMidi();
  else if (process.argv[3] === STAND_BY) standBy();
  else serveDispatcher();
  return true;
}
