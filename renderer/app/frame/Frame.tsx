import type { ReactNode } from 'react';
import { MenuBar } from '../../actions/MenuBar.tsx';
import { about } from '../../connection/about.ts';
import mark from '../../theme/mark.svg';
import type { BarItem } from '../contributions.ts';
import { Dialogs } from '../dialogs.tsx';
import { STATUS_ITEMS, TOOLBAR_ITEMS } from '../features.ts';
import { Centre } from './Centre.tsx';
import { Contained } from './Contained.tsx';
import { DockArea } from './DockArea.tsx';
import { Notices } from './Notices.tsx';
import './frame.css';

function BarSide(props: { items: readonly BarItem[]; side: BarItem['side']; children?: ReactNode }): ReactNode {
  return (
    <div className="bar-side" data-side={props.side}>
      {props.children}
      {props.items
        .filter(({ side }) => side === props.side)
        .map(({ id, component }) => (
          <Contained key={id} component={component} small />
        ))}
    </div>
  );
}

export function Frame(): ReactNode {
  return (
    <div className="frame">
      <header className="toolbar">
        <BarSide items={TOOLBAR_ITEMS} side="left">
          <img className="mark" src={mark} alt="Talea" />
          {!about.desktop && <MenuBar />}
        </BarSide>
        <BarSide items={TOOLBAR_ITEMS} side="centre" />
        <BarSide items={TOOLBAR_ITEMS} side="right" />
      </header>
      <div className="frame-row">
        <div className="frame-column">
          <div className="frame-row">
            <DockArea dock="left" />
            <Centre />
          </div>
          <DockArea dock="bottom" />
        </div>
        <DockArea dock="right" />
      </div>
      <footer className="status-bar">
        <BarSide items={STATUS_ITEMS} side="left" />
        <BarSide items={STATUS_ITEMS} side="centre" />
        <BarSide items={STATUS_ITEMS} side="right" />
      </footer>
      <Notices />
      <Dialogs />
    </div>
  );
}
