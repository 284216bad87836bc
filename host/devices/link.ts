import type { EditorWindow, Host } from '../server/service.ts';
import { DEVICE_SETTINGS, NO_DEVICES, TOPIC } from './remembered.ts';
import { WindowDevices } from './window-devices.ts';

const devicesByWindow = new WeakMap<EditorWindow, WindowDevices>();

/** A new window starts with the set-up that was last chosen in any window. */
export function devicesOf(host: Host, window: EditorWindow): WindowDevices {
  let devices = devicesByWindow.get(window);
  if (!devices) {
    devices = new WindowDevices(window, host.settings.read(TOPIC, DEVICE_SETTINGS) ?? NO_DEVICES);
    devicesByWindow.set(window, devices);
  }
  return devices;
}
