import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { PATH } from '../documents/schemas.ts';
import type { FileQuestion, NamedPath } from '../protocol/files.ts';
import { Refusal } from '../refusal.ts';
import type { Host } from '../server/service.ts';
import { hasEnding, listFolder, typedPath } from './folders.ts';

const ENDINGS = z.array(z.string().regex(/^(\.[a-z\d]+)+$/));
const QUESTION = z.object({
  purpose: z.enum(['open', 'save']),
  endings: ENDINGS,
  title: z.string().optional(),
  suggestedName: z.string().optional(),
});

/** How the user chooses a file: in a native dialog on the desktop, in the page's own dialog in a browser. */
export default function serve(host: Host): void {
  const { desktop, files } = host;
  let lastFolder: string | undefined;

  function startingFolder(): string {
    return lastFolder !== undefined && existsSync(lastFolder) ? lastFolder : process.cwd();
  }

  function choose(path: string, { purpose }: FileQuestion): NamedPath {
    files.allow(path, purpose);
    lastFolder = dirname(path);
    return { name: basename(path), path };
  }

  function refuseOnDesktop(): void {
    if (desktop) throw new Refusal("On the desktop, files are chosen in the system's dialog.");
  }

  host.handle('files/dialog', QUESTION, async (question, { window }) => {
    if (!desktop) throw new Refusal('A browser has no native file dialog.');
    const suggestedName = lastFolder ? join(lastFolder, question.suggestedName ?? '') : question.suggestedName;
    const picked = await desktop.askForFile(window.id, { ...question, suggestedName });
    if (picked === undefined) return null;
    const path = withEnding(picked, question);
    // The dialog asked about replacing the name that was typed, not the one with its ending.
    if (path !== picked && existsSync(path)) throw new Refusal(`${path} exists; to replace it, give its whole name`);
    return choose(path, question);
  });

  host.handle('files/list', z.object({ folder: PATH.optional(), endings: ENDINGS }), ({ folder = '', endings }) => {
    refuseOnDesktop();
    return listFolder(typedPath(startingFolder(), folder), endings);
  });

  host.handle('files/choose', QUESTION.extend({ folder: PATH, name: PATH }), (choice) => {
    refuseOnDesktop();
    const path = withEnding(typedPath(choice.folder, choice.name), choice);
    const exists = existsSync(path);
    if (exists && !statSync(path).isFile()) throw new Refusal(`${path}: this is not a file; choose a file`);
    if (!exists && choice.purpose === 'open') throw new Refusal(`${path}: there is no such file`);
    if (!existsSync(dirname(path))) throw new Refusal(`${dirname(path)}: there is no such folder`);
    return { ...choose(path, choice), exists };
  });
}

function withEnding(path: string, { purpose, endings }: FileQuestion): string {
  return purpose === 'open' || hasEnding(path, endings) ? path : path + endings[0];
}
