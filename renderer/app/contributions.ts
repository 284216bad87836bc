import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Patch } from '../../compiler/patch/patch.ts';
import type { Action } from '../actions/registry.ts';

export type Dock = 'left' | 'right' | 'bottom';

/** A dock shows one panel at a time, and only that one is mounted: keep what must last in a store. */
export interface Panel {
  id: string;
  title: string;
  icon: LucideIcon;
  dock: Dock;
  /** Lower comes first. */
  order: number;
  /** Wrap a heavy one in React's `lazy`. */
  component: ComponentType;
  /** Drawn after the title: a count, or a light. */
  badge?: ComponentType;
  /** For the action that shows and hides it. */
  keys?: readonly string[];
}

/** A centre tab beside those of the patch's canvases. */
export interface View {
  id: string;
  title: string;
  icon: LucideIcon;
  component: ComponentType;
  /** Whether this patch has the tab. */
  present: (patch: Patch) => boolean;
  /** Is asked for ids that are on no canvas. Shows those that are its own, and says whether any was. */
  reveal?: (ids: readonly string[]) => boolean;
}

export interface BarItem {
  id: string;
  side: 'left' | 'centre' | 'right';
  order: number;
  component: ComponentType;
}

/** The default export of `renderer/<folder>/feature.ts`. */
export interface Feature {
  /** Draws the open tab of the patch. It stays mounted from tab to tab, and behind a view. */
  canvas?: ComponentType;
  panels?: readonly Panel[];
  views?: readonly View[];
  toolbar?: readonly BarItem[];
  status?: readonly BarItem[];
  actions?: readonly Action[];
  /** Runs once, when the preferences and the first document are there. */
  start?: () => void;
}
