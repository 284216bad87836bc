import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, watch } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../../host/files/write.ts';
import { connect } from '../../peers/page.ts';
import { scratchFolder, startEditor, TALEA } from '../../peers/talea.ts';

const posix = test.skipIf(process.platform === 'win32');

posix('a save keeps a link and the permissions, and leaves nothing beside the file', async () => {
  const folder = scratchFolder({ 'real.talea': 'old' });
  chmodSync(join(folder, 'real.talea'), 0o640);
  symlinkSync('real.talea', join(folder, 'link.talea'));
  await writeAtomically(join(folder, 'link.talea'), 'new');
  expect(readFileSync(join(folder, 'real.talea'), 'utf8')).toBe('new');
  expect(statSync(join(folder, 'real.talea')).mode & 0o777).toBe(0o640);
  expect(lstatSync(join(folder, 'link.talea')).isSymbolicLink()).toBe(true);
  expect(readdirSync(folder).sort()).toEqual(['link.talea', 'real.talea']);
});

test('a missing folder is named as the cause', async () => {
  await expect(writeAtomically(join(scratchFolder(), 'absent', 'x'), '')).rejects.toThrow('there is no such folder');
});

posix('a disk that takes only part of the file leaves the old one whole', () => {
  const cwd = scratchFolder({ 'piece.ntcc': 'main = play(C4)', 'piece.mjs': 'old' });
  const command = [process.execPath, TALEA, 'export', 'piece.ntcc', '-o', 'piece.mjs'];
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 8; exec "$@"', 'sh', ...command], { cwd });
  expect([status, String(stderr)]).toEqual([2, 'piece.mjs: cannot write it: the disk does not take a file so large\n']);
  expect(readFileSync(join(cwd, 'piece.mjs'), 'utf8')).toBe('old');
  expect(readdirSync(cwd).sort()).toEqual(['piece.mjs', 'piece.ntcc']);
});

test('a host that is killed as it saves leaves the old file or the new, never a part', async () => {
  const folder = scratchFolder({ 'piece.talea': 'old' });
  const text = 'new '.repeat(5_000_000);
  const editor = await startEditor();
  const page = await connect(editor.url);
  const { path } = await page.request('files/choose', { purpose: 'save', endings: [], folder, name: 'piece.talea' });
  const watcher = watch(folder);
  const killed = new Promise((resolve) => watcher.once('change', () => resolve(editor.stop('SIGKILL'))));
  await Promise.allSettled([page.request('files/save', { path, text }), killed]);
  watcher.close();
  expect(['old'.length, text.length]).toContain(readFileSync(path, 'utf8').length);
});
