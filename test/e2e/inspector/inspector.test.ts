import { describe, expect, it } from 'vitest';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { oracleModel } from './oracle-model.ts';
import { cell, position, press, row, rowNames, stepTo, store, why } from './reading.ts';

const MODEL = `
cell n: 0..9 = 0
var pitch, top, never: 0..127
main = !(n := (n + 1) mod 4
      || when n = 0 do tell pitch = 60
      || when n = 1 do tell pitch > 60
      || tell top = pitch
      || when pitch > 70 do play(top)
      || prob { 3: play(C3), 1: play(G3), 1: when never = 1 do play(E3) })
    || next[3] (tell pitch = 50 || tell pitch = 51)`;

describe.skipIf(lacksChromium())('the inspector', () => {
  it('tells known, partial and unknown values apart, and answers why', async () => {
    const { page } = await openEditor({ model: MODEL });
    await stepTo(page, 3);
    expect(await row(page, 'n')).toEqual(['0', '1', '2', '3']);
    expect(await row(page, 'pitch')).toEqual(['60', '61..127', '·', '50']);
    const looks = await Promise.all([0, 1, 2].map((unit) => cell(page, 'pitch', unit).getAttribute('data-look')));
    expect(looks).toEqual(['known', 'partial', 'unknown']);

    await cell(page, 'top', 0).click();
    expect(await why(page).getByRole('region', { name: 'Told by' }).innerText()).toContain('tell top = pitch');
    expect(await why(page).getByRole('region', { name: 'Through other' }).innerText()).toContain('tell pitch = 60');

    await cell(page, 'n', 2).click();
    expect(await why(page).innerText()).toContain('n := (n + 1) mod 4');

    await press(page, 'Unit 1');
    await why(page).getByRole('button', { name: 'when pitch > 70' }).click();
    expect(await why(page).innerText()).toMatch(
      /blocked\s+It waited to learn more of pitch.\s+pitch is only known to be 61..127/,
    );
    await press(page, 'Unit 0');
    await why(page).getByRole('button', { name: 'when pitch > 70' }).click();
    expect(await why(page).innerText()).toMatch(/it is false.\s+pitch = 60/);

    await why(page).getByRole('button', { name: 'Unit 0' }).click();
    const branches = await why(page).locator('.why-branch').allTextContents();
    expect(branches).toEqual(['play(C3)75%', 'play(G3)25%', 'when never = 1not enabled']);
    expect(await why(page).locator('[data-taken] code').innerText()).toBe(`play(${(await row(page, 'notes'))[0]})`);

    await store(page).locator('[data-mark="conflict"]').click();
    expect(await why(page).locator('.why-note').getByRole('button').allTextContents()).toEqual([
      'tell pitch = 50',
      'tell pitch = 51',
    ]);
  });

  it('filters, pins and plots rows, draws the notes, and is worked from the keyboard', async () => {
    const { page } = await openEditor({ model: MODEL });
    await stepTo(page, 5);
    await page.getByRole('img', { name: 'Piano roll: 6 notes played, 0 heard' }).waitFor();
    await store(page).getByRole('rowheader', { name: 'top' }).hover();
    await press(page, 'Pin top');
    await page.getByRole('searchbox', { name: 'Filter the variables' }).fill('PIT nev');
    expect(await rowNames(page)).toEqual(['top', 'pitch', 'never']);
    await store(page).getByRole('rowheader', { name: 'pitch' }).hover();
    await press(page, 'Plot pitch');
    await page.getByRole('img', { name: 'Plot of pitch' }).click({ position: { x: 34 + 12, y: 60 } });
    expect(await page.getByRole('button', { name: 'Remove the plot of pitch' }).textContent()).toBe('pitch61..127');
    await page.getByLabel('Plot a variable').selectOption('top');
    await page.getByRole('img', { name: 'Plot of pitch, top' }).waitFor();

    await store(page).focus();
    for (const key of ['ArrowLeft', 'ArrowDown']) await page.keyboard.press(key);
    expect(await why(page).locator('header').innerText()).toMatch(/Unit 0\s+›\s+pitch = 60/);
  });

  it('keeps the breakpoints in view while a box is picked to be given one', async () => {
    const { page } = await openEditor({ model: 'main = !play(60)' });
    await stepTo(page, 0);
    await press(page, 'Breakpoints');
    await page.locator('.canvas-box', { hasText: 'play(60)' }).click();
    await page.keyboard.press('F9');
    await page.getByRole('button', { name: 'Remove the breakpoint on play(60)' }).waitFor();
  });

  it('folds a family of 100,000 members, and finds any of them', async () => {
    const model =
      'var v[]: int def Fill(k) = when k < 20 do (par i in 5000 * k..5000 * k + 4999 { !tell v[i] = 2 * i } || next Fill(k + 1)) main = Fill(0)';
    const { page } = await openEditor({ model });
    await stepTo(page, 19);
    const family = store(page).getByRole('button', { name: 'v', exact: true });
    await eventually(() => family.textContent()).toBe('v100,000');
    expect(await rowNames(page)).toEqual(['notes', 'v']);
    await family.click();
    await page.locator('.store').evaluate((element) => element.scrollTo({ top: element.scrollHeight }));
    await eventually(() => rowNames(page)).toContain('v[99999]');
    expect(await store(page).locator('tr').count()).toBeLessThan(20);
    await page.getByRole('searchbox').fill('v[54321');
    expect(await rowNames(page)).toEqual(['v', 'v[54321]']);
    expect(await cell(page, 'v[54321]', 19).textContent()).toBe('108642');
  });

  it('draws an oracle as arcs, with its state, as it was in any unit', async () => {
    const { page } = await openEditor({ model: oracleModel('Add(i, motive[(i - 1) mod 7])') });
    await stepTo(page, 24);
    await press(page, 'Arcs');
    const arcs = page.getByRole('img', { name: /^Arcs/ });
    const drawn = page.getByRole('region', { name: 'Arcs' }).locator('.inspector-chip');
    expect((await drawn.allTextContents()).sort()).toEqual(['S', 'delta']);
    expect(await page.getByLabel('Current state').inputValue()).toBe('Walk(k)');
    await page.getByLabel('Draw a family as arcs').selectOption('sigma');
    await press(page, 'Remove the arcs of sigma');
    await page.getByRole('slider', { name: 'Unit' }).fill('0');
    // After one note there is one factor link and one suffix link.
    expect(await arcs.getAttribute('aria-label')).toBe('Arcs: 2 links');
    await page.getByRole('slider', { name: 'Unit' }).fill('5');
    expect(await arcs.getAttribute('aria-label')).toMatch(/at state 1$/);
  });

  it('plays and steps a counterexample, and returns to the patch’s own run', async () => {
    const model =
      'var x: 0..9 property never = always not (x = 7) main = tell x = 1 || next[2] sum v in 0..9 { tell x = v }';
    const { page, panel } = await openEditor({ model });
    await stepTo(page, 0);
    await panel('Check');
    await press(page, 'Check all');
    await page.getByText('violated', { exact: true }).click();
    await press(page, 'Inspect it');
    await eventually(() => row(page, 'x')).toEqual(['1', '·', '7']);
    expect(await position(page)).toBe('unit 2');
    const slider = page.getByRole('slider', { name: 'Unit' });
    await slider.fill('0');
    await press(page, 'Step');
    await eventually(() => slider.inputValue()).toBe('1');
    await press(page, 'Play');
    await eventually(() => slider.inputValue()).toBe('2');
    await press(page, 'Back to the patch’s own run');
    expect(await row(page, 'x')).toEqual(['1']);
    expect(await position(page)).toBe('unit 0');
  });

  it('says how far back its history goes', async () => {
    const { page } = await openEditor({ model: 'tempo 20000 cell n: int = 0 main = !n := n + 1' });
    await press(page, 'Play');
    await page.getByText(/^back to \d+/).waitFor();
    await press(page, 'Pause');
    await page.getByRole('button', { name: 'Play', exact: true }).waitFor();
    const slider = page.getByRole('slider', { name: 'Unit' });
    const [first, last] = await slider.evaluate((input: HTMLInputElement) => [Number(input.min), Number(input.max)]);
    expect(last - first).toBe(8191);
    await slider.fill(String(first));
    expect(await cell(page, 'n', first).textContent()).toBe(String(first));
  });
});
