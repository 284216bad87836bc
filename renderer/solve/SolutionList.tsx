import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { useSize } from '../inspector/use-size.ts';
import { Badge } from '../widgets/Badge.tsx';
import { selectSolution, useSolving } from './store.ts';
import { rowText } from './wording.ts';

const ROW_HEIGHT = 26;
const MOVES: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/** Draws only the rows in sight, since there may be thousands. */
export function SolutionList(): ReactNode {
  const solutions = useSolving((state) => state.solutions);
  const selected = useSolving((state) => state.selected);
  const frame = useRef<HTMLDivElement>(null);
  const { height } = useSize(frame);
  const [first, setFirst] = useState(0);

  useEffect(() => {
    const list = frame.current;
    if (!list) return;
    const top = selected * ROW_HEIGHT;
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
  }, [selected]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!Object.hasOwn(MOVES, event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    selectSolution(selected + MOVES[event.key]);
  }

  const shown = solutions.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 1);
  return (
    <div
      ref={frame}
      className="solve-list"
      role="listbox"
      aria-label="Solutions"
      aria-activedescendant={`solution-${selected}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setFirst(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <div style={{ height: solutions.length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }}>
        {shown.map(({ values, objective }, row) => {
          const place = first + row;
          return (
            <button
              key={place}
              id={`solution-${place}`}
              type="button"
              role="option"
              className="row"
              tabIndex={-1}
              aria-selected={place === selected}
              onClick={() => {
                selectSolution(place);
                frame.current?.focus();
              }}
            >
              <span className="solve-place faint numeric">{place + 1}</span>
              <span className="spacer clipped code">{rowText(values)}</span>
              {objective !== undefined && (
                <Badge tone={place === solutions.length - 1 ? 'good' : 'plain'}>{objective}</Badge>
              )}
            </button>
          );
        })}
      </div>
    </div>
  );
}
