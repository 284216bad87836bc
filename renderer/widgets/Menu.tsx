import { Check, type LucideIcon } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from 'react';

export interface MenuItem {
  title: string;
  run: () => void;
  icon?: LucideIcon;
  /** Shown at the right: usually a key. */
  hint?: string;
  disabled?: boolean;
  checked?: boolean;
}

export type MenuEntry = MenuItem | 'separator';

interface MenuProps {
  label: string;
  /** The top left corner in the window; the menu moves to stay inside. */
  at: { x: number; y: number };
  entries: readonly MenuEntry[];
  onClose: () => void;
}

const MARGIN = 6;

export function Menu({ label, at, entries, onClose }: MenuProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const menu = ref.current;
    if (!menu) return;
    const opener = document.activeElement;
    menu.showPopover();
    menu.style.left = `${Math.max(MARGIN, Math.min(at.x, innerWidth - menu.offsetWidth - MARGIN))}px`;
    menu.style.top = `${Math.max(MARGIN, Math.min(at.y, innerHeight - menu.offsetHeight - MARGIN))}px`;
    menu.focus();
    return () => {
      if (opener instanceof HTMLElement && menu.contains(document.activeElement)) opener.focus();
    };
  }, [at.x, at.y]);

  useLayoutEffect(() => {
    function closeIfOutside(event: PointerEvent): void {
      // The button that opened the menu closes it by its own click.
      if (!(event.target as Element).closest('[role=menu], [aria-haspopup=menu][aria-expanded=true]')) onClose();
    }
    window.addEventListener('pointerdown', closeIfOutside, true);
    return () => window.removeEventListener('pointerdown', closeIfOutside, true);
  }, [onClose]);

  function onKeyDown(event: KeyboardEvent<HTMLDivElement>): void {
    if (event.key === 'Escape' || event.key === 'Tab') onClose();
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const items = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
    const index = items.indexOf(document.activeElement as HTMLElement);
    items.at(event.key === 'ArrowDown' ? (index + 1) % items.length : Math.max(index, 0) - 1)?.focus();
  }

  const rows = entries.map((entry, position) => ({ entry, position }));
  return (
    <div
      ref={ref}
      className="popup menu"
      popover="manual"
      role="menu"
      aria-label={label}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      {rows.map(({ entry, position }) =>
        entry === 'separator' ? <hr key={position} /> : <MenuRow key={position} item={entry} onClose={onClose} />,
      )}
    </div>
  );
}

function MenuRow({ item, onClose }: { item: MenuItem; onClose: () => void }): ReactNode {
  const Icon = item.checked ? Check : item.icon;
  return (
    <button
      type="button"
      className="row"
      role="menuitem"
      disabled={item.disabled}
      onPointerEnter={(event) => event.currentTarget.focus()}
      onClick={() => {
        onClose();
        item.run();
      }}
    >
      <span className="menu-mark">{Icon && <Icon aria-hidden />}</span>
      <span className="clipped">{item.title}</span>
      {item.hint && (
        <span className="menu-keys" aria-hidden>
          {item.hint}
        </span>
      )}
    </button>
  );
}
