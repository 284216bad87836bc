import { Cable, Circle, FileMusic } from 'lucide-react';
import type { DevicesState } from '../../host/protocol/devices.ts';
import type { Feature } from '../app/contributions.ts';
import {
  chooseMidiFile,
  dropMidiFile,
  hasUnsavedTake,
  openTake,
  saveTake,
  toggleRecording,
  toggleReplay,
} from './commands.ts';
import { DevicesPanel } from './DevicesPanel.tsx';
import { DevicesStatus } from './DevicesStatus.tsx';
import { followDevices, useDevices } from './store.ts';
import './devices.css';

function now(): Partial<DevicesState> {
  return useDevices.getState().devices ?? {};
}

function hasTake(): boolean {
  return now().take !== undefined;
}

export default {
  panels: [{ id: 'devices', title: 'Devices', icon: Cable, dock: 'right', order: 40, component: DevicesPanel }],
  status: [{ id: 'devices', side: 'right', order: 10, component: DevicesStatus }],
  actions: [
    { id: 'devices.chooseFile', title: 'Hear a MIDI file…', menu: 'Run', icon: FileMusic, run: chooseMidiFile },
    {
      id: 'devices.dropFile',
      title: 'Stop hearing the MIDI file',
      menu: 'Run',
      paletteOnly: true,
      enabled: () => now().file !== undefined,
      run: dropMidiFile,
    },
    {
      id: 'devices.record',
      title: 'Record from the start',
      menu: 'Run',
      icon: Circle,
      checked: () => now().activity === 'recording',
      run: toggleRecording,
    },
    {
      id: 'devices.replay',
      title: 'Replay the recording',
      menu: 'Run',
      enabled: hasTake,
      checked: () => now().activity === 'replaying',
      run: toggleReplay,
    },
    { id: 'devices.openTake', title: 'Open a recording…', menu: 'Run', paletteOnly: true, run: openTake },
    {
      id: 'devices.saveTake',
      title: 'Save the recording…',
      menu: 'Run',
      paletteOnly: true,
      enabled: hasTake,
      run: () => saveTake('take'),
    },
    {
      id: 'devices.saveTakeAsMidi',
      title: 'Save the recording as a MIDI file…',
      menu: 'Run',
      paletteOnly: true,
      enabled: hasTake,
      run: () => saveTake('midi'),
    },
  ],
  start(): void {
    followDevices();
    addEventListener('beforeunload', (event) => {
      if (hasUnsavedTake() || now().activity === 'recording') event.preventDefault();
    });
  },
} satisfies Feature;
