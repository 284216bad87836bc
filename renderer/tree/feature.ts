import { ListTree } from 'lucide-react';
import type { Feature } from '../app/contributions.ts';
import { TreePanel } from './TreePanel.tsx';

export default {
  panels: [
    { id: 'tree', title: 'Tree', icon: ListTree, dock: 'right', order: 20, component: TreePanel, keys: ['Alt+2'] },
  ],
} satisfies Feature;
