import type { LucideIcon } from 'lucide-react';
import { notifyError } from '../app/notices.ts';
import type { MenuItem } from '../widgets/Menu.tsx';
import { describeKey } from './keys.ts';

export const MENUS = ['File', 'Edit', 'Patch', 'Run', 'View', 'Help'] as const;

export type MenuName = (typeof MENUS)[number];

/** Something that the user can do. Each is in the command palette, in its menu, and on its keys. */
export interface Action {
  /** `feature.verb`. */
  id: string;
  title: string;
  menu: MenuName;
  /** Actions of one section stand together in the menu, between lines. The id's first part when absent. */
  section?: string;
  /** Leaves it out of the menu, but not out of the palette. */
  paletteOnly?: boolean;
  icon?: LucideIcon;
  /** `Mod+Shift+Z`, `N`, `Space`, `ArrowLeft`, `F1`. The first is the one shown. */
  keys?: readonly string[];
  /** Its keys also work in a text field, as those of Save and Panic do. */
  whileTyping?: boolean;
  /** Its keys also work in a dialog or menu. */
  inDialogs?: boolean;
  /** Holding the key down runs it again and again. */
  repeats?: boolean;
  /** Several actions may share a key: the first that is enabled takes it. */
  enabled?: () => boolean;
  checked?: () => boolean;
  /** What it throws or rejects with becomes a notice. */
  run: () => unknown;
}

const actions = new Map<string, Action>();

export function registerActions(added: readonly Action[]): void {
  for (const action of added) actions.set(action.id, action);
}

/** For a section whose actions come and go, such as the recent files. */
export function replaceSection(section: string, added: readonly Action[]): void {
  for (const action of allActions()) if (action.section === section) actions.delete(action.id);
  registerActions(added.map((action) => ({ ...action, section })));
}

export function allActions(): Action[] {
  return [...actions.values()];
}

export function isEnabled(action: Action): boolean {
  return action.enabled?.() ?? true;
}

export async function runAction(id: string): Promise<void> {
  const action = actions.get(id);
  try {
    if (action && isEnabled(action)) await action.run();
  } catch (error) {
    notifyError(error);
  }
}

/** The action's first key as the user's keyboard names it. */
export function keyOf(id: string): string | undefined {
  const key = actions.get(id)?.keys?.[0];
  return key && describeKey(key);
}

/** `Play (Space)`. */
export function tooltipOf(id: string): string {
  const title = actions.get(id)?.title ?? id;
  const key = keyOf(id);
  return key ? `${title} (${key})` : title;
}

export function menuItemOf(id: string): MenuItem {
  const action = actions.get(id);
  return {
    title: action?.title ?? id,
    icon: action?.icon,
    hint: keyOf(id),
    disabled: !action || !isEnabled(action),
    checked: action?.checked?.(),
    run: () => runAction(id),
  };
}
