import { type ReactNode, useCallback, useState } from 'react';
import { Button } from '../widgets/Button.tsx';
import { Menu } from '../widgets/Menu.tsx';
import { menuContents } from './menus.ts';
import { MENUS, type MenuName, menuItemOf } from './registry.ts';

export function MenuBar(): ReactNode {
  const [open, setOpen] = useState<{ name: MenuName; x: number; y: number }>();
  const close = useCallback(() => setOpen(undefined), []);

  function show(name: MenuName, button: HTMLElement): void {
    const { left, bottom } = button.getBoundingClientRect();
    setOpen({ name, x: left, y: bottom + 4 });
  }

  return (
    <nav className="menu-bar" aria-label="Menus">
      {MENUS.map((name) => (
        <Button
          key={name}
          look="quiet"
          aria-haspopup="menu"
          aria-expanded={open?.name === name}
          // The focus stays where it was, since many actions work on what has it.
          onMouseDown={(event) => event.preventDefault()}
          onClick={(event) => (open?.name === name ? close() : show(name, event.currentTarget))}
          onPointerEnter={(event) => open && show(name, event.currentTarget)}
        >
          {name}
        </Button>
      ))}
      {open && (
        <Menu
          key={open.name}
          label={open.name}
          at={open}
          entries={menuContents(open.name).map((entry) => (entry === 'separator' ? entry : menuItemOf(entry.id)))}
          onClose={close}
        />
      )}
    </nav>
  );
}
