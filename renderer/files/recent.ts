import { History } from 'lucide-react';
import { create } from 'zustand';
import type { NamedPath } from '../../host/protocol/files.ts';
import { replaceSection } from '../actions/registry.ts';
import { onConnected, request } from '../connection/connection.ts';
import { useDocument } from '../document/store.ts';
import { openPath } from './open.ts';

const MOST_SHOWN = 8;

export const useRecentFiles = create<{ files: NamedPath[] }>(() => ({ files: [] }));

async function refresh(): Promise<void> {
  const files = (await request('files/recent', {}).catch(() => useRecentFiles.getState().files)).slice(0, MOST_SHOWN);
  replaceSection(
    'recent',
    files.map(({ name, path }, index) => ({
      id: `file.recent${index}`,
      title: files.some((other) => other.name === name && other.path !== path) ? path : name,
      menu: 'File',
      icon: History,
      run: () => openPath(path),
    })),
  );
  useRecentFiles.setState({ files });
}

export function listRecentFiles(): void {
  onConnected(refresh);
  useDocument.subscribe((state, before) => state.file.path !== before.file.path && refresh());
}
