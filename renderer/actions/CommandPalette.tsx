import { Command } from 'cmdk';
import { Check, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { showDialog } from '../app/dialogs.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { describeKey } from './keys.ts';
import { type Action, allActions, isEnabled, MENUS, runAction } from './registry.ts';
import './palette.css';

/** Every word typed must be there; a title that starts with them comes first. */
function score(_id: string, search: string, [title = '', ...others]: string[] = []): number {
  const wanted = search.trim().toLowerCase();
  const known = [title, ...others].join(' ').toLowerCase();
  if (!wanted.split(/\s+/).every((word) => known.includes(word))) return 0;
  return (title.toLowerCase().startsWith(wanted) ? 2 : 1) + 1 / title.length;
}

function PaletteRow({ action, onChoose }: { action: Action; onChoose: (id: string) => void }): ReactNode {
  const Icon = action.checked?.() ? Check : action.icon;
  return (
    <Command.Item
      className="row"
      value={action.id}
      keywords={[action.title, action.menu]}
      disabled={!isEnabled(action)}
      onSelect={() => onChoose(action.id)}
    >
      <span className="menu-mark">{Icon && <Icon aria-hidden />}</span>
      <span className="clipped">{action.title}</span>
      <span className="spacer faint">{action.menu}</span>
      {action.keys?.map((key) => (
        <kbd key={key}>{describeKey(key)}</kbd>
      ))}
    </Command.Item>
  );
}

function CommandPalette({ close }: { close: (id?: string) => void }): ReactNode {
  const actions = MENUS.flatMap((menu) => allActions().filter((action) => action.menu === menu));
  return (
    <Dialog title="Commands" hideTitle width={560} className="command-palette" closeOutside onClose={() => close()}>
      <Command label="Commands" filter={score} loop>
        <div className="command-search">
          <Search aria-hidden />
          <Command.Input data-autofocus placeholder="Type a command" />
        </div>
        <Command.List>
          <Command.Empty>No command has those words.</Command.Empty>
          {actions.map((action) => (
            <PaletteRow key={action.id} action={action} onChoose={close} />
          ))}
        </Command.List>
      </Command>
    </Dialog>
  );
}

export async function showCommandPalette(): Promise<void> {
  const id = await showDialog<string>((close) => <CommandPalette close={close} />);
  if (id) await runAction(id);
}
