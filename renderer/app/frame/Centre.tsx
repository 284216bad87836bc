import type { ReactNode } from 'react';
import { useDocument } from '../../document/store.ts';
import { VisitBanner } from '../../help/VisitBanner.tsx';
import { TabStrip } from '../../tabs/TabStrip.tsx';
import { useDocks } from '../docks.ts';
import { CANVAS, VIEWS } from '../features.ts';
import { Contained } from './Contained.tsx';
import { DockTabs } from './DockArea.tsx';

export function Centre(): ReactNode {
  const view = useDocument((state) => VIEWS.find(({ id }) => id === state.view));
  const leftOpen = useDocks((docks) => docks.left.open);
  const rightOpen = useDocks((docks) => docks.right.open);
  return (
    <main className="centre">
      <div className="strip">
        {!leftOpen && <DockTabs dock="left" />}
        <TabStrip views={VIEWS} />
        {!rightOpen && <DockTabs dock="right" />}
      </div>
      <VisitBanner />
      <div className="centre-stack">
        <div className="centre-layer" inert={view !== undefined}>
          {CANVAS && <Contained component={CANVAS} />}
        </div>
        {view && (
          <div className="centre-layer">
            <Contained key={view.id} component={view.component} />
          </div>
        )}
      </div>
    </main>
  );
}
