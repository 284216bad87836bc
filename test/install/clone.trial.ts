import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../peers/talea.ts';
import { STRANGER, shell } from './shell.ts';

async function freshClone(): Promise<string> {
  const folder = scratchFolder();
  await shell(`git clone --quiet "${ROOT}" "my talea"`, folder);
  return join(folder, 'my talea');
}

test('npm start works as the first command', async () => {
  const npm = spawn('npm start --silent', { cwd: await freshClone(), env: STRANGER, shell: true, detached: true });
  let said = '';
  npm.stderr.on('data', (data) => {
    said += data;
  });
  const ended = once(npm, 'close');
  const [url] = await Promise.race([once(createInterface({ input: npm.stdout }), 'line'), ended]);
  try {
    expect(String(url), said).toMatch(/^http:\/\/127\.0\.0\.1:\d+\//);
    expect(await (await fetch(url)).text()).toContain('<script');
    expect(said).toContain('There is no display');
  } finally {
    // As Ctrl+C does, to the whole group.
    if (npm.exitCode === null) process.kill(-Number(npm.pid), 'SIGINT');
    await ended;
  }
});

test('npm test works as the first command, also beside another, and a build mends what was deleted', async () => {
  const clone = await freshClone();
  const commands = ['npm test -- test/host/library.test.ts', 'npm run build'];
  const [tested, built] = await Promise.all(commands.map((command) => shell(`${command} 2>&1`, clone)));
  expect(tested.trimEnd().split('\n').at(-1)).toMatch(/^[1-9]\d* passed, 0 failed$/);
  expect((tested + built).match(/Installing the|Building the host/g)).toHaveLength(2);

  rmSync(join(clone, 'dist', 'library.js'));
  expect((await shell('npm run build 2>&1', clone)).match(/Building the \w+/g)).toEqual(['Building the host']);
});
