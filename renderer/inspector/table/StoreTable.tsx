import { type KeyboardEvent, type ReactNode, useRef, useState, type WheelEvent } from 'react';
import { keyOf } from '../../actions/registry.ts';
import { selectUnit, useRun } from '../../run/store.ts';
import { useSize } from '../use-size.ts';
import { useUnitWindow } from '../use-unit-window.ts';
import { explain, useShownModel, useUnitsInBar, useView } from '../view.ts';
import { markOf } from './cells.ts';
import { listRows, type Row } from './rows.ts';
import { type Columns, TableRow } from './TableRow.tsx';
import './table.css';

// As in table.css.
const ROW_HEIGHT = 20;
const NAME_WIDTH = 132;
const COLUMN_WIDTH = 56;

function UnitHeads({ history, units, shown, unitsInBar }: Columns): ReactNode {
  const loop = useRun((run) => run.finishedRun?.loop);
  return (
    <tr>
      <th scope="col" className="store-corner">
        unit
      </th>
      {units.map((unit) => {
        const record = history.record(unit);
        const marked = record && markOf(record);
        return (
          <th
            key={unit}
            scope="col"
            data-state={unit === shown ? 'shown' : undefined}
            data-bar={unit % unitsInBar === 0 || undefined}
          >
            <button
              type="button"
              tabIndex={-1}
              aria-label={`Unit ${unit}`}
              data-mark={marked?.mark}
              title={unit === loop ? 'After its last unit the run comes back here, for ever' : marked?.tip}
              disabled={!record}
              onClick={() => explain(unit)}
            >
              {unit === loop && '↻ '}
              {unit}
            </button>
          </th>
        );
      })}
    </tr>
  );
}

/** A column for each unit and a row for each variable. Only the cells in view exist. */
export function StoreTable(): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const { width, height } = useSize(scroller);
  const count = Math.max(1, Math.floor((width - NAME_WIDTH) / COLUMN_WIDTH));
  const { history, unit, start, scrollBy } = useUnitWindow(count);
  const view = useView();
  const rows = listRows(history, useShownModel()?.variables ?? [], view);
  const units = Array.from({ length: count }, (_, place) => start + place);
  const columns = { history, units, shown: unit, unitsInBar: useUnitsInBar(), focused: view.focus?.member };
  const pinned = view.pinned.map((name): Row => ({ kind: 'member', name, place: 'pinned' }));
  const fitting = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1 - pinned.length);
  const top = Math.max(0, Math.min(Math.round(scrollTop / ROW_HEIGHT), rows.length - fitting));
  const inView = Array.from({ length: fitting + 1 }, (_, place) => rows.at(top + place)).filter(
    (row) => row !== undefined,
  );

  function moveFocus(by: number): void {
    const from = inView.findIndex((row) => row.name === columns.focused);
    let place = from < 0 ? top : top + from + by;
    while (rows.at(place) && rows.at(place)?.kind !== 'member') place += by;
    const row = rows.at(place);
    if (!row || unit === undefined) return;
    explain(unit, row.name);
    scroller.current?.scrollTo({ top: ROW_HEIGHT * Math.max(Math.min(top, place), place + 1 - fitting) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1, PageUp: -count, PageDown: count, Home: -history.end }[event.key];
    if (by !== undefined) selectUnit(Math.max(history.first, Math.min(history.end - 1, (unit ?? 0) + by)));
    else if (event.key === 'End') selectUnit(undefined);
    else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') moveFocus(event.key === 'ArrowUp' ? -1 : 1);
    else return;
    event.preventDefault();
  }

  function onWheel({ deltaX, deltaY, shiftKey }: WheelEvent): void {
    if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) scrollBy((deltaX || deltaY) / COLUMN_WIDTH);
  }

  return (
    <div
      ref={scroller}
      className="panel-body store"
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onWheel={onWheel}
    >
      <div className="store-view" style={{ height }}>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: its arrow keys move from cell to cell */}
        <table aria-label="Store" tabIndex={0} onKeyDown={onKeyDown}>
          <thead>
            <UnitHeads {...columns} />
            {pinned.map((row) => (
              <TableRow key={row.name} row={row} columns={columns} />
            ))}
          </thead>
          <tbody>
            {inView.map((row) => (
              <TableRow key={`${row.kind} ${row.name}`} row={row} columns={columns} />
            ))}
          </tbody>
        </table>
        {rows.length === 0 && <p className="store-hint">No variable has “{view.filter}” in its name.</p>}
        {rows.length > 0 && unit === undefined && (
          <p className="store-hint">
            <span>
              Play with <kbd>{keyOf('run.playPause')}</kbd> or step with <kbd>{keyOf('run.step')}</kbd> to see what each
              unit knows.
            </span>
          </p>
        )}
      </div>
      <div style={{ height: Math.max(0, rows.length - fitting) * ROW_HEIGHT }} />
    </div>
  );
}
