import { Maximize2, Moon, Search, Sun, SunMoon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/ActionButton.tsx';
import { showCommandPalette } from '../actions/CommandPalette.tsx';
import { type Action, keyOf, runAction } from '../actions/registry.ts';
import { useConnection } from '../connection/connection.ts';
import { rememberPreference } from '../connection/preferences.ts';
import { chooseTheme, type ThemeChoice, useTheme } from '../theme/theme.ts';
import { Badge } from '../widgets/Badge.tsx';
import { Button } from '../widgets/Button.tsx';
import type { Feature } from './contributions.ts';
import { toggleAllDocks } from './docks.ts';

function themeAction(choice: ThemeChoice, title: string, icon: Action['icon']): Action {
  return {
    id: `theme.${choice}`,
    title,
    menu: 'View',
    icon,
    checked: () => useTheme.getState().choice === choice,
    run: () => {
      chooseTheme(choice);
      rememberPreference('theme', choice);
    },
  };
}

function ThemeButton(): ReactNode {
  const dark = useTheme(({ theme }) => theme === 'dark');
  return <ActionButton action={dark ? 'theme.light' : 'theme.dark'} icon={dark ? Sun : Moon} />;
}

function CommandsButton(): ReactNode {
  return (
    <Button look="quiet" icon={Search} aria-label="Commands" onClick={() => runAction('commands.show')}>
      <span className="when-wide">Commands</span>
      <kbd>{keyOf('commands.show')}</kbd>
    </Button>
  );
}

function ConnectionStatus(): ReactNode {
  const lost = useConnection(({ status }) => status === 'lost');
  return lost && <Badge tone="error">Talea is not answering. Trying again…</Badge>;
}

export default {
  toolbar: [
    { id: 'commands', side: 'right', order: 90, component: CommandsButton },
    { id: 'theme', side: 'right', order: 100, component: ThemeButton },
  ],
  status: [{ id: 'connection', side: 'left', order: 0, component: ConnectionStatus }],
  actions: [
    {
      id: 'commands.show',
      title: 'All commands…',
      menu: 'Help',
      icon: Search,
      keys: ['Mod+K', 'Mod+Shift+P'],
      whileTyping: true,
      run: showCommandPalette,
    },
    {
      id: 'docks.toggle',
      title: 'Hide or bring back the panels',
      menu: 'View',
      icon: Maximize2,
      keys: ['Mod+J'],
      whileTyping: true,
      run: toggleAllDocks,
    },
    themeAction('light', 'Light theme', Sun),
    themeAction('dark', 'Dark theme', Moon),
    themeAction('system', 'Theme of the system', SunMoon),
  ],
} satisfies Feature;
