import type { Milliseconds } from '../../../runtime/clock/time.ts';
import { decodeMidi } from '../../../runtime/midi/message.ts';
import type { Device, DeviceNames, OpenPort, PortListener } from '../../../runtime/midi/system.ts';
import { MidiProcess } from './midi-process.ts';

/** Keys that were struck while Talea was suspended must not all be answered when it goes on. */
const LONG_PAST: Milliseconds = 2000;

export interface DeviceList {
  devices: DeviceNames;
  /** Why there is no MIDI at all. */
  unavailable?: string;
}

/** Calls back with each reading of the computer's list of devices. */
export function watchDevices(see: (list: DeviceList) => void): Pick<OpenPort, 'close'> {
  return new MidiProcess({ kind: 'list' }, (news) => {
    if (news.kind === 'devices') see({ devices: news.devices });
    if (news.kind === 'failed') see({ devices: { in: [], out: [] }, unavailable: news.problem });
  });
}

export function openSystemPort(device: Device, listener: PortListener): OpenPort {
  let open = false;
  return new MidiProcess({ kind: 'open', device }, (news) => {
    if (news.kind === 'heard') {
      if (Date.now() - news.sent < LONG_PAST || decodeMidi(news.bytes)?.kind !== 'on') listener.receive(news.bytes);
      return;
    }
    const wasOpen = open;
    open = news.kind === 'open';
    if (news.kind === 'failed') listener.failed(news.problem);
    else if (!wasOpen) listener.opened();
  });
}
