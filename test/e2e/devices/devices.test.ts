import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, describe, expect, test } from 'vitest';
import { readMidiFile } from '../../../runtime/midi-file/read.ts';
import { lacksJack, pitchesOf, startJack } from '../../rig/jack.ts';
import { freePort, openPeer } from '../../rig/osc.ts';
import { stopPrograms, until } from '../../rig/program.ts';
import { PHRASE } from '../../runtime/midi-file/files.ts';
import { eventually, lacksChromium, openEditor } from '../harness.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();
const turnTo = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Devices page' }).getByRole('button', { name }).click();
const traffic = (page: Page) => page.getByRole('list', { name: 'Traffic' }).textContent();

async function type(page: Page, label: string, text: string | number) {
  await page.getByRole('textbox', { name: label }).fill(String(text));
  await page.keyboard.press('Enter');
}

afterAll(() => stopPrograms());

describe.skipIf(lacksChromium())('the Devices panel', () => {
  test('a MIDI file is heard, recorded, saved and replayed', async () => {
    const files = { 'phrase.mid': PHRASE, 'cut.mid': PHRASE.subarray(0, 30) };
    const { page, panel, chooseFile, folder } = await openEditor({
      model: 'main = !par p in midi.on { play(p + 12) }',
      files,
    });
    await panel('Devices');
    await press(page, 'Hear a MIDI file…');
    await chooseFile('cut.mid');
    await page.getByText('track 1 of 1, byte 30').waitFor();
    await press(page, 'Hear a MIDI file…');
    await chooseFile('phrase.mid');
    await page.getByText('3 notes').waitFor();

    await turnTo(page, 'Record');
    await press(page, 'Record from the start');
    await turnTo(page, 'Monitor');
    await eventually(() => traffic(page)).toContain('off G5 (79)');
    await press(page, 'Clear');
    await turnTo(page, 'Record');
    await press(page, 'Stop recording');
    for (const [button, name] of [
      ['Save…', 'a.take'],
      ['Save as MIDI…', 'a.mid'],
    ]) {
      await press(page, button);
      await chooseFile(name);
      await page.getByText(`Saved ${name}.`).waitFor();
    }
    const { events } = readMidiFile(readFileSync(join(folder, 'a.mid')));
    expect(events.flatMap(({ message }) => (message.kind === 'on' ? [message.pitch] : []))).toEqual([72, 76, 79]);

    await turnTo(page, 'MIDI');
    await press(page, 'Stop hearing the MIDI file');
    await turnTo(page, 'Record');
    await press(page, 'Open a recording…');
    await chooseFile('a.take');
    await press(page, 'Replay');
    await turnTo(page, 'Monitor');
    await eventually(() => traffic(page)).toContain('on G5 (79)');
  });

  test('OSC is set up by typing ports, and other computers need consent', async () => {
    const peer = await openPeer();
    const port = await freePort();
    const { page, panel } = await openEditor({
      model: 'input key: 0..127\nmain = !when known(key) do send("/got", key)',
    });
    await panel('Devices');
    await page.getByLabel('Units follow').selectOption('OSC /tick');
    await turnTo(page, 'OSC');
    await type(page, 'Listen on: port', port);
    await type(page, 'Send to: port', peer.port);
    await page.getByText('Talk to other computers').click();
    await press(page, 'Cancel');
    expect(await page.getByLabel('Talk to other computers').isChecked()).toBe(false);
    await turnTo(page, 'Monitor');
    await until(async () => {
      for (const [address, ...values] of [['/talea/play'], ['/key', 61], ['/tick']] as const)
        await peer.send(port, address, ...values);
      return peer.lines.includes('/got 61');
    });
    await peer.send(port, '/<b>bold</b>');
    await eventually(() => traffic(page)).toContain('/<b>bold</b>: there is no input');
  });

  test.skipIf(lacksJack())('devices are mapped, a knob is learned, and unplugging shows', async () => {
    const jack = await startJack();
    const keys = await jack.instrument('keys');
    const model = 'input level: 40..50\nmain = !when known(level) do play(level)';
    const { page, panel, command } = await openEditor({ model, env: jack.env });
    await panel('Devices');
    await page.getByLabel('Device for input midi').selectOption(await jack.port('keys out'));
    await page.getByLabel('Device for output midi').selectOption(await jack.port('keys in'));
    await eventually(() => page.getByText('connected', { exact: true }).count()).toBe(2);
    await press(page, 'Learn a knob for level');
    await until(() => keys.send([0xb0, 21, 127]) && page.getByText('midi.cc[21]', { exact: true }).count());
    await command('Play');
    await until(() => pitchesOf(keys.heard()).includes(50));

    await keys.stop();
    await page.getByRole('button', { name: '2 devices unplugged' }).waitFor();
    const again = await jack.instrument('keys');
    await until(() => pitchesOf(again.heard()).includes(50));
  });
});
