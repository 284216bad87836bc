import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { filesUnder } from '../../scripts/build/source-files.ts';
import { connect } from '../peers/page.ts';
import { node, ROOT, scratchFolder, startEditor } from '../peers/talea.ts';
import { shell } from './shell.ts';

const PIECE = 'cell n: 0..3 = 0\nmain = !(n := (n + 1) mod 4 || play(C4 + n))\n';
const PROGRAM = `
import { compile, createMachine } from 'talea';
const machine = createMachine(compile(${JSON.stringify(PIECE)}), { seed: 1 });
const pitches = [0, 1].map(() => machine.step().notes[0].pitch);
console.log(pitches.join());
`;

async function tarball(): Promise<string> {
  const folder = scratchFolder();
  await shell(`npm pack --pack-destination "${folder}"`, ROOT);
  return join(folder, readdirSync(folder)[0]);
}

describe.each([
  ['a tarball', tarball],
  ['a git address', async () => `git+${pathToFileURL(ROOT)}`],
])('installed from %s', (_name, source) => {
  const cwd = scratchFolder({ 'package.json': '{"type": "module"}', 'piece.ntcc': PIECE });
  const installed = join(cwd, 'node_modules', 'talea');
  beforeAll(async () => {
    await shell(`npm install --no-audit --no-fund "${await source()}"`, cwd);
  });

  test('it holds the built product, the patches and the manual, and nothing else', () => {
    const needed =
      /^(dist\/.*\.(js|d\.ts|html|css|woff2?|ttf|svg|png|txt|bytecode)|patches\/.*|docs\/[\w-]+\.md|[^/]+)$/;
    expect(filesUnder(installed).filter((file) => !needed.test(file))).toEqual([]);
    expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'docs', 'package.json', 'patches']);
    for (const name of ['react', 'electron', 'monaco-editor', 'vite']) {
      expect(existsSync(join(cwd, 'node_modules', name))).toBe(false);
    }
  });

  test('it runs and plays a model, and the export prints the same in an empty folder', async () => {
    const printed = await shell('npx talea run piece.ntcc --units 4 --json', cwd);
    expect(JSON.parse(printed.split('\n')[3]).notes[0].pitch).toBe(63);
    expect(await shell('npx talea play piece.ntcc --units 4 --json', cwd)).toBe(printed);
    expect(await shell('npx talea ports', cwd)).toContain('MIDI');
    const empty = scratchFolder();
    await shell(`npx talea export piece.ntcc -o "${join(empty, 'piece.mjs')}"`, cwd);
    expect(await shell('node piece.mjs run --units 4 --json', empty)).toBe(printed);
  });

  test('it serves the editor, with examples that run and a thread that exports', async () => {
    const editor = await startEditor([], { cwd, command: join(installed, 'dist', 'talea.js') });
    try {
      const script = /src="([^"]+\.js)"/.exec(await (await fetch(editor.url)).text())?.[1] ?? 'missing';
      expect((await fetch(new URL(script, editor.url))).status).toBe(200);
      const page = await connect(editor.url);
      const examples = await page.request('files/examples', {});
      expect(examples.length).toBe(readdirSync(join(ROOT, 'patches')).filter((name) => name.endsWith('.talea')).length);
      const [{ text, path }] = examples;
      const chosen = await page.request('files/choose', { purpose: 'save', endings: ['.mjs'], folder: cwd, name: 'x' });
      await page.request('files/export', { target: chosen.path, text, path });
      expect(node([chosen.path, 'run', '--units', 2, '--json']).lines).toHaveLength(2);
    } finally {
      await editor.stop();
    }
  });

  test('the library works, and all else is private', async () => {
    writeFileSync(join(cwd, 'program.js'), PROGRAM);
    expect(await shell('node program.js', cwd)).toBe('60,61\n');
    writeFileSync(join(cwd, 'pry.js'), "import 'talea/dist/talea.js';");
    expect(node(['pry.js'], { cwd }).stderr).toContain('ERR_PACKAGE_PATH_NOT_EXPORTED');
  });

  test('the library has its types', () => {
    const misuse = '// @ts-expect-error\nconst wrong: string = machine.step().notes[0].pitch;';
    writeFileSync(join(cwd, 'program.ts'), PROGRAM + misuse);
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    const { status, stdout } = node([tsc, '--strict', '--noEmit', '--module', 'nodenext', 'program.ts'], { cwd });
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  });
});
