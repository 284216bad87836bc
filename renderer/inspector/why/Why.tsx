import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { UnitRecord } from '../../../host/protocol/engine.ts';
import { findBox } from '../../document/selection.ts';
import { useDocument } from '../../document/store.ts';
import { activitiesIn } from '../../run/activity.ts';
import { Badge } from '../../widgets/Badge.tsx';
import { EmptyState } from '../../widgets/EmptyState.tsx';
import { describeReading } from '../readings.ts';
import { useShownRun } from '../use-unit-window.ts';
import { useView } from '../view.ts';
import { BoxWhy } from './BoxWhy.tsx';
import { UnitWhy } from './UnitWhy.tsx';
import { ValueWhy } from './ValueWhy.tsx';
import './why.css';

const ACTIVITY_BADGES = {
  fired: <Badge tone="good">ran</Badge>,
  blocked: <Badge>blocked</Badge>,
  clash: <Badge tone="error">clashed</Badge>,
};

function BoxTitle({ box, record }: { box: string; record: UnitRecord }): ReactNode {
  const text = useDocument(({ patch }) => findBox(patch, box)?.box.text);
  const activity = activitiesIn(record).get(box);
  return (
    <>
      <code className="clipped">{text}</code>
      {activity && ACTIVITY_BADGES[activity]}
    </>
  );
}

/** Explains the value or box that was last clicked, or else the whole unit. */
export function Why(): ReactNode {
  const { history, unit = -1 } = useShownRun();
  const focus = useView((view) => view.focus);
  const record = history.record(unit);
  if (!record) {
    return (
      <EmptyState icon={CircleHelp} title="Nothing has run yet">
        Play or step, then click a value, a box or a unit’s number.
      </EmptyState>
    );
  }
  return (
    <div className="panel-body why">
      <header className="why-title">
        <button
          type="button"
          className="why-link"
          disabled={!focus}
          onClick={() => useView.setState({ focus: undefined })}
        >
          Unit {unit}
        </button>
        {focus && <span className="faint">›</span>}
        {focus?.box !== undefined && <BoxTitle box={focus.box} record={record} />}
        {focus?.member !== undefined && (
          <span>
            <code>{focus.member}</code> {describeReading(history.reading(focus.member, unit))}
          </span>
        )}
      </header>
      {focus?.box !== undefined && <BoxWhy history={history} record={record} box={focus.box} />}
      {focus?.member !== undefined && <ValueWhy history={history} record={record} member={focus.member} />}
      {!focus && <UnitWhy record={record} />}
      {record.trace.truncated && <p className="faint">So much happened in this unit that its lists were cut short.</p>}
    </div>
  );
}
