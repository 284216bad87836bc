import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readMidiFile } from '../../../runtime/midi-file/read.ts';
import { node, ROOT, scratchFolder, talea } from '../../peers/talea.ts';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { addUnder, box, expectTitle, exportAs, retype, stepUnits, storeRow, typeBox } from './user.ts';

const RUN = ['--units', 32, '--json'];

async function addApart(page, text, position) {
  await page.keyboard.press('Escape');
  await page.locator('.react-flow__pane').dblclick({ position });
  await typeBox(page, text);
}

describe.skipIf(lacksChromium())('a newcomer', () => {
  it('follows the tutorial from an empty canvas to an exported file that plays the same notes', async () => {
    const editor = await openEditor({ welcome: true, size: [1600, 900] });
    const { page, folder } = editor;
    await page.getByRole('button', { name: 'New patch' }).click();
    await expectTitle(page, 'Untitled');

    await addUnder(page, 'main', '!', 'play(C5)');
    await page.keyboard.press('Space');
    await storeRow(page, 'notes').filter({ hasText: 'C5' }).first().waitFor();

    await addApart(page, 'cell step: 0..7 = 0', { x: 900, y: 40 });
    await addUnder(page, '!', 'step := (step + 1) mod 8');
    await addUnder(page, '!', 'when step = 0', 'play(A2, length: 8)');
    await storeRow(page, 'notes').filter({ hasText: 'A2' }).first().waitFor();

    await retype(page, 'play(C5)', 'play(pitch)');
    await page.getByRole('button', { name: '1 mistake' }).waitFor();
    await page.keyboard.press('Alt+Enter');
    await box(page, 'var pitch: 0..127').waitFor();
    await eventually(() => box(page, 'play(pitch)').getAttribute('data-severity')).toBe('warning');
    await addUnder(page, '!', 'tell pitch in {A4, C5, D5, E5, G5}');
    await storeRow(page, 'pitch').filter({ hasText: '69..79' }).first().waitFor();
    await addUnder(page, '!', 'choose(pitch)');
    await addUnder(page, 'when step = 0', 'tell pitch = A4');
    await page.getByRole('button', { name: 'No problems' }).waitFor();

    await addUnder(page, '!', 'prob 1, 2', 'play(42, channel: 10)');
    await addApart(page, 'button fill', { x: 1100, y: 40 });
    await page.keyboard.press('Alt+Enter');
    await addUnder(page, '!', 'when fill', '![0..3]', 'play(38, channel: 10)');
    await page.keyboard.press('Escape');
    await page.keyboard.press('t');

    await page.keyboard.press('Shift+Space');
    await page.locator('.transport-position[data-state=stopped]').waitFor();
    await stepUnits(page, 9);
    const read = async (name) => (await storeRow(page, name).allTextContents()).slice(0, 9).map(Number);
    await eventually(() => read('step')).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 0]);
    const heard = await read('pitch');
    expect([heard[0], heard[8]]).toEqual([69, 69]);

    await page.keyboard.press('ControlOrMeta+S');
    await editor.chooseFile('first');
    await expectTitle(page, 'first.talea');
    await editor.command('New patch');
    await expectTitle(page, 'Untitled');
    await page.keyboard.press('ControlOrMeta+O');
    await page.getByRole('button', { name: 'first.talea' }).dblclick();
    await box(page, 'choose(pitch)').waitFor();
    for (const ending of ['.mjs', '.ntcc', '.json', '.mid']) await exportAs(editor, ending, 'first');

    const units = talea(['run', 'first.talea', ...RUN], { cwd: folder }).lines;
    expect(units.slice(0, 9).map(({ store }) => store.pitch)).toEqual(heard);
    const elsewhere = scratchFolder({ 'first.mjs': readFileSync(join(folder, 'first.mjs')) });
    expect(node(['first.mjs', 'run', ...RUN], { cwd: elsewhere }).lines).toEqual(units);

    const printed = /```ntcc\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8'))[1];
    const tutorial = join(scratchFolder({ 'tutorial.ntcc': printed }), 'tutorial.ntcc');
    for (const model of ['first.ntcc', 'first.json', tutorial]) {
      expect(talea(['run', model, ...RUN], { cwd: folder }).lines, model).toEqual(units);
    }
    expect(JSON.stringify(readMidiFile(readFileSync(join(folder, 'first.mid'))))).toContain('"pitch":45');
  }, 180_000);

  it('is welcomed by the gallery, with an example ready to play', async () => {
    const { page } = await openEditor({ welcome: true });
    await page.getByRole('dialog', { name: 'Welcome' }).waitFor();
    await page.keyboard.press('Enter');
    await storeRow(page, 'notes').filter({ hasText: /\d/ }).first().waitFor();

    await page.keyboard.press('ControlOrMeta+Shift+O');
    const last = page.locator('.example').last();
    const listen = last.getByRole('button', { name: /^Listen to/ });
    await listen.click();
    await eventually(() => listen.getAttribute('aria-pressed')).toBe('true');
    await last.getByRole('button', { name: /^Open/ }).click();
    await page.locator('.transport-position[data-state=stopped]').waitFor();

    // An example is never saved over.
    await page.keyboard.press('ControlOrMeta+S');
    await page.getByRole('dialog', { name: 'Save the patch' }).waitFor();
  });
});
