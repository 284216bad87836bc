import { FileMusic, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ClockSource, DevicesState, Direction } from '../../host/protocol/devices.ts';
import { formatCount } from '../../runtime/tree/numerals.ts';
import { runAction } from '../actions/registry.ts';
import { Button, IconButton } from '../widgets/Button.tsx';
import { Select } from '../widgets/Choice.tsx';
import { describeDuration } from './describe.ts';
import { Knobs } from './Knobs.tsx';
import { PortRow } from './PortRow.tsx';
import { CLOCK_PORT, plainInputsOf, portsOf, useLastModel } from './patch-ports.ts';
import { changeSettings } from './store.ts';

const CLOCKS: readonly { value: ClockSource; label: string; hint?: string }[] = [
  { value: 'internal', label: 'The tempo' },
  { value: 'note', label: 'Each note played', hint: 'Press Play; then every note from an input starts one unit.' },
  { value: 'midi', label: 'MIDI clock', hint: 'Press Play here, then start the other device.' },
  { value: 'osc', label: 'OSC /tick', hint: 'Press Play; then every /tick at the OSC port starts one unit.' },
];

export function MidiPage({ devices }: { devices: DevicesState }): ReactNode {
  const model = useLastModel();
  const { file, midi, settings } = devices;
  const hint = CLOCKS.find(({ value }) => value === settings.clock)?.hint;

  const rows = (direction: Direction, nothing: string): ReactNode =>
    portsOf(model, direction).map(({ name, channels }) => (
      <PortRow
        key={name}
        {...{ devices, direction, nothing }}
        port={name}
        label={`Device for ${direction}put ${name}`}
        title={
          <span title={channels && `Channel ${channels.join(', ')}`}>
            <code>{name}</code> {channels && <span className="faint">ch. {channels.join(', ')}</span>}
          </span>
        }
      />
    ));

  return (
    <div className="panel-body padded">
      {midi?.unavailable && (
        <p className="devices-note">
          There are no MIDI ports: {midi.unavailable}. The built-in synth, MIDI files and OSC work without them.
        </p>
      )}
      <h3 className="section-title">Inputs</h3>
      {rows('in', 'No device')}
      <div className="devices-row">
        <span>MIDI file</span>
        {file && (
          <>
            <span className="devices-grow clipped" title={file.name}>
              {file.name}{' '}
              <span className="faint">{`${formatCount(file.notes, 'note')}, ${describeDuration(file.duration)}`}</span>
            </span>
            <IconButton icon={X} label="Stop hearing the MIDI file" onClick={() => runAction('devices.dropFile')} />
          </>
        )}
        {!file && (
          <Button icon={FileMusic} onClick={() => runAction('devices.chooseFile')}>
            Hear a MIDI file…
          </Button>
        )}
      </div>

      <h3 className="section-title">Outputs</h3>
      {rows('out', 'Built-in synth')}

      <h3 className="section-title">Clock</h3>
      <div className="devices-row">
        <span>Units follow</span>
        <Select
          label="Units follow"
          hideLabel
          value={settings.clock}
          options={CLOCKS}
          onChange={(clock) => changeSettings(() => ({ clock }))}
        />
      </div>
      {hint && <p className="devices-hint">{hint}</p>}
      {settings.clock === 'midi' && (
        <PortRow
          devices={devices}
          port={CLOCK_PORT}
          direction="in"
          title="Clock from"
          label="Clock from"
          nothing="The inputs above"
        />
      )}
      <PortRow
        devices={devices}
        port={CLOCK_PORT}
        direction="out"
        title="Send clock to"
        label="Send clock to"
        nothing="No device"
      />

      <h3 className="section-title">Knobs</h3>
      <Knobs inputs={plainInputsOf(model)} />
    </div>
  );
}
