import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { compilePatch } from '../../../compiler/compile.ts';
import { textToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { readPatch, writePatch } from '../../../compiler/patch/file.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { connect, type Page } from '../../peers/page.ts';
import { node, type RunningEditor, scratchFolder, startEditor } from '../../peers/talea.ts';

const patchOf = (text: string) => writePatch(textToPatch(text).value as Patch);
const PIECE = patchOf('main = !play(C4)');
const EDITED = patchOf('main = !play(D4)');

let editor: RunningEditor;
let page: Page;
let folder: string;

const contentOf = (name: string) => readFileSync(join(folder, name), 'utf8');
const choose = (purpose: 'open' | 'save', name: string, endings = ['.talea'], on = page) =>
  on.request('files/choose', { purpose, name, folder, endings });
const open = async (name: string, on = page) =>
  on.request('files/open', { path: (await choose('open', name, [], on)).path });

beforeAll(async () => {
  editor = await startEditor();
});
afterAll(() => editor.stop());
beforeEach(async () => {
  page = await connect(editor.url);
  folder = scratchFolder({
    'piece.talea': PIECE,
    'TEXT.NTCC': 'main = !play(E4)',
    'broken.talea': PIECE.slice(0, 80),
    'lib/voice.ntcc': 'use "deep.ntcc"\ndef Voice = Deep',
    'lib/deep.ntcc': 'def Deep = play(G4)',
    'notes.txt': 'private',
  });
});

describe('choosing', () => {
  test('a folder lists its folders and the files that fit', async () => {
    const { folders, files } = await page.request('files/list', { folder, endings: ['.talea', '.ntcc'] });
    expect([...folders, ...files].map(({ name }) => name)).toEqual(['lib', 'broken.talea', 'piece.talea', 'TEXT.NTCC']);
  });

  test('a new name gets its ending, and an old one is said to exist', async () => {
    expect(await choose('save', 'new')).toEqual({ name: 'new.talea', path: join(folder, 'new.talea'), exists: false });
    expect((await choose('save', 'piece')).exists).toBe(true);
    await expect(choose('open', 'absent.talea')).rejects.toThrow('no such file');
  });

  test('a file that was not chosen is neither read, watched nor written', async () => {
    const path = join(folder, 'piece.talea');
    const attempts = [
      page.request('files/open', { path }),
      page.request('files/save', { path, text: '' }),
      page.request('files/watch', { files: [{ path, stamp: '' }] }),
      page.request('files/used', { path, uses: [] }),
      page.request('files/export', { target: join(folder, 'x.mjs'), text: PIECE, path: null }),
      page.request('drafts/keep', { name: '', path, stamp: null, savesInPlace: true, text: '', unsaved: true }),
    ];
    await Promise.all(attempts.map((attempt) => expect(attempt).rejects.toThrow('only files that you chose')));
    expect(contentOf('piece.talea')).toBe(PIECE);
  });
});

describe('opening and saving', () => {
  test('a patch saves in place and heads the recent files', async () => {
    const { path, text, stamp, savesInPlace } = await open('piece.talea');
    expect([text, savesInPlace]).toEqual([PIECE, true]);
    expect(await page.request('files/save', { path, text: EDITED, stamp })).toMatchObject({ saved: true });
    expect(contentOf('piece.talea')).toBe(EDITED);
    expect((await page.request('files/recent', {}))[0].path).toBe(path);
  });

  test('a text model opens as a patch, and is not saved over', async () => {
    const { path, text, savesInPlace } = await open('TEXT.NTCC');
    expect(readPatch(text).value?.tabs[0].boxes.map((box) => box.text)).toContain('play(E4)');
    expect(savesInPlace).toBe(false);
    await expect(page.request('files/save', { path, text })).rejects.toThrow('only files that you chose');
  });

  test('a file that failed to open is never overwritten, until it opens', async () => {
    await expect(open('broken.talea')).rejects.toThrow('broken.talea');
    const { path } = await choose('save', 'broken.talea');
    await expect(page.request('files/save', { path, text: EDITED })).rejects.toThrow('could not be opened');
    expect(contentOf('broken.talea')).toBe(PIECE.slice(0, 80));
    writeFileSync(path, PIECE);
    await open('broken.talea');
    expect(await page.request('files/save', { path, text: EDITED })).toMatchObject({ saved: true });
  });

  test("another program's change is noticed and not saved over, and one's own is no news", async () => {
    const { path, stamp } = await open('piece.talea');
    await page.request('files/watch', { files: [{ path, stamp }] });
    const own = await page.request('files/save', { path, text: EDITED, stamp });
    const saved = own.saved ? own.stamp : '';
    writeFileSync(path, `${PIECE}\n`);
    expect((await page.event('files/changed')).stamp).not.toBe(saved);
    expect(await page.request('files/save', { path, text: EDITED, stamp: saved })).toMatchObject({ reason: 'changed' });
    expect(contentOf('piece.talea')).toBe(`${PIECE}\n`);
    rmSync(path);
    expect(await page.event('files/changed', (change) => change.stamp === null)).toEqual({ path, stamp: null });
  });

  test('shipped patches open and cannot be saved over', async () => {
    const [{ path, text }] = await page.request('files/examples', {});
    expect(await page.request('files/open', { path })).toMatchObject({ text, savesInPlace: false });
    await expect(page.request('files/save', { path, text })).rejects.toThrow('only files that you chose');
    expect((await page.request('files/help', { name: 'when' }))?.text).toContain('when');
    await expect(page.request('files/help', { name: '../x' })).rejects.toThrow('malformed');
  });
});

test('used patches are read ahead, and no other kind of file is', async () => {
  const { path } = await open('piece.talea');
  const uses = ['lib/voice.ntcc', 'notes.txt', join(folder, 'lib/deep.ntcc'), 'absent.talea'];
  const used = await page.request('files/used', { path, uses });
  expect(used.map(({ from, answer }) => [from, 'file' in answer ? answer.file : answer.problem])).toEqual([
    [null, 'lib/voice.ntcc'],
    [null, expect.stringContaining('only a .talea or .ntcc file')],
    [null, expect.stringContaining("from this model's folder")],
    [null, 'there is no such file'],
    ['lib/voice.ntcc', 'lib/deep.ntcc'],
  ]);
});

test('two patches may use each other', async () => {
  const own = patchOf('use "answer.talea" def Call = play(C4) || next Answer main = Call');
  writeFileSync(join(folder, 'piece.talea'), own);
  writeFileSync(join(folder, 'answer.talea'), patchOf('use "piece.talea" def Answer = next Call main = skip'));
  const { path } = await open('piece.talea');
  const used = await page.request('files/used', { path, uses: ['answer.talea'] });
  const load = (name: string, from?: string) =>
    used.find((file) => file.path === name && file.from === (from ?? null)).answer;
  expect(compilePatch(readPatch(own).value, { load }).diagnostics).toEqual([]);
});

test('an export takes the patch as it stands, and a mistake names its box', async () => {
  const { path } = await open('piece.talea');
  const target = (await choose('save', 'out', ['.mjs'])).path;
  await expect(page.request('files/export', { target, path, text: PIECE.replace('C4', 'oops') })).rejects.toThrow(
    /box .*play\(oops\)/,
  );
  expect(existsSync(target)).toBe(false);
  await page.request('files/export', { target, path, text: EDITED });
  expect(node([target, 'run', '--units', 1, '--json']).lines[0].notes[0].pitch).toBe(62);
});

describe('drafts', () => {
  test('a reloaded page finds its own, which is not lost', async () => {
    const draft = { ...(await open('piece.talea')), text: EDITED, unsaved: true };
    await page.request('drafts/keep', draft);
    await page.close();
    const reloaded = await connect(editor.url, page.window);
    expect(await reloaded.request('drafts/resume', {})).toEqual(draft);
    expect(await reloaded.request('drafts/lost', {})).toEqual([]);
    await reloaded.request('drafts/keep', { ...draft, unsaved: false });
    expect(readdirSync(join(editor.home, 'drafts'))).toEqual([]);
  });

  test('after a crash, and not before, another host recovers the work and saves it in place', async () => {
    const first = await startEditor();
    const second = await startEditor([], { env: { TALEA_HOME: first.home } });
    try {
      const [before, after] = [await connect(first.url), await connect(second.url)];
      await before.request('drafts/keep', { ...(await open('piece.talea', before)), text: EDITED, unsaved: true });
      expect(await after.request('drafts/lost', {})).toEqual([]);
      await first.stop('SIGKILL');
      const [{ id }] = await after.request('drafts/lost', {});
      const { path, text, stamp } = await after.request('drafts/recover', { id });
      await after.request('files/save', { path: path ?? '', text, stamp: stamp ?? '' });
      expect(contentOf('piece.talea')).toBe(EDITED);
      expect(await after.request('drafts/lost', {})).toEqual([]);
    } finally {
      await Promise.all([first.stop(), second.stop()]);
    }
  });
});

test('version 1 of the settings and of a draft still reads, and quick changes are all kept', async () => {
  const home = scratchFolder();
  cpSync(join(import.meta.dirname, 'version-1'), home, { recursive: true });
  const old = await startEditor([], { env: { TALEA_HOME: home } });
  try {
    const visitor = await connect(old.url);
    await Promise.all([1, 2].map((value) => visitor.request('preferences/write', { key: `k${value}`, value })));
    expect(await visitor.request('preferences/read', {})).toEqual({ theme: 'dark', k1: 1, k2: 2 });
    expect(await visitor.request('drafts/lost', {})).toMatchObject([{ id: 'old-window', name: 'Étude' }]);
    await visitor.request('drafts/discard', { id: 'old-window' });
    expect(await visitor.request('drafts/lost', {})).toEqual([]);
  } finally {
    await old.stop();
  }
});
