import { createSocket } from 'node:dgram';
import { describe, expect, onTestFinished, test } from 'vitest';
import { encodeMessage } from '../../../runtime/osc/packet.ts';
import { RESOLUTIONS } from '../../compiler/antescofo/scores.ts';
import { recordingOf } from '../../host/score/recording.ts';
import { eventually, lacksChromium, openEditor } from '../harness.ts';

const boxes = (page) => page.locator('.react-flow__node').allTextContents();

describe.skipIf(lacksChromium())('the Antescofo panel', () => {
  test('live messages grow the patch, whose properties are checked when it is complete', async () => {
    const { page, panel } = await openEditor({ model: 'var x: 0..9 property stays = always x = 1 main = skip' });
    await panel('Antescofo');
    await page.getByLabel('Port', { exact: true }).fill('0');
    await page.getByRole('button', { name: 'Listen' }).click();
    await page.getByRole('button', { name: 'Replace the boxes' }).click();
    const port = Number(/\d+/.exec(await page.getByText('Waiting for /ntcc').textContent()));
    const socket = createSocket('udp4');
    onTestFinished(() => void socket.close());
    await new Promise<void>((bound) => socket.bind(0, '127.0.0.1', bound));
    const send = (address: string, ...values) => socket.send(encodeMessage({ address, values }), port, '127.0.0.1');

    send('/ntcc', 0, 9, 'x');
    send('/ntcc/rep');
    send('/ntcc/sum');
    send('/ntcc/tell', 'x', '=:', 1);
    await eventually(() => boxes(page)).toContain('tell x = 1');
    send('/ntcc/tell', 'y', '=:', 2);
    await page.getByText('"y" is not a variable').waitFor();
    send('/ntcc/tell', 'x', '=:', 2);
    send('/ntcc/sum');
    await page.getByText('complete', { exact: true }).waitFor();
    expect(await boxes(page)).toContain('tell x = 2');
    await page
      .getByText(/broken|violated|does not hold/i)
      .first()
      .waitFor();
  });

  test('a score builds one patch when played through, and another when a recording misses a note', async () => {
    const files = {
      'piece.asco.txt': `${RESOLUTIONS}\nwhenever ($x) { y }`,
      'take.mid': recordingOf(RESOLUTIONS, 'long', 1.2),
    };
    const { page, panel, chooseFile } = await openEditor({ files, model: 'main = skip' });
    await panel('Antescofo');
    await page.getByRole('button', { name: 'Open a score' }).click();
    await chooseFile('piece.asco.txt');
    await page.getByText(/Line \d+: Skipped/).waitFor();
    await page.getByRole('button', { name: 'Build the patch' }).click();
    await eventually(() => boxes(page)).toContain('tell d1 = 200');

    await page.getByLabel('Follow a MIDI performance').check();
    await page.getByRole('button', { name: 'Declare the position' }).click();
    await eventually(() => boxes(page)).toContain('input score_beat: real');
    await page.getByLabel('Build the patch as it is played').click();
    await page.getByRole('button', { name: 'Replace the boxes' }).click();
    await panel('Devices');
    await page
      .getByRole('button', { name: /MIDI file/ })
      .first()
      .click();
    await chooseFile('take.mid');
    await panel('Antescofo');
    await page.getByRole('button', { name: /^Play/ }).first().click();
    await eventually(async () =>
      Number(await page.getByLabel('Position in the score').locator('strong').textContent()),
    ).toBeGreaterThan(4);
    await page.getByText('complete', { exact: true }).waitFor();
    const tells = (await boxes(page)).filter((text) => /tell d1|score_beat/.test(text));
    expect(tells.sort()).toEqual(['input score_beat: real', 'tell d1 = 100']);
  });
});
