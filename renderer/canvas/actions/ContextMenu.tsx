import type { ReactNode } from 'react';
import { keyOf, menuItemOf } from '../../actions/registry.ts';
import { askToRename } from '../../document/naming.tsx';
import { useDocument } from '../../document/store.ts';
import { Menu, type MenuEntry, type MenuItem } from '../../widgets/Menu.tsx';
import { useCanvas } from '../state.ts';
import { renamableInSelection } from './naming.ts';

const MOST_RENAMES = 4;

function items(...ids: string[]): MenuItem[] {
  return ids.map(menuItemOf).filter(({ disabled }) => !disabled);
}

function groups(): MenuItem[][] {
  const { boxes, wires } = useDocument.getState().selection;
  const order = items('canvas.earlier', 'canvas.later');
  if (boxes.size === 0 && wires.size > 0) {
    return [[{ ...menuItemOf('canvas.newBox'), title: 'Insert a box' }], order, items('canvas.delete')];
  }
  if (boxes.size === 0) {
    return [
      items('canvas.newBox', 'canvas.newComment', 'canvas.paste'),
      items('canvas.selectAll', 'canvas.tidy', 'canvas.fit'),
    ];
  }
  const clipboard = items('canvas.cut', 'canvas.copy', 'canvas.duplicate', 'canvas.delete');
  if (boxes.size > 1) {
    const arranging = items('canvas.tidy', 'canvas.align.left', 'canvas.align.top', 'canvas.space.x', 'canvas.space.y');
    return [items('canvas.encapsulate', 'canvas.wire'), arranging, clipboard];
  }
  const renames = renamableInSelection()
    .slice(0, MOST_RENAMES)
    .map((thing, index) => ({
      title: `Rename ${thing.name}…`,
      hint: index === 0 ? keyOf('canvas.rename') : undefined,
      run: () => askToRename(thing),
    }));
  return [
    [...items('canvas.fix', 'canvas.openDefinition', 'canvas.retype'), ...renames, ...items('canvas.encapsulate')],
    order,
    clipboard,
    items('run.toggleBreakpoint', 'help.box'),
  ];
}

function close(): void {
  useCanvas.setState({ menuAt: undefined });
}

/** Offers only what can be done to the selection. */
export function ContextMenu(): ReactNode {
  const at = useCanvas(({ menuAt }) => menuAt);
  if (!at) return null;
  const entries = groups().flatMap((group): MenuEntry[] => (group.length > 0 ? ['separator', ...group] : []));
  return <Menu label="Canvas" at={at} entries={entries.slice(1)} onClose={close} />;
}
