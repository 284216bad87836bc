import { Plus, ShieldCheck, Workflow } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import type { Feature } from '../app/contributions.ts';
import { showPanel } from '../app/docks.ts';
import { useDocument } from '../document/store.ts';
import { useEngineReport } from '../run/extensions.ts';
import { Badge } from '../widgets/Badge.tsx';
import { checkAll, forgetChecks, sketchStates } from './checking.ts';
import { keepEngineWatching } from './watching.ts';

function compiles(): boolean {
  return useDocument.getState().compilation.model !== undefined;
}

function BrokenLive(): ReactNode {
  const count = useEngineReport('watch')?.length ?? 0;
  return count > 0 && <Badge tone="error">{count}</Badge>;
}

export default {
  panels: [
    {
      id: 'check',
      title: 'Check',
      icon: ShieldCheck,
      dock: 'bottom',
      order: 30,
      component: lazy(() => import('./CheckPanel.tsx')),
      badge: BrokenLive,
    },
  ],

  actions: [
    {
      id: 'check.run',
      title: 'Check every property',
      menu: 'Run',
      icon: ShieldCheck,
      keys: ['F7'],
      enabled: compiles,
      run(): Promise<void> {
        showPanel('check');
        return checkAll();
      },
    },
    {
      id: 'check.newProperty',
      title: 'New property…',
      menu: 'Patch',
      icon: Plus,
      run: async (): Promise<void> => (await import('./PropertyDialog.tsx')).askForProperty(),
    },
    {
      id: 'check.graph',
      title: 'Draw the state graph',
      menu: 'Run',
      icon: Workflow,
      enabled: compiles,
      async run(): Promise<void> {
        showPanel('check');
        const [sketch, { showStateGraph }] = await Promise.all([sketchStates(), import('./StateGraph.tsx')]);
        if (sketch) await showStateGraph(sketch);
      },
    },
  ],

  start(): void {
    keepEngineWatching();
    useDocument.subscribe(({ identity }, before) => identity !== before.identity && forgetChecks());
  },
} satisfies Feature;
