import type { FileQuestion, NamedPath } from '../../host/protocol/files.ts';
import { showDialog } from '../app/dialogs.tsx';
import { about } from '../connection/about.ts';
import { request } from '../connection/connection.ts';
import { FileDialog } from './FileDialog.tsx';

/** Asks for a file in the desktop's dialog, or in a browser in our own. The host may then touch that file. */
export async function chooseFile(question: FileQuestion): Promise<NamedPath | undefined> {
  if (about.desktop) return (await request('files/dialog', question)) ?? undefined;
  return showDialog<NamedPath>((close) => <FileDialog question={question} close={close} />);
}
