// Runs the manual's `sh` examples. Those of npm are tried in test/install/.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { lacks } from '../peers/programs.ts';
import { ROOT, scratchFolder, talea } from '../peers/talea.ts';
import { lacksJack } from '../rig/jack.ts';
import { jackForSuite } from '../rig/jack-fixture.ts';
import { freePort, openPeer } from '../rig/osc.ts';
import { Program, startTalea } from '../rig/program.ts';
import { PHRASE } from '../runtime/midi-file/files.ts';
import { blocks, PAGES } from './pages.ts';

const examples = PAGES.flatMap((page) =>
  blocks(page, 'sh').map((block) => {
    const lines = block.trim().replaceAll('node dist/talea.js', 'talea').replace(/ +#.*/g, '').split('\n');
    return { page, lines: lines.filter((line) => !line.startsWith('npm ')) };
  }),
).filter(({ lines }) => lines.length > 0);

/** All that the examples take to be there. */
function readersFolder(): string {
  const cwd = scratchFolder({
    'piece.ntcc': 'input key: 0..127\ninput score_event: int\nmain = !play(C4)',
    'piece.asco.txt': blocks('docs/antescofo.md', 'antescofo')[0],
    'take.mid': PHRASE,
    'invention.mid': PHRASE,
  });
  cpSync(join(ROOT, 'patches'), join(cwd, 'patches'), { recursive: true });
  talea(['export', 'piece.ntcc', '-o', 'piece.talea'], { cwd });
  cpSync(join(cwd, 'piece.talea'), join(cwd, 'patch.talea'));
  return cwd;
}

/** Each UDP port that the lines name becomes one of this test's own. */
async function withOwnPorts(lines: string[]): Promise<string[]> {
  const text = lines.join('\n');
  const ports = new Map<string, number>();
  for (const [, port] of text.matchAll(/--osc-in (\d+)/g)) ports.set(port, await freePort());
  for (const [, port] of text.matchAll(/--(?:osc-out|minuit-\w+) (?:127\.0\.0\.1:)?(\d+)/g)) {
    const peer = await openPeer();
    onTestFinished(peer.close);
    ports.set(port, peer.port);
  }
  return text.replace(/\b\d{4,5}\b/g, (port) => String(ports.get(port) ?? port)).split('\n');
}

/** A `play` goes on beside the later lines if it listens for OSC, and is otherwise given an end. */
async function follow(lines: string[], env: NodeJS.ProcessEnv = {}): Promise<void> {
  const options = { cwd: readersFolder(), env };
  const players: Program[] = [];
  for (const line of await withOwnPorts(lines)) {
    const [program, ...words] = line.split(' ');
    const listens = words[0] === 'play' && words.includes('--osc-in');
    if (words[0] === 'play' && !listens) words.push('--units', '2');
    // All the solutions would take minutes.
    if (program === 'minizinc') words.push('--time-limit', '1500');
    const running = program === 'talea' ? startTalea(words, options) : new Program(program, words, options);
    onTestFinished(async () => void (await running.stop()));
    if (listens) {
      await running.prints(/Listening for OSC/);
      players.push(running);
    } else expect(await running.ended, `${line}\n${running.stderr}`).toBe(0);
  }
  for (const player of players) expect(await player.stop('SIGINT'), player.stderr).toBe(0);
}

const devicesOf = (lines: string[]) => lines.join(' ').match(/(?<=--(in|out) )\w+/g) ?? [];

for (const { page, lines } of examples.filter(({ lines }) => devicesOf(lines).length === 0)) {
  const others = lines.map((line) => line.split(' ')[0]).filter((program) => program !== 'talea');
  test.skipIf(lacks(...others))(`${page}: ${lines[0]}`, () => follow(lines));
}

describe.skipIf(lacksJack())('with MIDI devices', () => {
  const jack = jackForSuite();

  test.each(examples.filter(({ lines }) => devicesOf(lines).length > 0))('$page: $lines.0', async ({ lines }) => {
    for (const name of new Set(devicesOf(lines))) await jack.instrument(name);
    await follow(lines, jack.env);
  });
});
