import { ArrowLeft, BookOpen, CircleHelp, Info } from 'lucide-react';
import type { Feature } from '../app/contributions.ts';
import { isPanelShown } from '../app/docks.ts';
import { notify } from '../app/notices.ts';
import { about } from '../connection/about.ts';
import { endVisit } from '../document/opening.ts';
import { useDocument } from '../document/store.ts';
import { HelpPanel } from './HelpPanel.tsx';
import { showHelp, slugOfSelection, useHelp } from './topic.ts';

/** While the panel is open, it explains whichever box is clicked. */
function followSelection(): void {
  useDocument.subscribe((state, before) => {
    if (state.selection === before.selection || state.identity !== before.identity || !isPanelShown('help')) return;
    const slug = state.selection.boxes.size === 1 ? slugOfSelection() : undefined;
    if (slug !== undefined) useHelp.setState({ slug });
  });
}

export default {
  panels: [
    { id: 'help', title: 'Help', icon: CircleHelp, dock: 'right', order: 30, component: HelpPanel, keys: ['Alt+3'] },
  ],
  actions: [
    {
      id: 'help.box',
      title: 'Help for the selected box',
      menu: 'Help',
      icon: CircleHelp,
      keys: ['F1'],
      whileTyping: true,
      run: () => showHelp(slugOfSelection()),
    },
    { id: 'help.index', title: 'Help for all boxes', menu: 'Help', icon: BookOpen, run: () => showHelp() },
    {
      id: 'help.leave',
      title: 'Back from the help patch',
      menu: 'Help',
      icon: ArrowLeft,
      enabled: () => useDocument.getState().setAside !== undefined,
      run: endVisit,
    },
    {
      id: 'version.show',
      title: 'About Talea',
      menu: 'Help',
      icon: Info,
      run: () => notify(`Talea ${about.version}, a visual patcher for the ntcc calculus. MIT licence.`),
    },
  ],
  start: followSelection,
} satisfies Feature;
