import { create } from 'zustand';
import type { DeviceSettings, DevicesState, OscSettings, Traffic } from '../../host/protocol/devices.ts';
import { notify, notifyError } from '../app/notices.ts';
import { onConnected, onEvent, request } from '../connection/connection.ts';

export type DevicesPage = 'midi' | 'osc' | 'record' | 'monitor';

export interface DevicesStore {
  /** Absent until the host has answered. */
  devices?: DevicesState;
  page: DevicesPage;
  /** The newest first. */
  traffic: (Traffic & { key: number })[];
  missed: number;
  monitorPaused: boolean;
}

const KEPT_TRAFFIC = 200;

export const useDevices = create<DevicesStore>(() => ({ page: 'midi', traffic: [], missed: 0, monitorPaused: false }));

let trafficCount = 0;
/** The devices whose return is news. */
const lost = new Set<string>();

export function followDevices(): void {
  onEvent('devices/state', receiveState);
  onEvent('devices/notice', ({ message }) => notify(message, { tone: 'warning', lasting: true }));
  onEvent('devices/traffic', ({ traffic, missed }) => {
    const state = useDevices.getState();
    if (state.monitorPaused) return;
    const fresh = traffic.map((entry) => ({ ...entry, key: trafficCount++ })).reverse();
    useDevices.setState({
      traffic: [...fresh, ...state.traffic].slice(0, KEPT_TRAFFIC),
      missed: state.missed + missed,
    });
  });
  onConnected(() => {
    // A connection that breaks is reported elsewhere, and asks again when it is back.
    request('devices/attach', {}).then(receiveState, () => undefined);
  });
}

function receiveState(devices: DevicesState): void {
  const before = useDevices.getState().devices?.midi?.routes ?? [];
  useDevices.setState({ devices });
  for (const { name, direction, port, state, problem } of devices.midi?.routes ?? []) {
    const was = before.find((route) => route.name === name && route.direction === direction && route.port === port);
    const connected = state === 'connected';
    const key = `device ${name}`;
    if (connected && lost.delete(key)) notify(`${name} is connected.`, { tone: 'good', key });
    if (state === 'unplugged' && was) lost.add(key);
    if (connected || was?.state !== 'connected') continue;
    lost.add(key);
    const trouble = problem ? `has failed, because ${problem}` : 'was unplugged';
    notify(`${name} ${trouble}. It reconnects when it is back.`, { tone: 'warning', key });
  }
}

export function changeSettings(change: (settings: DeviceSettings) => Partial<DeviceSettings>): void {
  const { devices } = useDevices.getState();
  if (!devices) return;
  const settings = { ...devices.settings, ...change(devices.settings) };
  useDevices.setState({ devices: { ...devices, settings } });
  request('devices/configure', settings).catch((error: unknown) => {
    notifyError(error);
    request('devices/attach', {}).then(receiveState, () => undefined);
  });
}

export function changeOsc(change: Partial<OscSettings>): void {
  changeSettings(({ osc }) => ({ osc: { ...osc, ...change } }));
}
