import { type Action, allActions, type MenuName } from './registry.ts';

/** These sections lead their menus, in this order. */
const LEADING = ['history', 'new and open', 'save'];

function rank(section: string): number {
  return LEADING.includes(section) ? LEADING.indexOf(section) : LEADING.length;
}

/** A menu's actions, with a line between sections. */
export function menuContents(menu: MenuName): (Action | 'separator')[] {
  const sections = new Map<string, Action[]>();
  for (const action of allActions()) {
    if (action.menu !== menu || action.paletteOnly) continue;
    const section = action.section ?? action.id.split('.')[0];
    sections.set(section, [...(sections.get(section) ?? []), action]);
  }
  return [...sections]
    .sort(([first], [second]) => rank(first) - rank(second))
    .flatMap(([, actions]) => ['separator' as const, ...actions])
    .slice(1);
}
