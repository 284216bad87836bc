import { Maximize2, Minimize2 } from 'lucide-react';
import { type ComponentType, type PointerEvent, type ReactNode, useState } from 'react';
import { useRun } from '../run/store.ts';
import { IconButton } from '../widgets/Button.tsx';
import { Segmented } from '../widgets/Choice.tsx';
import { Arcs } from './arcs/Arcs.tsx';
import { BreakpointList } from './BreakpointList.tsx';
import { HistoryBar } from './HistoryBar.tsx';
import { Plots } from './plot/Plots.tsx';
import { RunRoll } from './roll/RunRoll.tsx';
import { StoreTable } from './table/StoreTable.tsx';
import { type Side, useView } from './view.ts';
import { Why } from './why/Why.tsx';
import './inspector.css';

const SIDES: Readonly<Record<Side, { label: string; component: ComponentType }>> = {
  notes: { label: 'Notes', component: RunRoll },
  plot: { label: 'Plot', component: Plots },
  arcs: { label: 'Arcs', component: Arcs },
  why: { label: 'Why', component: Why },
  breakpoints: { label: 'Breakpoints', component: BreakpointList },
};

function dragDivider(event: PointerEvent<HTMLElement>): void {
  const divider = event.currentTarget;
  const panel = divider.parentElement?.getBoundingClientRect();
  if (!panel || !divider.hasPointerCapture(event.pointerId)) return;
  useView.setState({ sideShare: Math.max(0.2, Math.min(0.8, (panel.right - event.clientX) / panel.width)) });
}

export function Inspector(): ReactNode {
  const side = useView((view) => view.side);
  const share = useView((view) => view.sideShare);
  const breakpoints = useRun((run) => run.breakpoints.boxes.length + run.breakpoints.conditions.length);
  const [wide, setWide] = useState(false);
  const Pane = SIDES[side].component;
  const options = Object.entries(SIDES).map(([value, { label }]) => ({
    value: value as Side,
    label: value === 'breakpoints' && breakpoints > 0 ? `${label} ${breakpoints}` : label,
  }));
  return (
    <div className="inspector">
      {!wide && (
        <>
          <section className="panel inspector-store" aria-label="Store" style={{ flexGrow: 1 - share }}>
            <HistoryBar withFilter />
            <StoreTable />
          </section>
          <div
            className="inspector-divider"
            onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
            onPointerMove={dragDivider}
          />
        </>
      )}
      <section className="panel inspector-side" aria-label={SIDES[side].label} style={{ flexGrow: wide ? 1 : share }}>
        <div className="panel-bar">
          <Segmented
            label="View"
            value={side}
            options={options}
            onChange={(chosen) => useView.setState({ side: chosen })}
          />
          {wide ? <HistoryBar /> : <span className="spacer" />}
          <IconButton
            icon={wide ? Minimize2 : Maximize2}
            label={wide ? 'Show the store again' : 'Use the whole width'}
            onClick={() => setWide(!wide)}
          />
        </div>
        <Pane />
      </section>
    </div>
  );
}
