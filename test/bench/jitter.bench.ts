// Talea and Pd's [metro] send to one oscdump at the same time.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { NO_DEVICES } from '../../host/devices/remembered.ts';
import { launchBrowser, startPage } from '../e2e/editor.ts';
import { scratchFolder } from '../peers/talea.ts';
import { Program, startTalea, stopPrograms } from '../rig/program.ts';
import { coreShare, percentile, spread } from './stage/figures.ts';
import { PERIOD, PULSE_TEMPO, startReceiver } from './stage/pulses.ts';

const SECONDS = Number(process.argv[2] ?? 10);
const pulse = (address: string) => `tempo ${PULSE_TEMPO}\nmain = !send("${address}")`;

/** A model of about this many boxes, a few of which run in each unit. */
function voices(boxes: number): string {
  const numbers = Array.from({ length: boxes / 5 }, (_, voice) => voice);
  const definitions = numbers.map(
    (voice) => `def V${voice} = sum { play(${40 + (voice % 40)}), skip } || next[64] V${voice}`,
  );
  return `${definitions.join('\n')}\n${pulse('/editor')} || ${numbers.map((voice) => `next[${voice % 64}] V${voice}`).join(' || ')}`;
}

const { port, dump, jitterOf, realTime } = await startReceiver();
if (!realTime) console.log('This user may not have real-time priority.');
const cwd = scratchFolder({
  'pulse.ntcc': pulse('/play'),
  'rest.ntcc': 'main = !skip',
  'large.ntcc': voices(10_000),
  'metro.pd': `#N canvas 0 0 400 400 12;
${['obj 0 0 loadbang', `obj 0 0 metro ${PERIOD}`, 'obj 0 0 oscformat pd', 'obj 0 0 list prepend send', 'obj 0 0 list trim', 'obj 0 0 netsend -u -b', `msg 0 0 connect 127.0.0.1 ${port}`, ...['0 0 6', '6 0 5', '0 0 1', '1 0 2', '2 0 3', '3 0 4', '4 0 5'].map((wire) => `connect ${wire} 0`)].map((line) => `#X ${line};`).join('\n')}
`,
});
// Pd gets the priority that Talea asks for, and itself asks for real time. Where that is refused, both run all the same.
new Program('nice', ['-n', -19, 'pd', '-nogui', '-noaudio', '-nomidi', '-noprefs', 'metro.pd'], { cwd });

async function compare(title: string, senders: string[], ...loads: (() => Promise<unknown>)[]) {
  for (const sender of senders) await dump.prints(new RegExp(sender));
  await pause(1000);
  dump.stdout = '';
  const end = Date.now() + SECONDS * 1000;
  const keepUp = async (load: () => Promise<unknown>) => {
    while (Date.now() < end) await load();
  };
  const measured = pause(SECONDS * 1000).then(() => ['/pd', ...senders].map(jitterOf));
  await Promise.all(loads.map(keepUp));
  const [theirs, ...ours] = await measured;
  console.log(`${title}\n  /pd      ${spread(theirs)}`);
  for (const [place, jitter] of ours.entries()) {
    const ratio = (percentile(jitter, 0.95) / percentile(theirs, 0.95)).toFixed(2);
    console.log(`  ${senders[place].padEnd(8)} ${spread(jitter)}; p95 over Pd's ${ratio} (target 0.5)`);
  }
}

let browser: Browser | undefined;
try {
  startTalea(['play', 'pulse.ntcc', '--osc-out', port, '--quiet'], { cwd });
  await compare('With nothing else running', ['/play']);

  const resting = startTalea(['play', 'rest.ntcc', '--quiet'], { cwd });
  await pause(1500);
  console.log(
    `talea play, with nothing to play: ${(await coreShare(resting.child.pid, 4)).toFixed(1)}% of a core (target 10%)`,
  );
  await resting.stop();

  browser = await launchBrowser();
  const home = scratchFolder();
  const value = { ...NO_DEVICES, osc: { ...NO_DEVICES.osc, send: { host: '127.0.0.1', port } } };
  writeFileSync(join(home, 'devices.json'), JSON.stringify({ format: 'talea-settings', version: 1, value }));
  const { page, host, command, close } = await startPage(browser, { model: voices(500), home });
  await pause(1000);
  console.log(`The editor's host, stopped: ${(await coreShare(host.process.pid, 3)).toFixed(1)}% of a core`);
  await command('Play');
  let edits = 0;
  const edit = async () => {
    await page.mouse.click(230, 100);
    await page.mouse.wheel(0, edits % 2 ? 200 : -200);
    await page.keyboard.press('n');
    await page.keyboard.type(`var extra${++edits}: int`, { delay: 60 });
    await page.keyboard.press('Enter');
    await pause(200);
  };
  const compile = () => startTalea(['export', 'large.ntcc', '-o', 'large.json'], { cwd }).ended;
  await compare(
    "While the editor's patch of 500 boxes is scrolled and edited, and another of 10,000 compiles",
    ['/play', '/editor'],
    edit,
    compile,
  );
  await page.getByText(`extra${edits}`).first().waitFor({ state: 'attached' });
  console.log(`  ${edits} boxes were typed, each a live edit`);
  await close();
} finally {
  await browser?.close();
  await stopPrograms();
}
