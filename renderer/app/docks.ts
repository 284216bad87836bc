import { create } from 'zustand';
import { preference, rememberPreference } from '../connection/preferences.ts';
import type { Dock, Panel } from './contributions.ts';

export interface DockState {
  /** The id of the panel that it shows when open. */
  panel: string;
  open: boolean;
  /** Its width, or at the bottom its height, in pixels. */
  size: number;
}

function firstLayout(): Record<Dock, DockState> {
  return {
    left: { panel: '', open: true, size: 200 },
    right: { panel: '', open: false, size: Math.round(Math.max(400, innerWidth * 0.28)) },
    bottom: { panel: '', open: true, size: Math.round(Math.max(250, innerHeight * 0.3)) },
  };
}

export const useDocks = create<Record<Dock, DockState>>(firstLayout);

let panels: readonly Panel[] = [];

export function panelsOf(dock: Dock): Panel[] {
  return panels.filter((panel) => panel.dock === dock);
}

/** Fills the docks, and lays them out as the user left them. */
export function arrangePanels(all: readonly Panel[]): void {
  panels = all;
  for (const [dock, first] of Object.entries(firstLayout()) as [Dock, DockState][]) {
    const ids = panelsOf(dock).map(({ id }) => id);
    const remembered = preference<string>(`dock.${dock}.panel`, '');
    changeDock(dock, {
      panel: ids.includes(remembered) ? remembered : ids[0],
      open: preference(`dock.${dock}.open`, first.open),
      size: preference(`dock.${dock}.size`, first.size),
    });
  }
}

export function changeDock(dock: Dock, change: Partial<DockState>): void {
  useDocks.setState((docks) => ({ [dock]: { ...docks[dock], ...change } }));
}

/** As `changeDock`, and it is so at the next start too. */
export function setDock(dock: Dock, change: Partial<DockState>): void {
  changeDock(dock, change);
  for (const [field, value] of Object.entries(change)) rememberPreference(`dock.${dock}.${field}`, value);
}

export function isPanelShown(id: string): boolean {
  return Object.values(useDocks.getState()).some(({ panel, open }) => open && panel === id);
}

export function showPanel(id: string, open = true): void {
  const dock = panels.find((panel) => panel.id === id)?.dock;
  if (dock) setDock(dock, { panel: id, open });
}

export function togglePanel(id: string): void {
  showPanel(id, !isPanelShown(id));
}

let hiddenDocks: Dock[] = ['left', 'bottom'];

/** Gives the canvas the whole window, or brings back the docks that were open. */
export function toggleAllDocks(): void {
  const docks = useDocks.getState();
  const open = (Object.keys(docks) as Dock[]).filter((dock) => docks[dock].open);
  if (open.length > 0) hiddenDocks = open;
  for (const dock of hiddenDocks) setDock(dock, { open: open.length === 0 });
}
