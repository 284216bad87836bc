import { runAction } from '../actions/registry.ts';
import { ask } from '../app/dialogs.tsx';
import { showPanel } from '../app/docks.ts';
import { notify } from '../app/notices.ts';
import { request } from '../connection/connection.ts';
import { chooseFile } from '../files/choose-file.tsx';
import { type DevicesPage, useDevices } from './store.ts';

export function showDevices(page: DevicesPage): void {
  useDevices.setState({ page });
  showPanel('devices');
}

export async function chooseMidiFile(): Promise<void> {
  const file = await chooseFile({
    purpose: 'open',
    endings: ['.mid', '.midi', '.kar', '.rmi'],
    title: 'Hear a MIDI file',
  });
  if (file) await request('devices/play-file', { path: file.path });
}

export async function dropMidiFile(): Promise<void> {
  await request('devices/play-file', { path: null });
}

export function hasUnsavedTake(): boolean {
  const take = useDevices.getState().devices?.take;
  return take !== undefined && take.units > 0 && take.name === undefined;
}

async function mayReplaceTake(): Promise<boolean> {
  if (!hasUnsavedTake()) return true;
  const answer = await ask({
    title: 'Save the last recording?',
    detail: 'The new one takes its place.',
    answers: [
      { value: 'discard', label: 'Discard', look: 'danger' },
      { value: 'save', label: 'Save…', look: 'primary' },
    ],
  });
  if (answer === 'save') await saveTake('take');
  return answer === 'discard' || !hasUnsavedTake();
}

export async function toggleRecording(): Promise<void> {
  if (useDevices.getState().devices?.activity === 'recording') {
    runAction('transport.stop');
    showDevices('record');
  } else if (await mayReplaceTake()) await request('devices/record', {});
}

export async function toggleReplay(): Promise<void> {
  if (useDevices.getState().devices?.activity === 'replaying') runAction('transport.stop');
  else await request('devices/replay', {});
}

export async function openTake(): Promise<void> {
  if (!(await mayReplaceTake())) return;
  const file = await chooseFile({ purpose: 'open', endings: ['.take'], title: 'Open a recording' });
  if (!file) return;
  await request('devices/open-take', { path: file.path });
  showDevices('record');
}

export async function saveTake(as: 'take' | 'midi'): Promise<void> {
  const ending = as === 'take' ? '.take' : '.mid';
  const stem = useDevices.getState().devices?.take?.name?.replace(/\.take$/i, '') ?? 'performance';
  const title = as === 'take' ? 'Save the recording' : 'Save the recording as a MIDI file';
  const file = await chooseFile({ purpose: 'save', endings: [ending], title, suggestedName: stem + ending });
  if (!file) return;
  await request('devices/save-take', { path: file.path, as });
  notify(`Saved ${file.name}.`, { tone: 'good' });
}
