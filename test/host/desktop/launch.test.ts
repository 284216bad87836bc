import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import { electronProgram } from '../../../host/desktop/electron-package.ts';
import { DESKTOP_READY, launchDesktop } from '../../../host/desktop/launch-desktop.ts';
import { planLaunch, type Surroundings } from '../../../host/desktop/launch-plan.ts';
import { connect } from '../../peers/page.ts';
import { scratchFolder, startEditor, TALEA, talea } from '../../peers/talea.ts';

const LINUX: Surroundings = { platform: 'linux', env: { DISPLAY: ':0' }, nodeVersion: '22.12.0', electron: 'package' };

test.each<[Partial<Surroundings>, string]>([
  [{}, 'desktop'],
  [{ env: {} }, 'nowhere'],
  [{ env: { WAYLAND_DISPLAY: 'wayland-0' } }, 'desktop'],
  [{ platform: 'win32', env: {} }, 'desktop'],
  [{ platform: 'darwin', env: { SSH_CONNECTION: 'set' } }, 'nowhere'],
  [{ electron: 'absent' }, 'browser'],
  [{ nodeVersion: '22.9.0' }, 'browser'],
  [{ nodeVersion: '20.19.0', electron: 'program' }, 'desktop'],
])('with %j the editor opens: %s', (change, where) => {
  expect(planLaunch({ ...LINUX, ...change }).where).toBe(where);
});

test("Electron's program is found without loading its package", () => {
  const fetched = scratchFolder({ 'path.txt': 'electron', 'dist/electron': '' });
  expect(electronProgram(fetched)).toBe(join(fetched, 'dist', 'electron'));
  expect(electronProgram(scratchFolder({ 'path.txt': 'electron' }))).toBeUndefined();
});

test('a shell that ends before its window gives the reason in one line', async () => {
  const shell = (script: string) => launchDesktop(process.execPath, ['-e', script]);
  expect(await shell(`console.log('${DESKTOP_READY}')`)).toBeUndefined();
  expect(await shell("console.error('[1:FATAL] no\\nsandbox')")).toBe('Electron could not start (no sandbox)');
  expect(await launchDesktop(join(scratchFolder(), 'absent'), [])).toContain('ENOENT');
});

test.skipIf(process.platform !== 'linux')('with no display, talea prints its address and says why', async () => {
  const child = spawn(process.execPath, [TALEA], { env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' } });
  const firstLine = async (input: NodeJS.ReadableStream) => (await once(createInterface({ input }), 'line'))[0];
  const [url, reason] = await Promise.all([firstLine(child.stdout), firstLine(child.stderr)]);
  const { status } = await fetch(new URL('/', url));
  child.kill('SIGINT');
  expect([status, reason]).toEqual([403, expect.stringContaining('There is no display here')]);
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('a model on the command line is in the address, and counts as chosen', async () => {
  const cwd = scratchFolder({ 'my piece & co.ntcc': 'main = skip' });
  const editor = await startEditor(['my piece & co.ntcc'], { cwd });
  try {
    const path = new URL(editor.url).searchParams.get('open') ?? '';
    expect((await (await connect(editor.url)).request('files/open', { path })).name).toBe('my piece & co.ntcc');
  } finally {
    await editor.stop();
  }
});

test('--set opens a copy with the constant changed', async () => {
  const cwd = scratchFolder({ 'a.ntcc': 'const chord = {C4}\nmain = par p in chord { play(p) }' });
  talea(['export', 'a.ntcc', '-o', 'a.talea'], { cwd });
  const editor = await startEditor(['a.talea', '--set', 'chord={50,55}'], { cwd });
  try {
    const opened = await (await connect(editor.url)).request('files/open', { path: join(cwd, 'a.talea') });
    expect(opened).toMatchObject({ text: expect.stringContaining('"const chord = {50, 55}"'), savesInPlace: false });
  } finally {
    await editor.stop();
  }
});

test('a model that cannot open is refused before anything starts', () => {
  const cwd = scratchFolder({ 'new.talea': '{"format": "talea-patch", "version": 99}' });
  const { status, stderr } = talea(['new.talea', '--no-open'], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^new.talea.*newer/)]);
});
