import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { lacks } from '../peers/programs.ts';
import { scratchFolder, talea } from '../peers/talea.ts';
import { freePort } from '../rig/osc.ts';
import { Program, startTalea, stopPrograms } from '../rig/program.ts';
import { pathOf } from './shipped.ts';

/** Both effects ask on every beat. Pd works on stream 1 for a while, says that it is done, and never frees stream 2. */
const studio = (taleaPort: number, pdPort: number) => `#N canvas 0 0 400 400 12;
#X obj 0 0 loadbang;
#X obj 0 0 metro 40;
#X obj 0 0 t b b;
#X obj 0 0 router ${taleaPort} ${pdPort};
#X msg 0 0 1 1 \\, 2 1;
#X obj 0 0 route work;
#X obj 0 0 route 1;
#X obj 0 0 t b;
#X obj 0 0 delay 150;
#X msg 0 0 1 1;
#X obj 0 0 print done;
#X obj 0 0 print work;
${['0 0 1 0', '1 0 2 0', '2 0 3 0', '2 1 4 0', '4 0 3 1', '3 1 5 0', '5 0 6 0', '6 0 7 0', '7 0 8 0', '8 0 9 0', '9 0 3 2', '8 0 10 0', '5 0 11 0'].map((wire) => `#X connect ${wire};`).join('\n')}
`;

afterEach(() => stopPrograms());

test.skipIf(lacks('pd'))('effects in Pd take turns on a stream', async () => {
  const cwd = scratchFolder();
  const router = pathOf('signal-router');
  expect(talea(['export', router, '-o', 'router.pd'], { cwd }).status).toBe(0);
  const [taleaPort, pdPort] = [await freePort(), await freePort()];
  writeFileSync(join(cwd, 'studio.pd'), studio(taleaPort, pdPort));
  await startTalea(['play', router, '--clock', 'osc', '--osc-in', taleaPort, '--osc-out', pdPort]).prints(/Listening/);
  const pd = new Program('pd', ['-nogui', '-noaudio', '-nomidi', '-noprefs', '-nrt', '-stderr', 'studio.pd'], { cwd });
  await pd.prints(/(work: 1 \d.*){4}/s);
  const [first, second] = [/work: 1 (\d)|done/g, /work: 2/g].map((lines) => [...pd.stderr.matchAll(lines)]);
  expect(first.map(([, effect]) => effect ?? '-').join('')).toMatch(/^(1-2-1-2|2-1-2-1)/);
  expect(second).toHaveLength(1);
});
