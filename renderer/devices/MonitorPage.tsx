import { Activity } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Traffic } from '../../host/protocol/devices.ts';
import { formatCount } from '../../runtime/tree/numerals.ts';
import { Button } from '../widgets/Button.tsx';
import { EmptyState } from '../widgets/EmptyState.tsx';
import { describeTraffic } from './describe.ts';
import { useDevices } from './store.ts';

const TIME = new Intl.DateTimeFormat('en-GB', { minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3 });

const TrafficRow = memo(function TrafficRow({ traffic }: { traffic: Traffic }): ReactNode {
  const { source, text } = describeTraffic(traffic);
  return (
    <li className="devices-traffic code" data-direction={'refusal' in traffic ? 'dropped' : traffic.direction}>
      <span className="faint">{TIME.format(traffic.time)}</span>
      <span>{traffic.direction}</span>
      <span className="clipped soft" title={source}>
        {source}
      </span>
      <span className="clipped" title={text}>
        {text}
      </span>
    </li>
  );
});

export function MonitorPage(): ReactNode {
  const traffic = useDevices((state) => state.traffic);
  const missed = useDevices((state) => state.missed);
  const paused = useDevices((state) => state.monitorPaused);
  return (
    <>
      <div className="panel-bar">
        <span className="faint spacer">
          {missed > 0 ? `${formatCount(missed, 'message')} came too fast to show` : 'The newest first'}
        </span>
        <Button look="quiet" aria-pressed={paused} onClick={() => useDevices.setState({ monitorPaused: !paused })}>
          Hold
        </Button>
        <Button look="quiet" onClick={() => useDevices.setState({ traffic: [], missed: 0 })}>
          Clear
        </Button>
      </div>
      <div className="panel-body">
        {traffic.length === 0 && (
          <EmptyState icon={Activity} title="Nothing yet">
            MIDI and OSC messages appear here as they come and go.
          </EmptyState>
        )}
        <ol className="devices-monitor" aria-label="Traffic" hidden={traffic.length === 0}>
          {traffic.map((entry) => (
            <TrafficRow key={entry.key} traffic={entry} />
          ))}
        </ol>
      </div>
    </>
  );
}
