import { AppWindow, FileOutput, FilePlus, FolderOpen, Save } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { Feature } from '../app/contributions.ts';
import { about } from '../connection/about.ts';
import { request } from '../connection/connection.ts';
import { isUnsaved, useDocument } from '../document/store.ts';
import { startAutosave } from './autosave.ts';
import { watchDisk } from './disk-changes.ts';
import { exportPatch } from './export.tsx';
import { chooseAndOpen, newPatch } from './open.ts';
import { listRecentFiles } from './recent.ts';
import { offerCopyWhileCutOff } from './rescue.ts';
import { save, saveAs } from './save.ts';
import { followUsedFiles } from './used-files.ts';

function DocumentName(): ReactNode {
  const { name, path } = useDocument((state) => state.file);
  const unsaved = useDocument(isUnsaved);
  useEffect(() => {
    document.title = `${unsaved ? '• ' : ''}${name} – Talea`;
  }, [name, unsaved]);
  return (
    <span className="document-name" title={path ?? undefined}>
      <span className="clipped">{name}</span>
      {unsaved && <span className="faint">edited</span>}
    </span>
  );
}

async function newWindow(): Promise<void> {
  if (about.desktop) await request('desktop/window', {});
  else window.open(location.pathname, '_blank', 'noopener');
}

const OPENING = { menu: 'File', section: 'new and open', whileTyping: true } as const;
const SAVING = { menu: 'File', section: 'save', whileTyping: true } as const;

export default {
  toolbar: [{ id: 'document', side: 'right', order: 80, component: DocumentName }],
  actions: [
    // A browser keeps Mod+N for itself.
    { ...OPENING, id: 'file.new', title: 'New patch', icon: FilePlus, keys: ['Mod+Alt+N', 'Mod+N'], run: newPatch },
    { ...OPENING, id: 'file.window', title: 'New window', icon: AppWindow, run: newWindow },
    { ...OPENING, id: 'file.open', title: 'Open…', icon: FolderOpen, keys: ['Mod+O'], run: chooseAndOpen },
    { ...SAVING, id: 'file.save', title: 'Save', icon: Save, keys: ['Mod+S'], run: save },
    { ...SAVING, id: 'file.saveAs', title: 'Save as…', keys: ['Mod+Shift+S'], run: saveAs },
    { ...SAVING, id: 'file.export', title: 'Export…', icon: FileOutput, keys: ['Mod+E'], run: exportPatch },
  ],
  start: (): void => {
    startAutosave();
    offerCopyWhileCutOff();
    watchDisk();
    followUsedFiles();
    listRecentFiles();
  },
} satisfies Feature;
