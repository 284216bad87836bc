// Talea and Pd's [metro] send to one oscdump at the same time. Jitter is how far each interval is from the period.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { NO_DEVICES } from '../../host/devices/remembered.ts';
import { launchBrowser, startPage } from '../e2e/editor.ts';
import { scratchFolder } from '../peers/talea.ts';
import { freePort } from '../rig/osc.ts';
import { Program, startTalea, stopPrograms } from '../rig/program.ts';
import { coreShare, percentile, spread } from './stage/figures.ts';

const PERIOD = 25;
const SECONDS = Number(process.argv[2] ?? 10);
const PULSE = `tempo ${60_000 / 4 / PERIOD}\nmain = !send("/talea")`;

/** A model of about this many boxes, a few of which run in each unit. */
function voices(boxes: number): string {
  const numbers = Array.from({ length: boxes / 5 }, (_, voice) => voice);
  const definitions = numbers.map(
    (voice) => `def V${voice} = sum { play(${40 + (voice % 40)}), skip } || next[64] V${voice}`,
  );
  return `${definitions.join('\n')}\n${PULSE} || ${numbers.map((voice) => `next[${voice % 64}] V${voice}`).join(' || ')}`;
}

const port = await freePort();
const cwd = scratchFolder({
  'pulse.ntcc': PULSE,
  'rest.ntcc': 'main = !skip',
  'large.ntcc': voices(10_000),
  'metro.pd': `#N canvas 0 0 400 400 12;
${['obj 0 0 loadbang', `obj 0 0 metro ${PERIOD}`, 'obj 0 0 oscformat pd', 'obj 0 0 list prepend send', 'obj 0 0 list trim', 'obj 0 0 netsend -u -b', `msg 0 0 connect 127.0.0.1 ${port}`, ...['0 0 6', '6 0 5', '0 0 1', '1 0 2', '2 0 3', '3 0 4', '4 0 5'].map((wire) => `connect ${wire} 0`)].map((line) => `#X ${line};`).join('\n')}
`,
});
// The receiver and Pd get the priority that Talea asks for. Where that is refused, `nice` runs them all the same.
const dump = new Program('nice', ['-n', -19, 'oscdump', '-L', port]);
await pause(500);
const pd = new Program('nice', ['-n', -19, 'pd', '-nogui', '-noaudio', '-nomidi', '-noprefs', 'metro.pd'], { cwd });

function jitterOf(address: string): number[] {
  const stamps = [...dump.stdout.matchAll(new RegExp(`^([\\da-f]+)\\.([\\da-f]+) ${address}\\b`, 'gm'))];
  const times = stamps.map(
    ([, whole, part]) => ((Number.parseInt(whole, 16) % 1e6) + Number.parseInt(part, 16) / 2 ** 32) * 1000,
  );
  return times.slice(1).map((time, index) => Math.abs(time - times[index] - PERIOD));
}

async function compare(title: string, ...loads: (() => Promise<unknown>)[]) {
  await dump.prints(/\/talea/);
  await pause(1000);
  dump.stdout = '';
  const end = Date.now() + SECONDS * 1000;
  const keepUp = async (load: () => Promise<unknown>) => {
    while (Date.now() < end) await load();
  };
  const measured = pause(SECONDS * 1000).then(() => [jitterOf('/talea'), jitterOf('/pd')]);
  await Promise.all(loads.map(keepUp));
  const [ours, theirs] = await measured;
  const ratio = percentile(ours, 0.95) / percentile(theirs, 0.95);
  console.log(
    `${title}\n  Talea: ${spread(ours)}\n  Pd:    ${spread(theirs)}\n  p95 ratio ${ratio.toFixed(2)} (target 0.5)`,
  );
}

let browser: Browser | undefined;
try {
  startTalea(['play', 'pulse.ntcc', '--osc-out', port, '--quiet'], { cwd });
  await compare('talea play');
  await stopPrograms(dump, pd);
  dump.stdout = '';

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
    'The editor, while its patch of 500 boxes is scrolled and edited and another of 10,000 compiles',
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
