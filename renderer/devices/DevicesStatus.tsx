import type { ReactNode } from 'react';
import type { DevicesState } from '../../host/protocol/devices.ts';
import type { Model } from '../../runtime/tree/model.ts';
import { Badge, type Tone } from '../widgets/Badge.tsx';
import { showDevices } from './commands.ts';
import { CLOCK_PORT, portsOf, useLastModel } from './patch-ports.ts';
import { type DevicesPage, useDevices } from './store.ts';

interface Sign {
  text: string;
  tone: Tone;
  page: DevicesPage;
}

const CLOCKS = { note: 'Notes start the units', midi: 'Following MIDI clock', osc: 'Following /tick' };

function signsOf({ settings, midi, osc, file, activity }: DevicesState, model: Model | undefined): Sign[] {
  const signs: Sign[] = [];
  if (activity === 'recording') signs.push({ text: 'Recording', tone: 'error', page: 'record' });
  if (activity === 'replaying') signs.push({ text: 'Replaying', tone: 'accent', page: 'record' });
  const used = (midi?.routes ?? []).filter(
    ({ port, direction }) => port === CLOCK_PORT || portsOf(model, direction).some(({ name }) => name === port),
  );
  for (const trouble of ['unplugged', 'failed']) {
    const names = [...new Set(used.filter(({ state }) => state === trouble).map(({ name }) => name))];
    const text = `${names.length > 1 ? `${names.length} devices` : names[0]} ${trouble}`;
    if (names.length > 0) signs.push({ text, tone: 'warning', page: 'midi' });
  }
  if (osc.problem) signs.push({ text: 'OSC is off', tone: 'warning', page: 'osc' });
  if (settings.clock !== 'internal') signs.push({ text: CLOCKS[settings.clock], tone: 'accent', page: 'midi' });
  if (file) signs.push({ text: `Hearing ${file.name}`, tone: 'plain', page: 'midi' });
  return signs;
}

/** What a performer must know with the panel closed. */
export function DevicesStatus(): ReactNode {
  const devices = useDevices((state) => state.devices);
  const model = useLastModel();
  return (devices ? signsOf(devices, model) : []).map(({ text, tone, page }) => (
    <button key={text} type="button" className="devices-sign" title={text} onClick={() => showDevices(page)}>
      <Badge tone={tone}>{text}</Badge>
    </button>
  ));
}
