import { Circle, FolderOpen, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DevicesState } from '../../host/protocol/devices.ts';
import { formatCount } from '../../runtime/tree/numerals.ts';
import { runAction } from '../actions/registry.ts';
import { Badge } from '../widgets/Badge.tsx';
import { Button } from '../widgets/Button.tsx';
import { describeDuration } from './describe.ts';

export function RecordPage({ devices: { take, activity } }: { devices: DevicesState }): ReactNode {
  const recording = activity === 'recording';
  const replaying = activity === 'replaying';
  return (
    <div className="panel-body padded">
      <div className="devices-buttons">
        <Button look="danger" icon={recording ? Square : Circle} onClick={() => runAction('devices.record')}>
          {recording ? 'Stop recording' : 'Record from the start'}
        </Button>
        <Button icon={FolderOpen} disabled={recording} onClick={() => runAction('devices.openTake')}>
          Open a recording…
        </Button>
      </div>
      <p className="devices-hint">
        A recording keeps the patch, its seed, your live edits and every input, so it replays to the same notes.
      </p>
      {take && (
        <>
          <h3 className="section-title">Recording</h3>
          <div className="devices-buttons">
            <strong className="clipped">{take.name ?? 'New recording'}</strong>
            <span className="soft numeric">{`${formatCount(take.units, 'unit')}, ${describeDuration(take.duration)}`}</span>
            {take.name === undefined && <Badge tone="warning">not saved</Badge>}
          </div>
          {take.full && <p className="devices-problem">It reached its limit, and holds only the start.</p>}
          <div className="devices-buttons">
            <Button icon={replaying ? Square : Play} onClick={() => runAction('devices.replay')}>
              {replaying ? 'Stop replay' : 'Replay'}
            </Button>
            <Button onClick={() => runAction('devices.saveTake')}>Save…</Button>
            <Button onClick={() => runAction('devices.saveTakeAsMidi')}>Save as MIDI…</Button>
          </div>
        </>
      )}
    </div>
  );
}
