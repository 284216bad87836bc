import { type EventEmitter, once } from 'node:events';
import type { Port } from '../../runtime/tree/model.ts';
import type { DispatcherThread } from '../devices/dispatch/dispatcher-thread.ts';
import type { MidiStatus } from '../protocol/devices.ts';
import { Refusal } from '../refusal.ts';
import type { DeviceFlags } from './device-flags.ts';
import { routesFromFlags } from './routes.ts';

/** Opens the devices that the flags name, or refuses. `statuses` emits the dispatcher's. */
export async function openDevices(
  dispatcher: DispatcherThread,
  statuses: EventEmitter,
  flags: DeviceFlags,
  ports: readonly Port[],
): Promise<void> {
  const nextStatus = async (): Promise<MidiStatus> => {
    const [status]: MidiStatus[] = await once(statuses, 'status');
    if (status.unavailable) throw new Refusal(`There are no MIDI ports: ${status.unavailable}.`);
    return status;
  };
  dispatcher.setRoutes([]);
  const wanted = routesFromFlags(flags, ports, (await nextStatus()).devices);
  dispatcher.setRoutes(wanted);
  for (let opening = wanted.length > 0; opening; ) {
    const { routes } = await nextStatus();
    const failed = routes.find(({ state }) => state === 'failed');
    if (failed)
      throw new Refusal(`MIDI ${failed.direction}put "${failed.name}" could not be opened: ${failed.problem}`);
    opening = routes.length === 0 || routes.some(({ state }) => state === 'opening');
  }
}
