import { ChevronDown, ChevronUp, PanelLeftClose, PanelRightClose } from 'lucide-react';
import type { ReactNode } from 'react';
import { tooltipOf } from '../../actions/registry.ts';
import { IconButton } from '../../widgets/Button.tsx';
import type { Dock } from '../contributions.ts';
import { panelsOf, setDock, showPanel, useDocks } from '../docks.ts';
import { Contained } from './Contained.tsx';
import { Splitter } from './Splitter.tsx';
import './docks.css';

const CLOSE_ICONS = { left: PanelLeftClose, right: PanelRightClose, bottom: ChevronDown };

export function DockTabs({ dock }: { dock: Dock }): ReactNode {
  const shown = useDocks((docks) => (docks[dock].open ? docks[dock].panel : undefined));
  return (
    <div className="dock-tabs" role="tablist" aria-label={`Panels at the ${dock}`}>
      {panelsOf(dock).map(({ id, title, icon: Icon, badge }) => (
        <button
          key={id}
          type="button"
          className="dock-tab"
          role="tab"
          aria-selected={id === shown}
          title={tooltipOf(`panel.${id}`)}
          onClick={() => showPanel(id)}
        >
          <Icon aria-hidden />
          {title}
          {badge && <Contained component={badge} small />}
        </button>
      ))}
    </div>
  );
}

/** A closed side dock leaves its tabs beside the canvas's; the bottom one keeps its own row. */
export function DockArea({ dock }: { dock: Dock }): ReactNode {
  const { panel: id, open, size } = useDocks((docks) => docks[dock]);
  const panel = panelsOf(dock).find((candidate) => candidate.id === id);
  if (!panel || (!open && dock !== 'bottom')) return null;
  return (
    <aside className="dock" data-dock={dock} style={open ? { flexBasis: size } : undefined}>
      {open && <Splitter dock={dock} />}
      <div className="strip">
        <DockTabs dock={dock} />
        <span className="spacer" />
        <IconButton
          icon={open ? CLOSE_ICONS[dock] : ChevronUp}
          label={`${open ? 'Hide' : 'Show'} the ${dock} panel`}
          onClick={() => setDock(dock, { open: !open })}
        />
      </div>
      {open && (
        <div className="dock-body" role="tabpanel" aria-label={panel.title}>
          <Contained key={panel.id} component={panel.component} />
        </div>
      )}
    </aside>
  );
}
