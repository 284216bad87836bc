import { ChevronDown, ChevronRight } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { Model } from '../../runtime/tree/model.ts';
import { revealBoxes } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { activityOf, boxOf, watchBox } from '../run/activity.ts';
import { ColouredLine } from '../text/ColouredLine.tsx';
import { type TreeRow, treeRows, unfoldedRows } from './rows.ts';

const ROW_HEIGHT = 22;
const INDENT = 14;
const DEEPEST_INDENT = 40;

function boxOfRow({ at }: TreeRow): string {
  return (at && boxOf(at)) ?? '';
}

interface RowProps {
  row: TreeRow;
  place: number;
  folded: boolean;
  current: boolean;
}

function Row({ row, place, folded, current }: RowProps): ReactNode {
  const box = boxOfRow(row);
  const selected = useDocument(({ selection }) => selection.boxes.has(box));
  const watch = useCallback((listener: () => void) => watchBox(box, listener), [box]);
  const activity = useSyncExternalStore(watch, () => activityOf(box));
  const Arrow = folded ? ChevronRight : ChevronDown;
  return (
    <div
      className="row tree-row code"
      role="treeitem"
      tabIndex={-1}
      aria-level={row.depth + 1}
      aria-selected={selected}
      aria-expanded={row.descendants > 0 ? !folded : undefined}
      data-place={place}
      data-current={current}
      data-activity={activity}
      style={{ top: place * ROW_HEIGHT, paddingLeft: 16 + INDENT * Math.min(row.depth, DEEPEST_INDENT) }}
    >
      <span className="tree-arrow">{row.descendants > 0 && <Arrow aria-hidden />}</span>
      <span>
        <ColouredLine text={excerpt(row.text, 200)} />
      </span>
      {folded && <span className="faint">{row.descendants} more</span>}
    </div>
  );
}

/** Draws only the rows in sight, so that a tree of any size stays quick. */
export function TreeView({ model }: { model: Model }): ReactNode {
  const [folded, setFolded] = useState<ReadonlySet<number>>(new Set());
  const [cursor, setCursor] = useState(0);
  const [firstInSight, setFirstInSight] = useState(0);
  const all = useMemo(() => treeRows(model), [model]);
  const rows = useMemo(() => unfoldedRows(all, folded), [all, folded]);
  const scroller = useRef<HTMLDivElement>(null);

  const moveCursor = useCallback((place: number): void => {
    setCursor(place);
    const element = scroller.current;
    if (!element) return;
    const top = place * ROW_HEIGHT;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + 2 * ROW_HEIGHT - element.clientHeight));
  }, []);

  useEffect(
    () =>
      useDocument.subscribe(({ selection }, before) => {
        if (selection === before.selection || scroller.current?.matches(':focus-within')) return;
        const place = rows.findIndex((row) => selection.boxes.has(boxOfRow(row)));
        if (place >= 0) moveCursor(place);
      }),
    [rows, moveCursor],
  );

  function goTo(place: number): void {
    if (!rows[place]) return;
    moveCursor(place);
    revealBoxes([boxOfRow(rows[place])]);
  }

  function fold({ index, descendants }: TreeRow, wanted: boolean): void {
    if (descendants > 0)
      setFolded(new Set(wanted ? [...folded, index] : [...folded].filter((other) => other !== index)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!event.key.startsWith('Arrow') || !rows[cursor]) return;
    event.preventDefault();
    if (event.key === 'ArrowUp' || event.key === 'ArrowDown') goTo(cursor + (event.key === 'ArrowUp' ? -1 : 1));
    else fold(rows[cursor], event.key === 'ArrowLeft');
  }

  function onClick(target: Element): void {
    scroller.current?.focus();
    const place = Number(target.closest<HTMLElement>('[data-place]')?.dataset.place);
    if (target.closest('.tree-arrow')) fold(rows[place], !folded.has(rows[place].index));
    else goTo(place);
  }

  const inSight = rows.slice(firstInSight, firstInSight + Math.ceil(screen.height / ROW_HEIGHT) + 1);
  return (
    <div
      ref={scroller}
      className="panel-body tree"
      role="tree"
      aria-label="Process tree"
      tabIndex={0}
      onScroll={(event) => setFirstInSight(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
      onKeyDown={onKeyDown}
      onClick={(event) => onClick(event.target as Element)}
    >
      <div style={{ height: rows.length * ROW_HEIGHT }}>
        {inSight.map((row, offset) => (
          <Row
            key={row.index}
            row={row}
            place={firstInSight + offset}
            folded={folded.has(row.index)}
            current={firstInSight + offset === cursor}
          />
        ))}
      </div>
    </div>
  );
}
