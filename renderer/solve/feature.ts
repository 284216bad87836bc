import { Hash, List, Puzzle, SkipForward, SlidersHorizontal } from 'lucide-react';
import { lazy } from 'react';
import type { SearchWish } from '../../host/protocol/solve.ts';
import type { Action } from '../actions/registry.ts';
import type { Feature } from '../app/contributions.ts';
import { showPanel } from '../app/docks.ts';
import { useDocument } from '../document/store.ts';
import { forgetSolutions, markClash, renderSelected, search } from './searching.ts';
import { useSolving } from './store.ts';

function searching(aim: SearchWish['aim'], goOn = false): Pick<Action, 'menu' | 'enabled' | 'run'> {
  return {
    menu: 'Run',
    enabled: () => useDocument.getState().compilation.model !== undefined,
    run(): Promise<void> {
      showPanel('solve');
      return search(aim, goOn);
    },
  };
}

export default {
  panels: [
    {
      id: 'solve',
      title: 'Solve',
      icon: Puzzle,
      dock: 'bottom',
      order: 40,
      component: lazy(() => import('./SolvePanel.tsx')),
    },
  ],

  actions: [
    { id: 'solve.first', title: 'Find a solution, or the best', icon: Puzzle, ...searching('next') },
    { id: 'solve.next', title: 'Find the next solution', icon: SkipForward, ...searching('next', true) },
    { id: 'solve.all', paletteOnly: true, title: 'Find all solutions', icon: List, ...searching('all') },
    { id: 'solve.count', paletteOnly: true, title: 'Count the solutions', icon: Hash, ...searching('count') },
    {
      id: 'solve.domains',
      paletteOnly: true,
      title: 'Show the values that the rules leave',
      icon: SlidersHorizontal,
      ...searching('domains'),
    },
  ],

  start(): void {
    useSolving.subscribe(() => {
      markClash();
      void renderSelected();
    });
    useDocument.subscribe(({ identity, compilation }, before) => {
      if (identity !== before.identity) forgetSolutions();
      else if (compilation !== before.compilation) markClash();
    });
  },
} satisfies Feature;
