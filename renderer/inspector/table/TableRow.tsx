import { ChartLine, ChevronDown, ChevronRight, Music, Pin } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { RunHistory } from '../../run/history.ts';
import { explain, setUnfolded, toggleMember, useView } from '../view.ts';
import { type Cell, cellOf } from './cells.ts';
import type { Row } from './rows.ts';

function MemberName({ name }: { name: string }): ReactNode {
  const pinned = useView((view) => view.pinned.includes(name));
  const plotted = useView((view) => view.plotted.includes(name));
  return (
    <>
      <span className="clipped spacer" title={name}>
        {name}
      </span>
      <button
        type="button"
        title="Plot"
        aria-label={`Plot ${name}`}
        aria-pressed={plotted}
        onClick={() => toggleMember('plotted', name)}
      >
        <ChartLine aria-hidden />
      </button>
      <button
        type="button"
        title="Pin"
        aria-label={`Pin ${name}`}
        aria-pressed={pinned}
        onClick={() => toggleMember('pinned', name)}
      >
        <Pin aria-hidden />
      </button>
    </>
  );
}

const RowName = memo(function RowName(row: Row): ReactNode {
  const Chevron = row.kind === 'family' && row.open ? ChevronDown : ChevronRight;
  return (
    <th scope="row" aria-label={row.name}>
      <div className="store-name" data-place={row.kind === 'member' ? row.place : row.kind}>
        {row.kind === 'member' && <MemberName name={row.name} />}
        {row.kind === 'notes' && (
          <>
            <Music aria-hidden /> notes
          </>
        )}
        {row.kind === 'family' && (
          <button
            type="button"
            aria-label={row.name}
            aria-expanded={row.open}
            onClick={() => setUnfolded(row.name, !row.open)}
          >
            <Chevron aria-hidden />
            <span className="clipped spacer">{row.name}</span>
            <span className="faint">{row.size.toLocaleString('en-GB')}</span>
          </button>
        )}
      </div>
    </th>
  );
});

interface CellProps extends Partial<Cell> {
  unit: number;
  state: 'shown' | 'focused' | undefined;
  startsBar: boolean;
}

const TableCell = memo(function TableCell({ unit, text, tip, look, member, state, startsBar }: CellProps): ReactNode {
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the table's arrow keys reach every cell
    <td
      data-unit={unit}
      data-look={look}
      data-state={state}
      data-bar={startsBar || undefined}
      title={tip}
      onClick={look && ((): void => explain(unit, member))}
    >
      {text}
    </td>
  );
});

export interface Columns {
  history: RunHistory;
  units: readonly number[];
  shown: number | undefined;
  unitsInBar: number;
  /** The member that "why" explains. */
  focused: string | undefined;
}

export function TableRow({ row, columns }: { row: Row; columns: Columns }): ReactNode {
  const { history, units, shown, unitsInBar, focused } = columns;
  const shownState = row.kind === 'member' && row.name === focused ? 'focused' : 'shown';
  return (
    <tr data-row={row.name}>
      <RowName {...row} />
      {units.map((unit) => (
        <TableCell
          key={unit}
          unit={unit}
          state={unit === shown ? shownState : undefined}
          startsBar={unit % unitsInBar === 0}
          {...cellOf(history, row, unit)}
        />
      ))}
    </tr>
  );
}
