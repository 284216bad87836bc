import { NotebookPen, Redo2, Undo2 } from 'lucide-react';
import type { Action } from '../actions/registry.ts';
import type { Feature } from '../app/contributions.ts';
import { showDialog } from '../app/dialogs.tsx';
import { redo, undo } from './edits.ts';
import { PieceDialog } from './PieceDialog.tsx';
import { useDocument } from './store.ts';

function historyAction(
  verb: 'Undo' | 'Redo',
  steps: 'past' | 'future',
  rest: Pick<Action, 'icon' | 'keys' | 'run'>,
): Action {
  return {
    ...rest,
    id: `history.${verb.toLowerCase()}`,
    menu: 'Edit',
    repeats: true,
    get title(): string {
      return `${verb} ${useDocument.getState()[steps].at(-1)?.label ?? ''}`.trim();
    },
    enabled: () => useDocument.getState()[steps].length > 0,
  };
}

export default {
  actions: [
    historyAction('Undo', 'past', { icon: Undo2, keys: ['Mod+Z'], run: undo }),
    historyAction('Redo', 'future', { icon: Redo2, keys: ['Mod+Shift+Z', 'Mod+Y'], run: redo }),
    {
      id: 'piece.describe',
      title: 'Title and description…',
      menu: 'Patch',
      icon: NotebookPen,
      run: () => showDialog((close) => <PieceDialog close={close} />),
    },
  ],
} satisfies Feature;
