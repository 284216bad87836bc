import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { exportPd } from '../../../compiler/export/pd.ts';
import { lacks } from '../../peers/programs.ts';
import { scratchFolder, talea } from '../../peers/talea.ts';
import { freePort } from '../../rig/osc.ts';
import { Program, startTalea, stopPrograms } from '../../rig/program.ts';
import { modelOf } from '../../rig/rehearsal.ts';

const PIECE = `input key: 0..127
input durée: real
input fader[]: 0..127
main = !when known(key) do play(key + 12, channel: 3) || !when known(durée) do send("/half/way", durée / 2, fader[2])
    || !par p in midi.on { control(7, p) }`;

/** Each beat sets the inlets from right to left, then bangs. */
const parent = (taleaPort: number, pdPort: number) => `#N canvas 0 0 400 400 12;
#X obj 0 0 loadbang;
#X obj 0 0 metro 100;
#X obj 0 0 t b b b b b;
#X obj 0 0 piece ${taleaPort} ${pdPort};
#X msg 0 0 note 50 90;
#X msg 0 0 60;
#X msg 0 0 0.5;
#X msg 0 0 2 99;
#X obj 0 0 print notes;
#X obj 0 0 print sends;
#X obj 0 0 print others;
#X obj 0 0 print beat;
${['0 0 1 0', '1 0 2 0', '2 0 3 0', '2 1 4 0', '4 0 3 0', '2 2 5 0', '5 0 3 1', '2 3 6 0', '6 0 3 2', '2 4 7 0', '7 0 3 3', '3 0 8 0', '3 1 9 0', '3 2 10 0', '1 0 11 0'].map((wire) => `#X connect ${wire};`).join('\n')}
`;

const HEADLESS = ['-nogui', '-noaudio', '-nomidi', '-noprefs', '-nrt', '-stderr'];

afterEach(() => stopPrograms());

describe.skipIf(lacks('pd'))('in Pd', () => {
  test('the abstraction clocks the model, gives its inputs and hears it, also after Talea is started again', async () => {
    const cwd = scratchFolder({ 'piece.ntcc': PIECE });
    expect(talea(['export', 'piece.ntcc', '-o', 'piece.pd'], { cwd }).stderr).toContain(
      'talea play piece.ntcc --clock osc',
    );
    const [taleaPort, pdPort] = [await freePort(), await freePort()];
    writeFileSync(join(cwd, 'parent.pd'), parent(taleaPort, pdPort));
    const play = () =>
      startTalea(['play', 'piece.ntcc', '--clock', 'osc', '--osc-in', taleaPort, '--osc-out', pdPort, '--osc-notes'], {
        cwd,
      });
    const first = play();
    await first.prints(/Listening/);
    const pd = new Program('pd', [...HEADLESS, 'parent.pd'], { cwd });
    for (const line of [/notes: 72 100 3/, /notes: 72 0 3/, /sends: half way 0.25 99/, /others: control 7 50 1/])
      await pd.prints(line);
    expect(pd.stderr).not.toMatch(/couldn't create|connection failed|error/);
    await first.stop();
    pd.stderr = '';
    await pd.prints(/(beat: bang\n.*){4}/s);
    pd.stderr = '';
    play();
    await pd.prints(/notes: 72 100 3/);
  });

  test("a file's name stays a comment, whatever signs it holds", async () => {
    const name = 'a\\; #X obj 0 0 loadbang;\n#X obj 0 0 nonesuch $1, f 2;';
    const text = exportPd(modelOf('main = skip'), name).replaceAll('loadbang;\n', 'bang;\n');
    const cwd = scratchFolder({ 'odd.pd': text });
    const pd = new Program('pd', [...HEADLESS, '-open', 'odd.pd', '-send', 'pd quit'], { cwd });
    await pd.ended;
    expect(pd.stderr).toBe('');
    expect(text.split(/(?<!\\)(?:\\\\)*;/)).toHaveLength(exportPd(modelOf('main = skip'), 'a').split(';').length);
  });
});
