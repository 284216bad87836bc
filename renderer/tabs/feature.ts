import { Pencil, Plus, Trash2 } from 'lucide-react';
import type { Feature } from '../app/contributions.ts';
import { openTabOf, useDocument } from '../document/store.ts';
import { deleteDefinition, openNeighbour } from './definitions.ts';
import { askForDefinition, askForNewName } from './naming.ts';

function isDefinitionShown(): boolean {
  const { patch, tab, view } = useDocument.getState();
  return view === undefined && tab !== patch.tabs[0].id;
}

export default {
  actions: [
    {
      id: 'definition.add',
      title: 'New definition…',
      menu: 'Patch',
      icon: Plus,
      keys: ['Shift+N'],
      run: askForDefinition,
    },
    {
      id: 'definition.rename',
      title: 'Rename this definition…',
      menu: 'Patch',
      icon: Pencil,
      enabled: isDefinitionShown,
      run: () => askForNewName(openTabOf(useDocument.getState())),
    },
    {
      id: 'definition.delete',
      title: 'Delete this definition',
      menu: 'Patch',
      icon: Trash2,
      enabled: isDefinitionShown,
      run: () => deleteDefinition(useDocument.getState().tab),
    },
    { id: 'tab.next', title: 'Next tab', menu: 'View', keys: ['PageDown'], run: () => openNeighbour(1) },
    { id: 'tab.previous', title: 'Previous tab', menu: 'View', keys: ['PageUp'], run: () => openNeighbour(-1) },
  ],
} satisfies Feature;
