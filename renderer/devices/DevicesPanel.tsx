import { type ReactNode, useEffect } from 'react';
import { onConnected, request } from '../connection/connection.ts';
import { Segmented } from '../widgets/Choice.tsx';
import { MidiPage } from './MidiPage.tsx';
import { MonitorPage } from './MonitorPage.tsx';
import { OscPage } from './OscPage.tsx';
import { RecordPage } from './RecordPage.tsx';
import { type DevicesPage, useDevices } from './store.ts';

const PAGES: readonly { value: DevicesPage; label: string }[] = [
  { value: 'midi', label: 'MIDI' },
  { value: 'osc', label: 'OSC' },
  { value: 'record', label: 'Record' },
  { value: 'monitor', label: 'Monitor' },
];

function watch(watching: boolean): void {
  // With no connection there is nothing to watch, and the status bar says so.
  request('devices/watch', { watching }).catch(() => undefined);
}

export function DevicesPanel(): ReactNode {
  const devices = useDevices((state) => state.devices);
  const page = useDevices((state) => state.page);

  useEffect(() => {
    const stop = onConnected(() => watch(true));
    return () => {
      stop();
      watch(false);
    };
  }, []);

  return (
    <div className="panel">
      <div className="panel-bar">
        <Segmented
          label="Devices page"
          value={page}
          options={PAGES}
          onChange={(next) => useDevices.setState({ page: next })}
        />
      </div>
      {devices && page === 'midi' && <MidiPage devices={devices} />}
      {devices && page === 'osc' && <OscPage devices={devices} />}
      {devices && page === 'record' && <RecordPage devices={devices} />}
      {page === 'monitor' && <MonitorPage />}
    </div>
  );
}
