import { formatDiagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { readPatch } from '../../compiler/patch/file.ts';
import { notify } from '../app/notices.ts';
import type { Contents, DocumentFile } from '../document/store.ts';
import { readUsedFiles } from './used-files.ts';

/** A file or a draft, with the files that it uses. Throws the place and the cause if its text is no patch. */
export async function readContents({ text, ...file }: DocumentFile & { text: string }): Promise<Contents> {
  const { name, path, stamp, savesInPlace } = file;
  const { value: patch, diagnostics } = readPatch(text);
  if (!patch) throw new Error(formatDiagnostic(diagnostics[0], name));
  if (diagnostics.length > 0) {
    const mends = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, name));
    notify(mends.join('\n'), { key: 'mended', tone: 'warning', lasting: true });
  }
  const used = await readUsedFiles(patch, path).catch(() => []);
  return { patch, used, file: { name, path, stamp, savesInPlace } };
}
