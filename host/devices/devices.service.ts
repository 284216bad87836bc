import * as z from 'zod';
import { PATH } from '../documents/schemas.ts';
import { readMidi } from '../files/read-midi.ts';
import { NO_PARAMS } from '../server/requests.ts';
import type { Host } from '../server/service.ts';
import { devicesOf } from './link.ts';
import { DEVICE_SETTINGS, TOPIC } from './remembered.ts';
import { readTake } from './take-file.ts';

export default function serve(host: Host): void {
  host.handle('devices/attach', NO_PARAMS, (_, { window }) => devicesOf(host, window).state);

  host.handle('devices/configure', DEVICE_SETTINGS, async (settings, { window }) => {
    devicesOf(host, window).configure(settings);
    await host.settings.write(TOPIC, settings);
    return null;
  });

  host.handle('devices/watch', z.object({ watching: z.boolean() }), ({ watching }, { window }) => {
    devicesOf(host, window).watch(watching);
    return null;
  });

  host.handle('devices/learn', NO_PARAMS, (_, { window, signal }) => devicesOf(host, window).learn(signal));

  host.handle('devices/play-file', z.object({ path: PATH.nullable() }), ({ path }, { window }) => {
    if (path !== null) host.files.checkReadable(path);
    devicesOf(host, window).playFile(path === null ? undefined : { path, sequence: readMidi(path) });
    return null;
  });

  host.handle('devices/record', NO_PARAMS, (_, { window }) => {
    devicesOf(host, window).record();
    return null;
  });

  host.handle('devices/replay', NO_PARAMS, (_, { window }) => {
    devicesOf(host, window).replay();
    return null;
  });

  host.handle('devices/open-take', z.object({ path: PATH }), ({ path }, { window }) => {
    host.files.checkReadable(path);
    devicesOf(host, window).keepTake(readTake(path), path);
    return null;
  });

  const saving = z.object({ path: PATH, as: z.enum(['take', 'midi']) });
  host.handle('devices/save-take', saving, async ({ path, as }, { window }) => {
    const devices = devicesOf(host, window);
    const take = devices.finishedTake();
    await host.files.write(path, as === 'take' ? take.toText() : take.toMidiFile());
    if (as === 'take' && devices.finishedTake() === take) devices.keepTake(take, path);
    return null;
  });
}
