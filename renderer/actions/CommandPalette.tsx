import { Command } from 'cmdk';
import { Check, Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { showDialog } from '../app/dialogs.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { describeKey } from './keys.ts';
import { type Action, allActions, isEnabled, MENUS, runAction } from './registry.ts';
import './palette.css';

/** Every word typed must be there. What can run comes first, and then the titles that start with the words. */
function actionsMatching(search: string): Action[] {
  const wanted = search.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const rank = (action: Action): number =>
    (isEnabled(action) ? 0 : 2) + (action.title.toLowerCase().startsWith(wanted) ? 0 : 1);
  return MENUS.flatMap((menu) => allActions().filter((action) => action.menu === menu))
    .filter(({ title, menu }) => words.every((word) => `${title} ${menu}`.toLowerCase().includes(word)))
    .sort((first, second) => rank(first) - rank(second));
}

function PaletteRow({ action, onChoose }: { action: Action; onChoose: (id: string) => void }): ReactNode {
  const Icon = action.checked?.() ? Check : action.icon;
  return (
    <Command.Item className="row" value={action.id} disabled={!isEnabled(action)} onSelect={() => onChoose(action.id)}>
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
  const [search, setSearch] = useState('');
  return (
    <Dialog title="Commands" hideTitle width={560} className="command-palette" closeOutside onClose={() => close()}>
      <Command label="Commands" shouldFilter={false} loop>
        <div className="command-search">
          <Search aria-hidden />
          <Command.Input data-autofocus placeholder="Type a command" value={search} onValueChange={setSearch} />
        </div>
        <Command.List>
          <Command.Empty>No command has those words.</Command.Empty>
          {actionsMatching(search).map((action) => (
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
